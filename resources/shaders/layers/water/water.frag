// Water at the viewer's feet. Waves that a texel can hold tilt its normal, and the finer ones become its roughness,
// as in Bruneton, Neyret and Holzschuch (2010). Lengths are metres.
#include "passes/layer.glsl"
#include "layers/shared/ripples.glsl"
#include "layers/shared/fog.glsl"

// The upper half of the layers behind, without the key light.
uniform sampler2D mirror;
uniform vec3 light;
uniform float lightRadius;
uniform vec3 glitter;
// The radiance that comes up from below the surface.
uniform vec3 depths;
// The deviation of the slopes along one axis.
uniform float steepness;
uniform float wavelength;
uniform vec3 windward;
uniform float viewpoint;
uniform float pattern;

const float REFRACTIVE_INDEX = 1.333;
const int OCTAVES = 8;
const int FACETS = 20;
const float GOLDEN_ANGLE = 2.39996;
// The deviation of a ripple's gradient along one axis.
const float RIPPLE_SLOPE = 2.9;

// Fresnel's reflectance for unpolarised light.
float fresnel(float cosine) {
    float g = sqrt(square(REFRACTIVE_INDEX) - 1.0 + square(cosine));
    return 0.5 * square((g - cosine) / (g + cosine))
        * (1.0 + square((cosine * (g + cosine) - 1.0) / (cosine * (g - cosine) + 1.0)));
}

// The slope of the waves that a texel can hold, and the variance of the rest. The texel covers an ellipse.
vec3 waveSlope(vec2 level, vec2 along, vec2 across) {
    vec2 gusts = rippleSum(mat2(windward.x, windward.z, windward.z, -windward.x) * level * vec2(0.02, 0.008) / wavelength + pattern,
        3, 0.6, 0.02 * sqrt(length(along) * length(across)) / wavelength);
    vec3 sum = vec3(0.0);
    float frequency = 1.0 / wavelength;
    for (int octave = 0; octave < OCTAVES; octave++) {
        float share = float(octave) / float(OCTAVES - 1);
        // Short waves stray farther from the wind, have shorter crests, and come and go with the gusts.
        float stray = (0.25 + 0.6 * share) * sin(GOLDEN_ANGLE * float(octave));
        vec2 travel = cos(stray) * windward.xz + sin(stray) * vec2(windward.z, -windward.x);
        mat2 toCells = frequency * transpose(mat2(1.25 * travel, mix(0.4, 0.7, share) * vec2(travel.y, -travel.x)));
        float deviation = steepness * inversesqrt(float(OCTAVES)) * (1.25 - 0.55 * share) * exp(0.45 * share * gusts.x);
        float held = resolved(0.55 * max(length(toCells * along), length(toCells * across)));
        vec2 gradient = ripple(toCells * level + pattern + 9.1 * float(octave)).yz * toCells / frequency;
        sum += vec3(held * deviation / RIPPLE_SLOPE * gradient, (1.0 - held * held) * deviation * deviation);
        frequency *= 1.83;
    }
    return sum;
}

vec3 mirrored(vec3 direction, float lod) {
    vec2 at = vec2(0.5 + safeAtan(direction.x, direction.z) / (2.0 * PI), atan(length(direction.xz), abs(direction.y)) / (0.5 * PI));
    return textureLod(mirror, at, lod).rgb;
}

// The mean over facets whose slopes are spread normally, each weighted by how much of it the viewer sees.
vec3 reflectedSky(vec3 direction, vec2 slope, float roughness) {
    vec2 outward = normalize(direction.xz + 1e-9);
    vec2 sideways = vec2(outward.y, -outward.x);
    float mirrorTexel = 0.5 * PI / float(textureSize(mirror, 0).y);
    float lod = log2(max(1.0, roughness * mix(0.45, 1.6, -direction.y) / mirrorTexel));
    vec4 sum = vec4(0.0);
    for (int facet = 0; facet < FACETS; facet++) {
        // Evenly spaced toward the viewer, since a tilt that way moves the reflection most.
        float toward = 4.6 * ((float(facet) + 0.5) / float(FACETS) - 0.5);
        vec2 tilt = slope + roughness * (toward * outward + 1.4 * sin(GOLDEN_ANGLE * float(facet)) * sideways);
        vec3 normal = normalize(vec3(-tilt.x, 1.0, -tilt.y));
        float cosine = max(-dot(direction, normal), 0.0);
        float reflectance = fresnel(cosine);
        vec3 seenThere = mix(depths, mirrored(direction + 2.0 * cosine * normal, lod), reflectance);
        sum += vec4(seenThere, 1.0) * (cosine + 1e-6) * exp(-0.5 * toward * toward);
    }
    return sum.rgb / sum.a;
}

// The key light in facets whose slopes are spread normally. Its disc and the texel widen that spread.
vec3 sunGlitter(vec3 direction, vec2 slope, float variance) {
    vec3 halfway = normalize(light - direction);
    vec2 needed = -halfway.xz / max(halfway.y, 1e-3) - slope;
    vec2 outward = normalize(direction.xz + 1e-9);
    float cosine = dot(light, halfway);
    float disc = (square(lightRadius) / 4.0 + square(0.6 * texelAngle)) / 4.0;
    vec2 spread = variance + disc * vec2(1.0, 1.0 / max(square(cosine), 1e-4));
    vec2 miss = vec2(dot(needed, outward), dot(needed, vec2(outward.y, -outward.x)));
    float density = exp(-0.5 * dot(miss * miss, 1.0 / spread)) / (2.0 * PI * sqrt(spread.x * spread.y));
    // Near the horizon the waves hide one another, and the viewer sees only the sides that face this way.
    float seen = length(vec2(direction.y, 0.55 * steepness));
    float unshadowed = max(light.y, 0.0) / length(vec2(light.y, 0.4 * steepness + 1e-6));
    return glitter * fresnel(cosine) * density * unshadowed / (4.0 * seen * square(square(max(halfway.y, 0.05))));
}

vec4 paint(vec3 direction) {
    float coverage = ease(0.65 * texelAngle, -0.65 * texelAngle, direction.y);
    if (coverage == 0.0) {
        return vec4(0.0);
    }
    direction.y = min(direction.y, -0.3 * texelAngle);
    float t = viewpoint / -direction.y;
    vec2 outward = normalize(direction.xz + 1e-9);
    vec2 across = t * texelAngle * vec2(outward.y, -outward.x);
    vec3 waves = waveSlope(direction.xz * t, t * texelAngle * outward / -direction.y, across);
    vec3 seenThere = reflectedSky(direction, waves.xy, sqrt(waves.z)) + sunGlitter(direction, waves.xy, waves.z);
    return coverage * throughFog(vec4(seenThere, 1.0), direction, 0.001 * t);
}
