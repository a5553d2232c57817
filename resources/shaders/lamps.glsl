struct Lamp {
    vec3 light;
    vec3 place; // relative to the eye; for a sun, the direction toward it
    float range; // 0 for a sun
    float bias;
    float softness;
    float texel; // the width of a texel where the map spans -1 to 1
    float near;
    mat4 toMap;
};

// Points spread evenly over a disc, along the golden spiral.
const int TAPS = 8;
const vec2 DISC[TAPS] = vec2[](
    vec2(0.250, 0.000), vec2(-0.319, 0.292), vec2(0.049, -0.557), vec2(0.402, 0.525),
    vec2(-0.739, -0.131), vec2(0.700, -0.445), vec2(-0.234, 0.870), vec2(-0.446, -0.859));

// The point to look up: lifted off its surface by as much as the filter reaches, so that it does not shade itself.
vec3 lifted(Lamp lamp, vec3 position, vec3 normal, vec3 toLamp, float metresPerTexel) {
    return position + toLamp * lamp.bias + normal * metresPerTexel * (1.5 + lamp.softness);
}

float visibility(int noMap, Lamp lamp, vec3 position, vec3 normal, vec3 toLamp) {
    return 1.0;
}

float visibility(sampler2DShadow map, Lamp lamp, vec3 position, vec3 normal, vec3 toLamp) {
    float metresPerTexel = lamp.texel / length(transpose(lamp.toMap)[0].xyz);
    vec3 at = (lamp.toMap * vec4(lifted(lamp, position, normal, toLamp, metresPerTexel), 1.0)).xyz * 0.5 + 0.5;
    float sum = 0.0;
    for (int tap = 0; tap < TAPS; tap++) {
        sum += texture(map, vec3(at.xy + DISC[tap] * 0.5 * lamp.texel * lamp.softness, min(at.z, 1.0)));
    }
    return sum / float(TAPS);
}

float largest(vec3 v) {
    return max(abs(v.x), max(abs(v.y), abs(v.z)));
}

float visibility(samplerCubeShadow map, Lamp lamp, vec3 position, vec3 normal, vec3 toLamp) {
    float metresPerTexel = lamp.texel * largest(position - lamp.place);
    vec3 ray = lifted(lamp, position, normal, toLamp, metresPerTexel) - lamp.place;
    vec3 across = normalize(cross(toLamp, abs(toLamp.y) < 0.9 ? vec3(0.0, 1.0, 0.0) : vec3(1.0, 0.0, 0.0)));
    mat2x3 spread = mat2x3(across, cross(toLamp, across)) * metresPerTexel * lamp.softness;
    float sum = 0.0;
    for (int tap = 0; tap < TAPS; tap++) {
        // The face that a ray hits was drawn looking along its largest component, so that is its depth there.
        vec3 to = ray + spread * DISC[tap];
        float depth = lamp.range / (lamp.range - lamp.near) * (1.0 - lamp.near / largest(to));
        sum += texture(map, vec4(to, min(depth, 1.0)));
    }
    return sum / float(TAPS);
}

vec3 toward(Lamp lamp, vec3 position) {
    return lamp.range == 0.0 ? lamp.place : normalize(lamp.place - position);
}

// What a white matte surface shows, before shadows.
vec3 lampDiffuse(Lamp lamp, vec3 position, vec3 normal) {
    float fade = 1.0;
    if (lamp.range > 0.0) {
        float squared = dot(lamp.place - position, lamp.place - position);
        float part = squared / (lamp.range * lamp.range);
        float window = max(1.0 - part * part, 0.0);
        fade = window * window / max(squared, 0.01);
    }
    return lamp.light * fade * max(dot(normal, toward(lamp, position)), 0.0);
}
