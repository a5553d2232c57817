// The colour of a live sky in one direction. This one source compiles as GLSL ES, as Godot's shading language and, with
// a few macros, as HLSL. Directions have +X right, +Y up and +Z at the front. Colours are sRGB values, not linear light.
// The file that includes it defines READ(picture, place), where (0, 0) is a picture's top left corner.

// The two keys around the hour, and the maps, of the state that is shown and of the one that it fades to.
uniform sampler2D fromEarlier;
uniform sampler2D fromLater;
uniform sampler2D fromMasks;
uniform sampler2D fromFlow;
uniform sampler2D toEarlier;
uniform sampler2D toLater;
uniform sampler2D toMasks;
uniform sampler2D toFlow;
// The stars, and layers that spin.
uniform sampler2D sheet0;
uniform sampler2D sheet1;
uniform sampler2D sheet2;
// Each state's blend toward its later key, the fade between the states, and 1 if the horizon has the fog's colour.
uniform vec4 blends;
// The cycles that the clouds have drifted, 0 while the wind is stopped or else 1, and the seconds played.
uniform vec3 motion;
// The present frame of the JSON file, whose "names" these follow.
uniform vec3 values[23];

#define SUN values[0]
#define SUN_UP values[1]
// The sprite's reach, and how far its body has risen.
#define SUN_SPRITE values[2]
#define MOON values[3]
#define MOON_UP values[4]
#define MOON_SPRITE values[5]
#define KEY_LIGHT values[6]
#define KEY_LIGHT_COLOR values[7]
// The light's strength, the clouds' cycles a second, and the water's steepness.
#define STRENGTHS values[8]
#define FOG_COLOR values[9]
// Each sheet has an axis, a turn (its angle, the angle's growth a second, and 1 if it has alpha) and a gain.
#define FIRST_SHEET 14

// Radians that the fastest cloud moves in one cycle.
#define FLOW_REACH 0.03
// A key has a row of sprites below its faces.
#define FACES_IN_KEY vec4(1.0, 0.8, 1.0, 0.8)

// The columns are the axes, and the rows their two ends. Each face has a margin of 1/32.
vec2 atlasPlace(vec3 d) {
    vec3 size = abs(d);
    vec4 face = size.x >= max(size.y, size.z) ? vec4(d.zyx, 0.5) : size.y >= size.z ? vec4(d.xzy, 1.5) : vec4(d, 2.5);
    vec2 cell = vec2(face.w, face.z > 0.0 ? 0.5 : 1.5);
    return (cell + face.xy * vec2(8.0 / 17.0, -8.0 / 17.0) / abs(face.z)) * vec2(1.0 / 3.0, 0.5);
}

// A cloud drifts for one cycle, and then gives way to its copy at the start. "places" has both.
vec4 drifted(sampler2D picture, vec4 places, float handOver) {
    vec4 color = READ(picture, places.xy);
    if (handOver > 0.0) {
        color = mix(color, READ(picture, places.zw), handOver);
    }
    return color;
}

// Adds light as squares, which are close to linear.
vec3 underSheet(vec3 color, sampler2D sheet, vec3 axis, vec3 turn, vec3 gain, vec3 d, float shown) {
    if (shown * (gain.g + turn.z) > 0.002) {
        float angle = turn.x + turn.y * motion.z;
        vec3 along = axis * dot(axis, d);
        vec4 texel = READ(sheet, atlasPlace(along + cos(angle) * (d - along) + sin(angle) * cross(axis, d)));
        color = sqrt(color * color * (1.0 - shown * turn.z * texel.a) + shown * gain * texel.rgb * texel.rgb);
    }
    return color;
}

bool isNear(vec3 d, vec3 body, vec3 sprite) {
    return sprite.y > 0.0 && dot(d, body) > 1.0 - 0.5 * sprite.x * sprite.x;
}

// A sprite is two squares: a colour, and beside it the density with which that covers the sky.
vec3 underBody(vec3 color, sampler2D earlier, sampler2D later, float blend, vec3 d, vec3 body, vec3 up, vec3 sprite, float square, float shown) {
    if (shown > 0.0 && isNear(d, body, sprite)) {
        vec3 middle = normalize(body);
        vec3 right = normalize(cross(up, middle));
        vec2 offset = vec2(dot(d, right), -dot(d, cross(middle, right))) + 1e-9;
        offset = normalize(offset) * sqrt(distance(d, middle) / sprite.x);
        vec2 place = vec2((square + 0.5 + 0.5 * offset.x) / 6.0, 0.9 + 0.1 * offset.y);
        vec2 beside = place + vec2(1.0 / 6.0, 0.0);
        float code = mix(READ(earlier, beside).g, READ(later, beside).g, blend);
        float density = 2.0 * code * code / (1.01 - code * code);
        vec3 over = mix(READ(earlier, place).rgb, READ(later, place).rgb, blend);
        color = mix(color, over, 1.0 - exp(-density * sprite.y * shown));
    }
    return color;
}

