// A volume of clouds, the cirrus above it, and its shadows in the air and on the ground.
#include "passes/layer.glsl"
#include "layers/shared/light.glsl"
#include "layers/shared/ripples.glsl"
#include "layers/shared/fog.glsl"
#include "layers/cloud-volume/cloud-field.glsl"
#include "layers/cloud-volume/shaded-air.glsl"
#include "layers/cloud-volume/rain.glsl"
#include "layers/cloud-volume/cloud-march.glsl"
#include "layers/cloud-volume/cirrus.glsl"

// What the shadows take from the sky or the ground behind, as a veil in front of it.
vec4 shadowVeil(vec3 direction, float underClouds, float toGround, float shaded, Aerial whole) {
    Aerial near = aerial(direction, underClouds);
    vec3 lost = near.diffuse + near.mie - shadedAir(near, shaded);
    vec3 behind = whole.diffuse + whole.mie;
    float ground = toGround < AIR_REACH ? 1.0 : 0.0;
    vec3 land = ground * ambientNegative[1] * whole.transmittance;
    float blur = 0.08 + 2.0 * toGround * texelAngle / max(0.01, -direction.y);
    float onGround = cloudShadow(placeAlong(direction, min(toGround, SHADOW_REACH)), blur);
    lost += 0.65 * airShadows * land * mix(onGround, cloudCoverage, ease(0.3, 2.0, blur));
    behind += land;
    vec3 shares = lost / (behind + 1e-12);
    float alpha = clamp(max(shares.r, max(shares.g, shares.b)), 0.0, 0.95);
    return vec4(max(alpha * behind - lost, 0.0), alpha);
}

vec4 paint(vec3 direction) {
    float toGround = distanceToGround(direction);
    float depth;
    vec4 clouds = cloudsBefore(direction, toGround, depth);

    float underClouds = min(toGround, spanBelow(direction, cloudBase + 0.6 * cloudDepth).y);
    float shaded = airShadows > 0.0 ? shadedShare(direction, min(underClouds, mix(underClouds, depth, clouds.a))) : 0.0;
    Aerial whole = aerial(direction, min(toGround, AIR_REACH));
    clouds = throughAir(clouds, direction, depth, shaded, whole);

    float toCirrus = spanBelow(direction, cirrusHeight()).y;
    vec4 behind = throughAir(cirrusSheet(direction, toCirrus), direction, toCirrus, 0.0, whole);
    behind *= toCirrus > 0.0 && toCirrus < toGround ? ease(330.0, 180.0, toCirrus) : 0.0;
    vec4 veil = shadowVeil(direction, underClouds, toGround, shaded, whole);
    behind = veil + (1.0 - veil.a) * behind;
    float seenAt = mix(min(toGround, FARTHEST), depth, clouds.a);
    return throughFog(throughRain(clouds + (1.0 - clouds.a) * behind, direction, seenAt), direction, seenAt);
}
