struct Light {
    vec3 color;
    vec3 position; // relative to the eye; for a sun, the direction toward it
    float range; // 0 for a sun
    float bias;
    float softness;
    float texelSize; // the width of a texel where the map spans -1 to 1
    float near;
    mat4 toShadowMap;
};

// Points spread evenly over a disc, along the golden spiral.
const int TAPS = 8;
const vec2 DISC[TAPS] = vec2[](
    vec2(0.250, 0.000), vec2(-0.319, 0.292), vec2(0.049, -0.557), vec2(0.402, 0.525),
    vec2(-0.739, -0.131), vec2(0.700, -0.445), vec2(-0.234, 0.870), vec2(-0.446, -0.859));

// Normal-offset bias: the point moves off its surface by the PCF filter's reach, so that it does not shadow itself.
vec3 biased(Light light, vec3 point, vec3 normal, vec3 toLight, float metresPerTexel) {
    return point + toLight * light.bias + normal * metresPerTexel * (1.5 + light.softness);
}

float visibility(int noShadowMap, Light light, vec3 point, vec3 normal, vec3 toLight) {
    return 1.0;
}

float visibility(sampler2DShadow shadowMap, Light light, vec3 point, vec3 normal, vec3 toLight) {
    float metresPerTexel = light.texelSize / length(transpose(light.toShadowMap)[0].xyz);
    vec3 at = (light.toShadowMap * vec4(biased(light, point, normal, toLight, metresPerTexel), 1.0)).xyz * 0.5 + 0.5;
    float sum = 0.0;
    for (int tap = 0; tap < TAPS; tap++) {
        sum += texture(shadowMap, vec3(at.xy + DISC[tap] * 0.5 * light.texelSize * light.softness, min(at.z, 1.0)));
    }
    return sum / float(TAPS);
}

float maxComponent(vec3 v) {
    return max(abs(v.x), max(abs(v.y), abs(v.z)));
}

float visibility(samplerCubeShadow shadowMap, Light light, vec3 point, vec3 normal, vec3 toLight) {
    float metresPerTexel = light.texelSize * maxComponent(point - light.position);
    vec3 ray = biased(light, point, normal, toLight, metresPerTexel) - light.position;
    vec3 across = normalize(cross(toLight, abs(toLight.y) < 0.9 ? vec3(0.0, 1.0, 0.0) : vec3(1.0, 0.0, 0.0)));
    mat2x3 spread = mat2x3(across, cross(toLight, across)) * metresPerTexel * light.softness;
    float sum = 0.0;
    for (int tap = 0; tap < TAPS; tap++) {
        // The face that a ray hits was drawn looking along its largest component, so that is its depth there.
        vec3 to = ray + spread * DISC[tap];
        float depth = light.range / (light.range - light.near) * (1.0 - light.near / maxComponent(to));
        sum += texture(shadowMap, vec4(to, min(depth, 1.0)));
    }
    return sum / float(TAPS);
}

vec3 directionTo(Light light, vec3 point) {
    return light.range == 0.0 ? light.position : normalize(light.position - point);
}

// What a white matte surface shows, before shadows.
vec3 lambert(Light light, vec3 point, vec3 normal) {
    float attenuation = 1.0;
    if (light.range > 0.0) {
        float squared = dot(light.position - point, light.position - point);
        float ratio = squared / (light.range * light.range);
        float window = max(1.0 - ratio * ratio, 0.0);
        attenuation = window * window / max(squared, 0.01);
    }
    return light.color * attenuation * max(dot(normal, directionTo(light, point)), 0.0);
}