// The light in water whose slopes are spread normally, with some ripples that move.
vec3 glitter(sampler2D masks, vec3 d) {
    vec3 halfway = normalize(KEY_LIGHT - d);
    vec2 tilt = halfway.xz / max(halfway.y, 0.01);
    float variance = STRENGTHS.z * STRENGTHS.z;
    float light = 0.0;
    if (dot(tilt, tilt) < 16.0 * variance) {
        float row = 150.0 * sqrt(abs(d.y));
        float column = dot(d.xz, vec2(KEY_LIGHT.z, -KEY_LIGHT.x)) * 9.0 / (abs(d.y) + 0.1);
        float ripple = sin(row + 2.0 * sin(column + 0.37 * row) + motion.z) * sin(2.3 * row + 1.7 * sin(2.1 * column - 0.2 * row) - 1.3 * motion.z);
        tilt += normalize(d.xz) * STRENGTHS.z * 1.6 * ripple * smoothstep(0.0, 0.08, abs(d.y));
        float density = exp(-0.7 * dot(tilt, tilt) / variance) / variance;
        float fresnel = 0.02 + 0.98 * pow(1.0 - clamp(dot(KEY_LIGHT, halfway), 0.0, 0.999), 5.0);
        float shown = READ(masks, atlasPlace(KEY_LIGHT)).r;
        light = 0.25 * STRENGTHS.x * shown * fresnel * density / (abs(d.y) + 0.55 * STRENGTHS.z);
    }
    return light * KEY_LIGHT_COLOR * KEY_LIGHT_COLOR;
}

vec3 stateColor(sampler2D earlier, sampler2D later, sampler2D masks, sampler2D flow, float blend, vec3 d, bool withBodies) {
    vec2 still = atlasPlace(d);
    vec3 map = READ(flow, still).rgb;
    vec2 drift = (map.rg * 255.0 - 128.0) * (FLOW_REACH / 127.0) * motion.y;
    vec4 places = vec4(still, still);
    float handOver = 0.0;
    if (dot(drift, drift) > 1e-9) {
        // The phase differs across the sky, or all clouds would pulse together.
        float phase = fract(motion.x + dot(d, vec3(0.9, 0.5, 0.7)));
        vec3 path = vec3(drift.x, 0.0, drift.y);
        handOver = smoothstep(0.65, 1.0, phase);
        places = vec4(atlasPlace(d - (phase - 0.33) * path), atlasPlace(d - (phase - 1.33) * path));
    }
    vec3 color = drifted(earlier, places * FACES_IN_KEY, handOver).rgb;
    if (blend > 0.0) {
        color = mix(color, drifted(later, places * FACES_IN_KEY, handOver).rgb, blend);
    }

    float sheets = values[FIRST_SHEET + 2].g + values[FIRST_SHEET + 5].g + values[FIRST_SHEET + 8].g;
    bool nearBody = withBodies && (isNear(d, SUN, SUN_SPRITE) || isNear(d, MOON, MOON_SPRITE));
    if (map.b < 1.0 && (nearBody || sheets > 0.002)) {
        vec4 shown = drifted(masks, places, handOver);
        color = underSheet(color, sheet0, values[FIRST_SHEET], values[FIRST_SHEET + 1], values[FIRST_SHEET + 2], d, shown.g);
        if (nearBody) {
            color = underBody(color, earlier, later, blend, d, MOON, MOON_UP, MOON_SPRITE, 2.0, shown.r);
            color = underBody(color, earlier, later, blend, d, SUN, SUN_UP, SUN_SPRITE, 0.0, shown.r);
        }
        color = underSheet(color, sheet1, values[FIRST_SHEET + 3], values[FIRST_SHEET + 4], values[FIRST_SHEET + 5], d, shown.b);
        color = underSheet(color, sheet2, values[FIRST_SHEET + 6], values[FIRST_SHEET + 7], values[FIRST_SHEET + 8], d, shown.a);
    }
    if (withBodies && map.b * STRENGTHS.x > 0.0) {
        vec3 light = map.b * glitter(masks, d);
        color = sqrt(mix(color * color, vec3(1.0, 1.0, 1.0), light / (1.0 + light)));
    }
    return color;
}

// "d" is a unit vector. Lighting that is filtered from the sky leaves out the sun and the moon, since the light has those.
vec3 liveSky(vec3 d, bool withBodies) {
    vec3 color = stateColor(fromEarlier, fromLater, fromMasks, fromFlow, blends.x, d, withBodies);
    if (blends.z > 0.0) {
        color = mix(color, stateColor(toEarlier, toLater, toMasks, toFlow, blends.y, d, withBodies), blends.z);
    }
    // Far ground ends just below the horizon, where the sky must therefore have exactly the fog's colour.
    return mix(color, FOG_COLOR, blends.w * (1.0 - smoothstep(0.012, 0.055, abs(d.y + 0.01))));
}

vec3 srgbToLinear(vec3 c) {
    return mix(c / 12.92, pow((c + 0.055) / 1.055, vec3(2.4, 2.4, 2.4)), step(vec3(0.04045, 0.04045, 0.04045), c));
}
