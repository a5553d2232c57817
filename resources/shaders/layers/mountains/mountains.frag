// Land from the viewer's feet to the horizon, lit by the key light and the sky, and seen through the same air.
#include "passes/layer.glsl"
#include "layers/shared/light.glsl"
#include "layers/shared/ripples.glsl"
#include "layers/shared/fog.glsl"
#include "layers/mountains/relief.glsl"
#include "layers/mountains/ground-cover.glsl"
#include "layers/mountains/facets.glsl"
#ifdef CLOUD_SHADOWS
#include "layers/cloud-volume/cloud-field.glsl"
#include "layers/cloud-volume/shaded-air.glsl"
#include "layers/cloud-volume/rain.glsl"
#ifdef CLOUDS_IN_FRONT
#include "layers/cloud-volume/cloud-march.glsl"

uniform float cloudOpacity;
// The cloud layer's mask, in the form that composite.glsl takes, and the turn from this layer's space to the sky's.
uniform vec3 cloudMask;
uniform sampler2D cloudStrokes;
uniform mat3 landToSky;

float maskedCloudOpacity(vec3 direction) {
    float shown = cloudOpacity * bandCoverage(cloudMask, landToSky * direction);
#ifdef CLOUDS_STROKED
    shown *= paintedCoverage(cloudStrokes, toClouds * direction);
#endif
    return shown;
}
#endif
#endif

uniform float haze;

// Hits that differ by more than this factor in distance lie on two ridges.
const float SAME_RIDGE = 1.06;

vec3 shade(vec3 direction, float t) {
    vec2 level = direction.xz * t;
    vec2 grid = onGrid(level);
    float share = reliefAt(grid);
    vec3 facing = normalOf(textureLod(surface, inTable(grid), 0.0).xy * peakHeight / footDistance);
    float footprint = t * texelAngle * inversesqrt(max(0.04, -dot(direction, facing)));
    Cover cover = facetedCoverAt(direction, t, grid, share, footprint);

    vec3 place = vec3(level.x, max(0.0, altitude - viewpoint) + peakHeight * share, level.y);
    vec3 sunlight = irradianceAt(place) / PI;
    vec3 skylight = ambientToward(cover.normal);
    Aerial air = aerial(direction, t * haze);
    vec3 inScattered = air.diffuse + air.mie;
#ifdef CLOUD_SHADOWS
    sunlight *= 1.0 - 0.97 * cloudShadows * cloudShadow(place, 0.07 + footprint);
    skylight = mix(skylight, cloudGlow() * (0.6 + 0.4 * cover.normal.y), cloudShadows * cloudCoverage);
    // Scattered clouds also shine with their sunlit sides, which is much of the land's light at sunset.
    vec3 sides = irradianceAt(vec3(0.0, cloudBase + 0.3 * cloudDepth, 0.0)) * (1.0 - max(light.y, 0.0));
    skylight += 0.06 * sqrt(cloudCoverage) * (1.0 - cloudCoverage) * sides;
    float shaded = shadedShare(direction, t);
    inScattered = shadedAir(air, shaded);
    air.transmittance = shadedTransmittance(air, shaded);
#endif
#ifdef FOG
    // Fog over a place turns its sunlight into skylight.
    float fogged = fogOpacity * (1.0 - exp(-fogDepthAbove(peakHeight * share) / max(light.y, 0.1)));
    skylight += 0.4 * fogged * sunlight * max(light.y, 0.0);
    sunlight *= 1.0 - fogged;
#endif
    // In the shadow of a range, the air has only the sky's light to scatter.
    vec3 inShadow = min(inScattered, 1.4 * ambientPositive[1] * (1.0 - air.transmittance));
    inScattered = mix(inShadow, inScattered, 0.06 + 0.94 * litAir(direction, t));
    float lit = castShadow(level, peakHeight * share);
    float nDotL = max(0.0, dot(cover.normal, lightAt(place)));
    nDotL *= mix(1.0, 0.75 - 0.45 * dot(direction, light), cover.upright);
    // The sunlit slopes nearby, which are taken to be of the same stuff, fill the part of the view that is not sky.
    vec3 bounce = 0.8 * cover.albedo * sunlight * max(light.y, 0.0) * (1.0 - cover.openness * (0.5 + 0.5 * cover.normal.y));
    vec3 reflected = cover.albedo * (sunlight * lit * nDotL + skylight * cover.openness + bounce);
    vec3 seen = reflected * air.transmittance + inScattered;
#if defined(CLOUD_SHADOWS) && defined(CLOUDS_IN_FRONT)
    // This layer covers the cloud volume, so it draws again the clouds that are nearer than the land.
    float depth;
    vec4 clouds = cloudsBefore(direction, t, depth);
    Aerial whole = aerial(direction, min(distanceToGround(direction), AIR_REACH));
    clouds = maskedCloudOpacity(direction) * throughAir(clouds, direction, depth, airShadows > 0.0 ? shaded : 0.0, whole);
    seen = clouds.rgb + (1.0 - clouds.a) * seen;
    t = mix(t, depth, clouds.a);
#endif
#ifdef CLOUD_SHADOWS
    seen = throughRain(vec4(seen, 1.0), direction, t).rgb;
#endif
#ifdef FOG
    // The peaks shade the fog's top. From inside it, such shadows would end at the skyline and give the land away.
    Fog fog = fogBefore(direction, t);
    vec3 inFog = direction * fog.depth;
    float clearance = lightClearance(inFog.xz, viewpoint + inFog.y, 0.05 * footDistance, 24);
    fog.scattered.y *= 1.0 - 0.85 * ease(0.04, -0.04, clearance) * ease(0.0, -0.03, direction.y) * ease(fogHeight, fogHeight + 4.0 * fogEdge, viewpoint);
    seen = seen * (1.0 - fog.alpha) + fogRadiance(fog);
#endif
    return seen;
}

vec4 paint(vec3 direction) {
    vec3 right = normalize(vec3(direction.z, 0.0, -direction.x) + vec3(1e-9, 0.0, 0.0));
    vec3 up = cross(direction, right);
    // Two opposite rays stand for all four where they meet the same ridge.
    vec4 ranges = vec4(0.0);
    vec2 offset = vec2(0.125, 0.375) * texelAngle;
    int rays = 0;
    do {
        float range = traceFacetedLand(normalize(direction + offset.x * right + offset.y * up));
        ranges = rays < 2 ? vec4(ranges.y, range, ranges.y, range) : vec4(ranges.xy, ranges.w, range);
        offset = rays == 1 ? vec2(-offset.y, offset.x) : -offset;
    } while (++rays < 2 || (rays < 4 && max(ranges.x, ranges.y) > SAME_RIDGE * min(ranges.x, ranges.y)));
    // The rays are shaded in groups, one for each ridge, and most texels have one.
    vec4 sum = vec4(0.0);
    float nearest = min(min(ranges.x, ranges.y), min(ranges.z, ranges.w));
    do {
        vec4 group = step(ranges, vec4(nearest * SAME_RIDGE)) * step(ranges, vec4(0.5 * MISSED));
        float count = dot(group, vec4(1.0));
        if (count > 0.0) {
            // The mean of hits that straddle a crest would lie on its hidden side.
            sum += 0.25 * count * vec4(shade(direction, min(dot(group, ranges) / count, 1.002 * nearest)), 1.0);
        }
        ranges = mix(ranges, vec4(MISSED), bvec4(group));
        nearest = min(min(ranges.x, ranges.y), min(ranges.z, ranges.w));
    } while (nearest < 0.5 * MISSED);
    return sum;
}
