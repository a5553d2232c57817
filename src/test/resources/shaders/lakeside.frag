// The samples' skies: cumulus over a ring of mountains and still water (EVENING), and the same under stars (NIGHT).
#include "display.glsl"

uniform float width;
out vec4 pixel;

const float PI = 3.14159265;
const vec3 SUN = normalize(vec3(0.62, 0.155, 0.77));
const vec3 SUNLIGHT = vec3(1.0, 0.66, 0.38);

float hash(ivec3 cell) {
    uint h = uint(cell.x) * 0x9E3779B1u ^ uint(cell.y) * 0x85EBCA77u ^ uint(cell.z) * 0xC2B2AE3Du;
    h = (h ^ (h >> 15)) * 0x2C1B3C6Du;
    return float(int((h ^ (h >> 13)) & 0xFFFFu)) / 65535.0;
}

float noise(vec3 p) {
    ivec3 c = ivec3(floor(p));
    vec3 f = smoothstep(0.0, 1.0, fract(p));
    ivec2 o = ivec2(0, 1);
    vec4 near = vec4(hash(c), hash(c + o.yxx), hash(c + o.xyx), hash(c + o.yyx));
    vec4 far = vec4(hash(c + o.xxy), hash(c + o.yxy), hash(c + o.xyy), hash(c + o.yyy));
    vec4 z = mix(near, far, f.z);
    return mix(mix(z.x, z.y, f.x), mix(z.z, z.w, f.x), f.y);
}

float fractal(vec3 p, int octaves) {
    float sum = 0.0;
    for (int octave = 0; octave < octaves; octave++) {
        sum += (noise(p) - 0.5) * 0.5 * pow(0.53, float(octave));
        p = mat3(0.0, 0.8, 0.6, -0.8, 0.36, -0.48, -0.6, -0.48, 0.64) * p * 2.2 + 3.1;
    }
    return sum + 0.5;
}

vec3 air(vec3 to) {
    float up = max(to.y, 0.0);
    float sunward = 0.5 + 0.5 * dot(to, SUN);
#ifdef NIGHT
    return mix(vec3(0.002, 0.004, 0.013), vec3(0.018, 0.032, 0.07) * (0.6 + sunward), exp(-5.0 * up));
#endif
    vec3 high = mix(vec3(0.035, 0.12, 0.40), vec3(0.20, 0.42, 0.74), exp(-3.2 * up));
    vec3 low = mix(vec3(0.62, 0.54, 0.62), vec3(1.25, 0.72, 0.34), pow(sunward, 4.0));
    return mix(high, low, exp(-up * (9.0 - 3.0 * sunward)))
        + SUNLIGHT * (0.22 * pow(sunward, 40.0) + 1.1 * pow(sunward, 900.0));
}

float cloud(vec3 p, int octaves) {
    float height = p.y - 1.0;
    float shape = fractal(p * vec3(0.85, 1.2, 0.85) + vec3(7.3, 0.0, 2.9), octaves);
    return clamp((shape - 0.565 - 0.45 * height * height - 0.12 * exp(-25.0 * height)) * 16.0, 0.0, 1.0);
}

vec3 stars(vec3 to) {
    ivec3 cell = ivec3(floor(to * 70.0));
    vec3 star = normalize(vec3(cell) + 0.25 + 0.5 * vec3(hash(cell), hash(cell + 99), hash(cell - 99)));
    float spot = exp(-dot(to - star, to - star) * 1.1e6);
    return mix(vec3(1.0, 0.8, 0.6), vec3(0.7, 0.8, 1.0), hash(cell + 7)) * spot * 1.6 * pow(hash(cell * 3), 24.0);
}

vec3 sky(vec3 to) {
#ifdef NIGHT
    return air(to) + stars(to) * smoothstep(0.0, 0.3, to.y);
#endif
    vec3 clear = air(to);
    float slant = 1.0 / (to.y + 0.045);
    float sunward = 0.5 + 0.5 * dot(to, SUN);
    vec3 light = vec3(0.0);
    float through = 1.0;
    float jitter = hash(ivec3(gl_FragCoord.xy, 1));
    for (int slice = 0; slice < 64 && through > 0.01; slice++) {
        float height = 0.6 * (float(slice) + jitter) / 64.0;
        vec3 p = vec3(to.x * slant, 1.0, to.z * slant) * (1.0 + height);
        float density = cloud(p, 6);
        if (density > 0.0) {
            float shade = cloud(p + SUN * 0.07, 4) + 1.3 * cloud(p + SUN * 0.22, 3);
            vec3 lit = mix(vec3(0.17, 0.19, 0.30), vec3(0.42, 0.46, 0.60), height * 2.0)
                + SUNLIGHT * (0.95 + 2.0 * pow(sunward, 24.0)) * exp(-1.7 * shade);
            float taken = 1.0 - exp(-density * 0.13 * slant);
            light += through * taken * lit;
            through *= 1.0 - taken;
        }
    }
    vec3 disc = 30.0 * SUNLIGHT * smoothstep(0.99993, 0.99996, dot(to, SUN));
    return mix(clear + disc, light + through * (clear + disc), exp(-0.009 * slant * slant));
}

vec3 mountains(vec3 to, vec3 behind) {
    vec2 around = normalize(to.xz);
    vec3 haze = air(normalize(vec3(around.x, 0.06, around.y)));
    for (int range = 0; range < 4; range++) {
        float near = float(range) / 3.0;
        vec3 p = vec3(around * (3.4 + near), 11.0 * float(range) + 4.0);
        float crest = 0.30 * (1.0 - 0.55 * near) * (fractal(p, 7) - 0.27 - 0.12 * near);
        crest = max(crest, 0.004) + step(0.6, near) * 0.0022 * noise(vec3(around * 420.0, near));
        float relief = fractal(vec3(around * 30.0, to.y * 24.0) + p, 5);
        vec3 rock = mix(vec3(0.035, 0.06, 0.12), vec3(0.012, 0.028, 0.035), near) * (0.4 + 1.2 * relief);
        #ifdef NIGHT
        rock *= 0.04;
#endif
        float mist = mix(0.42, 0.035, pow(near, 0.7)) + 0.16 * exp(-to.y * 45.0) * (1.0 - 0.8 * near);
        behind = mix(behind, mix(rock, haze * vec3(0.8, 0.88, 1.1), mist), smoothstep(-0.0006, 0.0006, crest - to.y));
    }
    return behind;
}

void main() {
    vec2 angle = gl_FragCoord.xy * 2.0 * PI / width - vec2(PI, 0.0);
    vec3 to = vec3(sin(angle.x) * sin(angle.y), cos(angle.y), cos(angle.x) * sin(angle.y));
    float down = max(-to.y, 0.0);
    if (down > 0.0) {
        vec3 water = vec3(to.xz / (down + 0.01) * vec2(3.0, 5.0), 0.0);
        vec2 slope = vec2(fractal(water, 3), fractal(water + 9.0, 3)) - 0.5;
        to = reflect(to, normalize(vec3(slope.x, 14.0 + 0.25 / (down * down + 0.002), slope.y)));
        to.y = abs(to.y);
    }
    vec3 color = mountains(to, sky(to));
    if (down > 0.0) {
        color = mix(air(vec3(0.0, 1.0, 0.0)) * vec3(0.19, 0.27, 0.145), color, 0.13 + 0.7 * pow(1.0 - down, 4.0));
    }
    color = 1.0 - exp(-1.45 * color);
    pixel = vec4(toSrgb(color) + (hash(ivec3(gl_FragCoord.xy, 7)) - 0.5) / 255.0, 1.0);
}
