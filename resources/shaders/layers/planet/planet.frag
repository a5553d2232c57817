// A globe of radius 1 with north up, seen from "eye" in true perspective.
#include "passes/layer.glsl"
#include "layers/shared/cell-hash.glsl"
#include "layers/shared/noise.glsl"

uniform mat3 toGlobe;
uniform vec3 eye;
uniform float brightness;
// Each column is one sun's.
uniform float sunCount;
uniform mat3 sunDirections;
uniform mat3 sunColours;
uniform vec3 sunRadii;
// The mean radiance of the sky along each axis of the layer's space, as in AmbientCube.java.
uniform mat3 ambientPositive;
uniform mat3 ambientNegative;

// The sun whose light is being added. The first also brings the light that comes from no sun.
vec3 sun = vec3(0.0, 1.0, 0.0);
vec3 sunColour = vec3(1.0);
float sunRadius = 0.0;
float isFirstSun = 1.0;

vec3 skyLightOn(vec3 normal) {
    vec3 positive = max(normal * toGlobe, 0.0);
    vec3 negative = min(normal * toGlobe, 0.0);
    return isFirstSun * (ambientPositive * (positive * positive) + ambientNegative * (negative * negative));
}

#include "layers/planet/surface.glsl"
#include "layers/planet/rings.glsl"
#include "layers/planet/air.glsl"

const float CLOUD_HEIGHT = 0.003;
// Starlight keeps the night side from being a hole in the sky.
const float NIGHT_GLOW = 0.002;

vec3 shadeGlobe(vec3 point, vec3 ray, float footprint) {
    Surface surface = surfaceAt(point, footprint);
    float nDotL = dot(point, sun);
    vec3 inSwirl = swirled(point, footprint);
    float cloud = cloudOpacity(inSwirl, footprint);
    float towardSun = cloudOpacity(inSwirl + CLOUD_HEIGHT * (sun - point * nDotL) / max(nDotL, 0.3), footprint);

    float lit = smoothRamp(nDotL + surface.relief * ease(-0.1, 0.05, nDotL), 0.02 + footprint + 0.6 * sunRadius);
    vec3 halfway = normalize(sun - ray);
    float facing = max(dot(point, halfway), 0.0);
    float glint = surface.sea * (0.02 + pow(1.0 - clamp(dot(sun, halfway), 0.0, 1.0), 5.0)) * 7.0 * pow(facing, 70.0) * ease(0.0, 0.2, nDotL);
    vec3 ground = (surface.albedo * lit + glint) * (1.0 - 0.75 * towardSun);
    // Clouds stand up from the globe, and so catch more of a low sun than the ground does.
    float onClouds = smoothRamp(nDotL + 0.02, 0.06 + 0.6 * sunRadius);
    vec3 cloudTop = vec3(1.3 * onClouds / (0.5 + onClouds)) * (1.0 + 0.6 * (cloud - towardSun));
    vec3 sunlight = sunColour * sunThroughAir(point * (1.0 + CLOUD_HEIGHT)) * ringShadow(point, footprint);
    // At a grazing angle the globe mirrors the sky behind it, which outlines the night side.
    float grazing = square(square(1.0 - clamp(-dot(point, ray), 0.0, 1.0)));
    // The relief is known only toward the sun, and stands in for that under the whole sky.
    float embossed = clamp(1.0 + 2.5 * surface.relief * (1.0 - cloud), 0.3, 1.7);
    vec3 skyLight = (isFirstSun * NIGHT_GLOW + embossed * skyLightOn(point)) * mix(surface.albedo, vec3(0.7), cloud);
    return mix(ground, cloudTop, cloud) * sunlight + skyLight + 0.5 * grazing * skyLightOn(reflect(ray, point));
}

vec4 underOneSun(vec3 ray) {
    // Distances count from where the ray passes the centre, which keeps a far globe exact.
    float toNearest = -dot(eye, ray);
    vec3 nearest = cross(ray, cross(eye, ray));
    float miss = toNearest > 0.0 ? length(nearest) : length(eye);
    float edge = 0.7 * texelAngle * max(toNearest, 0.01);
    float coverage = ease(1.0 + edge, 1.0 - edge, miss);
    float halfChord = sqrt(max(0.0, 1.0 - miss * miss));

    vec3 transmittance;
    float inAir = sqrt(max(0.0, square(AIR_TOP) - miss * miss));
    float enters = max(-inAir, -toNearest);
    float leaves = max(enters, mix(inAir, -halfChord, coverage));
    vec4 globe = vec4(airLight(nearest, ray, enters, leaves, transmittance), 0.0);
    globe.rgb = sunColour * globe.rgb + 0.5 * (1.0 - transmittance) * skyLightOn(ray);
    globe.a = 1.0 - (1.0 - coverage) * transmittance.g;
    globe *= miss < max(AIR_TOP, 1.0 + edge) ? 1.0 : 0.0;
    // Off the globe the footprint is so large that no noise is summed.
    float footprint = coverage > 0.0 ? texelAngle * (toNearest - halfChord) * inversesqrt(max(halfChord, 0.05)) : 1e3;
    vec3 point = normalize(nearest - halfChord * ray);
    if (coverage > 0.0) {
        globe.rgb += coverage * transmittance * shadeGlobe(point, ray, footprint);
    }

    float toRings = -eye.y / (ray.y + 1e-12);
    vec3 onRings = eye + toRings * ray;
    bool ringed = rings > 0.0 && toRings > 0.0 && length(onRings) < ringRadius + 1.0;
    vec4 ring = ringed ? ringsAt(onRings, ray, toRings) : vec4(0.0);
    return toRings < toNearest ? ring + (1.0 - ring.a) * globe : globe + (1.0 - globe.a) * ring;
}

vec4 paint(vec3 direction) {
    vec4 sum = vec4(0.0);
    for (int index = 0; index < int(sunCount); index++) {
        sun = sunDirections[index];
        sunColour = sunColours[index];
        sunRadius = sunRadii[index];
        isFirstSun = index == 0 ? 1.0 : 0.0;
        vec4 lit = underOneSun(toGlobe * direction);
        sum = vec4(sum.rgb + brightness * lit.rgb, lit.a);
    }
    return sum;
}
