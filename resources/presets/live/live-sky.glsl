// The colour of a live sky in one direction. This one source compiles as GLSL ES, as Godot's shading language and, with
// a few macros, as HLSL. Directions have +X right, +Y up and +Z at the front. Colours are sRGB values, not linear light.
// The file that includes it defines READ(picture, place), where (0, 0) is a picture's top left corner.

// The export sets these to what its sky has, so that it pays for nothing else.
#define SHEETS 3
#define HAS_BODIES 1
#define HAS_WATER 1
#define HAS_LIGHTNING 1

// The two keys around the hour, and the maps, of the state that is shown and of the one that it fades to.
uniform sampler2D fromEarlier;
uniform sampler2D fromLater;
uniform sampler2D fromMasks;
uniform sampler2D fromFlow;
uniform sampler2D toEarlier;
uniform sampler2D toLater;
uniform sampler2D toMasks;
uniform sampler2D toFlow;
// The stars, layers that spin, and lightning.
uniform sampler2D sheet0;
uniform sampler2D sheet1;
uniform sampler2D sheet2;
// Each state's blend toward its later key, and the fade between the states.
uniform vec3 blends;
// The fog's colour, and 1 if the horizon takes it.
uniform vec4 horizonFog;
// The cycles that the clouds have drifted, 0 while the wind is stopped or else 1, and the seconds played.
uniform vec3 motion;
// The present frame of the JSON file, whose "names" these follow.
uniform vec3 values[25];

#define SUN values[0]
#define SUN_UP values[1]
// The sprite's reach, how far its body has risen, and the square of its disc's share of that reach.
#define SUN_SPRITE values[2]
#define MOON values[3]
#define MOON_UP values[4]
#define MOON_SPRITE values[5]
#define KEY_LIGHT values[6]
#define KEY_LIGHT_COLOR values[7]
// The light's strength, the clouds' cycles a second, and the water's steepness.
#define STRENGTHS values[8]
// Each sheet has an axis, a turn (its angle, the angle's growth a second, and 1 if it has alpha or -1 if it flashes)
// and a gain.
#define FIRST_SHEET 16

// Radians that the fastest cloud moves in one cycle.
#define FLOW_REACH 0.03
// A key has a row of sprites below its faces.
#define FACES_IN_KEY vec2(1.0, 0.8)

// The columns are the axes, and the rows their two ends. Each face has a margin of 1/32.
vec2 atlasPlace(vec3 d) {
    vec3 size = abs(d);
    vec4 face = size.x >= max(size.y, size.z) ? vec4(d.zyx, 0.5) : size.y >= size.z ? vec4(d.xzy, 1.5) : vec4(d, 2.5);
    vec2 cell = vec2(face.w, face.z > 0.0 ? 0.5 : 1.5);
    return (cell + face.xy * vec2(8.0 / 17.0, -8.0 / 17.0) / abs(face.z)) * vec2(1.0 / 3.0, 0.5);
}

// The sky of the present hour and weather, at one place of its keys.
vec3 key(vec2 place) {
    vec3 color = READ(fromEarlier, place).rgb;
    if (blends.x > 0.0) {
        color = mix(color, READ(fromLater, place).rgb, blends.x);
    }
    if (blends.z > 0.0) {
        color = mix(color, mix(READ(toEarlier, place).rgb, READ(toLater, place).rgb, blends.y), blends.z);
    }
    return color;
}

vec4 faded(sampler2D fromMap, sampler2D toMap, vec2 place) {
    vec4 texel = READ(fromMap, place);
    if (blends.z > 0.0) {
        texel = mix(texel, READ(toMap, place), blends.z);
    }
    return texel;
}

// A stroke and a weaker one after it, about every eight seconds.
float flash() {
    float since = 8.0 * fract(0.5 + motion.z / 8.0 + 0.3 * sin(0.21 * motion.z));
    return since < 0.2 ? exp2(-12.0 * since) : 0.8 * exp2(-7.0 * (since - 0.2));
}

// Adds light as squares, which are close to linear.
vec3 underSheet(vec3 color, sampler2D sheet, vec3 axis, vec3 turn, vec3 gain, vec3 d, float shown) {
#if HAS_LIGHTNING
    shown = turn.z < 0.0 ? flash() : shown;
#endif
    if (shown * gain.g > 0.002) {
        float angle = turn.x + turn.y * motion.z;
        vec3 along = axis * dot(axis, d);
        vec4 texel = READ(sheet, atlasPlace(along + cos(angle) * (d - along) + sin(angle) * cross(axis, d)));
        color = sqrt(color * color * (1.0 - shown * max(turn.z, 0.0) * texel.a) + shown * gain * texel.rgb * texel.rgb);
    }
    return color;
}

// The square of the distance from a body, where 1 is the edge of its sprite. A body that has set is out of reach.
float inSprite(vec3 d, vec3 body, vec3 sprite) {
    vec3 offset = d - body;
    return sprite.y > 0.0 ? dot(offset, offset) / (sprite.x * sprite.x) : 2.0;
}

// A sprite is two squares: a colour, and beside it the density with which that covers the sky. "squares" counts the
// squares before it.
vec3 underBody(vec3 color, vec3 d, vec3 body, vec3 up, float away, float squares, float shown) {
    vec2 offset = vec2(dot(d, cross(up, body)), -dot(d - body, up));
    offset *= sqrt(sqrt(away) / (dot(offset, offset) + 1e-12));
    vec2 place = vec2((squares + 0.5 + 0.5 * offset.x) / 6.0, 0.9 + 0.1 * offset.y);
    float code = key(place + vec2(1.0 / 6.0, 0.0)).g;
    float density = 2.0 * code * code / (1.01 - code * code);
    return mix(color, key(place), 1.0 - exp2(-1.4427 * density * shown));
}

// From -1 to 1, with a period of 1.
vec2 zigzag(vec2 x) {
    return abs(fract(x) - 0.5) * 4.0 - 1.0;
}

// The light in water whose slopes are spread almost normally, with some ripples that move.
float glitter(vec3 d) {
    vec3 halfway = KEY_LIGHT - d;
    float down = abs(d.y);
    float row = 26.0 * sqrt(down);
    float column = dot(d.xz, vec2(KEY_LIGHT.z, -KEY_LIGHT.x)) * 1.5 / (down + 0.1);
    vec2 ripples = zigzag(row * vec2(1.0, 2.3) + 0.3 * zigzag(column * vec2(1.0, 2.1) + row * vec2(0.37, -0.21)) + motion.z * vec2(0.16, -0.2));
    vec2 tilt = halfway.xz / (max(halfway.y, 0.01) * STRENGTHS.z) + d.xz * (ripples.x + ripples.y) * min(down * 12.0, 0.9);
    float falloff = max(1.0 - dot(tilt, tilt) / 12.0, 0.0);
    float grazing = 1.0 - min(0.5 * length(halfway), 1.0);
    falloff *= falloff;
    falloff *= falloff;
    float fresnel = 0.02 + grazing * grazing * grazing * grazing * grazing;
    return 0.25 * STRENGTHS.x * fresnel * falloff * falloff / (STRENGTHS.z * STRENGTHS.z * (down + 0.55 * STRENGTHS.z));
}

// "d" is a unit vector. Lighting that is filtered from the sky leaves out the sun and the moon, since the light has those.
vec3 liveSky(vec3 d, bool withBodies) {
    vec3 flow = faded(fromFlow, toFlow, atlasPlace(d)).rgb;
    vec2 drift = (flow.rg * 255.0 - 128.0) * (FLOW_REACH / 127.0 * motion.y);
    vec3 path = vec3(drift.x, 0.0, drift.y);
    // A cloud drifts for one cycle, and then gives way to its copy at the start. The phase differs across the sky, or all
    // clouds would pulse together.
    float phase = fract(motion.x + dot(d, vec3(0.9, 0.5, 0.7)));
    float handOver = dot(drift, drift) > 1e-9 ? max(phase * 3.0 - 2.0, 0.0) : 0.0;
    vec2 place = atlasPlace(d - (phase - 0.33) * path);
    vec2 restarted = atlasPlace(d - (phase - 1.33) * path);
    vec3 color = key(place * FACES_IN_KEY);
    if (handOver > 0.0) {
        color = mix(color, key(restarted * FACES_IN_KEY), handOver);
    }

    // The moon's sprite gives way to the sun's glare, but for its own disc.
    float fromSun = inSprite(d, SUN, SUN_SPRITE);
    float fromMoon = inSprite(d, MOON, MOON_SPRITE);
    bool isSun = fromSun < 1.0 && fromMoon > MOON_SPRITE.z;
    float away = withBodies ? (isSun ? fromSun : fromMoon) : 2.0;
    vec4 shown = vec4(0.0, 0.0, 0.0, 0.0);
    if (away < 1.0 || values[FIRST_SHEET + 2].g + values[FIRST_SHEET + 5].g + values[FIRST_SHEET + 8].g > 0.002) {
        shown = faded(fromMasks, toMasks, place);
        if (handOver > 0.0) {
            shown = mix(shown, faded(fromMasks, toMasks, restarted), handOver);
        }
    }
#if SHEETS > 0
    color = underSheet(color, sheet0, values[FIRST_SHEET], values[FIRST_SHEET + 1], values[FIRST_SHEET + 2], d, shown.g);
#endif
#if HAS_BODIES
    if (away < 1.0 && shown.r > 0.0) {
        float risen = isSun ? SUN_SPRITE.y : MOON_SPRITE.y;
        color = underBody(color, d, isSun ? SUN : MOON, isSun ? SUN_UP : MOON_UP, away, isSun ? 0.0 : 2.0, risen * shown.r);
    }
#endif
#if SHEETS > 1
    color = underSheet(color, sheet1, values[FIRST_SHEET + 3], values[FIRST_SHEET + 4], values[FIRST_SHEET + 5], d, shown.b);
#endif
#if SHEETS > 2
    color = underSheet(color, sheet2, values[FIRST_SHEET + 6], values[FIRST_SHEET + 7], values[FIRST_SHEET + 8], d, shown.a);
#endif
#if HAS_WATER
    float sparkle = withBodies ? flow.b * glitter(d) : 0.0;
    if (sparkle > 0.001) {
        vec3 light = sparkle * faded(fromMasks, toMasks, atlasPlace(KEY_LIGHT)).r * KEY_LIGHT_COLOR * KEY_LIGHT_COLOR;
        color = sqrt((color * color + light) / (1.0 + light));
    }
#endif
    // Far ground ends just below the horizon, where the sky must therefore have exactly the fog's colour.
    float clear = clamp(abs(d.y + 0.012) * 40.0 - 0.3, 0.0, 1.0);
    return mix(color, horizonFog.rgb, horizonFog.a * (1.0 - clear * clear * (3.0 - 2.0 * clear)));
}

vec3 srgbToLinear(vec3 c) {
    // A fit to the sRGB curve, within half a step of 8 bits. It costs far less than a power.
    vec3 curved = 0.001144 + c * (0.026455 + c * (0.569836 + c * (0.511604 + c * -0.109655)));
    return mix(c / 12.92, curved, step(vec3(0.04045, 0.04045, 0.04045), c));
}
