// Clouds marched through a shell around the Earth, after Schneider's Nubis and Hillaire's 2016 course notes. Rays
// step by the distance to the nearest cloud and not by a fixed stride, so they need no jitter and leave no slices.
uniform vec3 cloudAlbedo;
// 0 where the sky has no air to shade.
uniform float airShadows;
uniform float cloudHaze;

// The kilometres over which a cloud's density comes up. Rising tops are crisp, and the skirts below them fray.
float cloudEdge(float height) {
    float crisp = (1.0 - sheetness) * ease(0.0, 0.45, (height - cloudBase) / cloudDepth);
    return min(mix(0.0026, 0.00055, crisp) * cloudPeriod, 0.22 * cloudDepth);
}

#include "layers/cloud-volume/cloud-billows.glsl"
#include "layers/cloud-volume/cloud-light.glsl"
#include "layers/cloud-volume/cloud-flashes.glsl"

const float FARTHEST = 260.0;
const float HAZE_DISTANCE = 55.0;
// Less light than this counts as none, so that the sun does not show through a thick cloud.
const float OPAQUE = 0.01;
const int MOST_CLOUD_STEPS = 900;
const float NATURAL_TEXEL_ANGLE = 2.0 / 1024.0;

// Where a ray is below a height: from x to y. It is nowhere if x is not less than y.
vec2 spanBelow(vec3 direction, float height) {
    float curve = max(dot(direction.xz, direction.xz), 1e-9) / (2.0 * EARTH_RADIUS);
    float discriminant = square(direction.y) + 4.0 * curve * (height - altitude);
    float root = -0.5 * (direction.y + (direction.y < 0.0 ? -1.0 : 1.0) * sqrt(max(discriminant, 0.0)));
    vec2 both = vec2(root / curve, (altitude - height) / (root + 1e-20));
    return discriminant <= 0.0 ? vec2(0.0) : max(vec2(min(both.x, both.y), max(both.x, both.y)), 0.0);
}

// Density is the square of a ramp from 0 to 1. At this point of it, a hard edge would hold as much cloud.
const float RAMP_AT_SURFACE = 2.0 / 3.0;

float densityIntegral(float ramp) {
    float within = clamp(ramp, 0.0, 1.0);
    return within * within * within / 3.0 + max(ramp - 1.0, 0.0);
}

// The mean density between two points, which makes a step's optical depth exact for a flat edge.
float meanDensity(float from, float to) {
    bool level = abs(to - from) < 0.01;
    return level ? square(clamp(to, 0.0, 1.0)) : (densityIntegral(to) - densityIntegral(from)) / (to - from);
}

// Premultiplied radiance before the air, and in "depth" its mean distance.
vec4 march(vec3 direction, float t, float end, out float depth) {
    vec3 phases = octavePhases(dot(direction, light));
    float detailReach = BILLOW_PEAK * (billowHeights().y + billowHeights().z);
    // The field is not a true distance, so steps stay short of it. It is steepest over the tops.
    float caution = 0.55 + 0.3 * min(direction.y, 0.0);
    // A fringe that widened in step with coarse texels would scatter 3% more of a low sun than at the natural size.
    float edgeAngle = texelAngle * min(1.0, pow(NATURAL_TEXEL_ANGLE / texelAngle, 0.27));
    vec3 direct = vec3(0.0);
    float fromAbove = 0.0;
    float transmittance = 1.0;
    float lastT = t;
    float lastRamp = 0.0;
    int steps = 0;
    depth = 0.0;
    // Each loop tests at its end, since a software driver runs a loop's body once even for pixels that skip it.
    do {
        float coarse;
        float water;
        float gap;
        float inside;
        float ramp;
        float edge;
        // Near misses loop here, so that a software driver does not run the lighting for them.
        do {
            do {
                vec3 place = placeAlong(direction, t);
                coarse = coarseCloud(place, water);
                gap = -coarse - detailReach - RAMP_AT_SURFACE * (cloudEdge(place.y) + t * edgeAngle);
                // The step that leaves a cloud has yet to be added up.
                gap = lastRamp > 0.0 ? 0.0 : gap;
                lastT = gap > 0.0 ? t : lastT;
                lastRamp = gap > 0.0 ? RAMP_AT_SURFACE + coarse / (cloudEdge(place.y) + t * edgeAngle) : lastRamp;
                t += gap > 0.0 ? caution * gap + 0.25 * detailReach + t * texelAngle : 0.0;
            } while (gap > 0.0 && t < end && ++steps < MOST_CLOUD_STEPS);

            do {
                vec3 place = placeAlong(direction, t);
                coarse = coarseCloud(place, water);
                inside = coarse + cloudDetail(place, t * texelAngle);
                edge = cloudEdge(place.y) + t * edgeAngle;
                ramp = RAMP_AT_SURFACE + inside / edge;
                if (ramp <= 0.0 && lastRamp <= 0.0) {
                    lastT = t;
                    lastRamp = ramp;
                    t += edge * (0.2 - caution * ramp) + 0.5 * t * texelAngle;
                }
            } while (ramp <= 0.0 && lastRamp <= 0.0 && coarse > -detailReach - edge && t < end && ++steps < MOST_CLOUD_STEPS);
        } while (ramp <= 0.0 && lastRamp <= 0.0 && t < end && ++steps < MOST_CLOUD_STEPS);

        if (ramp > 0.0 || lastRamp > 0.0) {
            float span = t - lastT;
            // A far cloud is thinned to about a texel's width, which smooths its outline.
            float extinction = cloudExtinction * water / sqrt(1.0 + square(0.7 * cloudExtinction * water * t * texelAngle));
            float absorbed = transmittance * (1.0 - exp(-extinction * span * meanDensity(lastRamp, ramp)));
            // A step that enters a cloud is lit where the cloud is, and no deeper than the eye can see.
            float entered = span * (lastRamp < 0.0 ? ramp / (ramp - lastRamp) : 1.0);
            vec3 place = placeAlong(direction, t - entered + min(0.6 * entered, 0.7 * edge + 1.0 / extinction));
            vec2 scattering = cloudScattering(place, water * inside, inside - coarse, t * texelAngle, phases);
            direct += absorbed * scattering.x * irradianceAt(place);
            fromAbove += absorbed * scattering.y;
            depth += absorbed * t;
            transmittance -= absorbed;
            lastT = t;
            lastRamp = ramp;
            float stride = min(caution * abs(inside - 0.3 * edge), 0.6 / extinction);
            t += max(mix(0.45, 0.17, transmittance) * edge + 0.5 * t * texelAngle, stride);
            // The last step ends at the limit, or a slope that stands in the cloud would show the steps as contours.
            t = lastT < 0.9999 * end ? min(t, 0.99995 * end) : t;
        }
    } while (t < end && transmittance > OPAQUE && ++steps < MOST_CLOUD_STEPS);

    float alpha = 1.0 - transmittance;
    depth = alpha > 1e-6 ? depth / alpha : end;
    vec3 ground = ambientNegative[1] * mix(1.0, 1.0 - cloudCoverage, airShadows);
#ifdef DECK
    // Water absorbs a little red, which shows after the many bounces through a deck.
    direct *= mix(vec3(1.0), vec3(0.9, 0.99, 1.1), deckWeight);
#endif
#ifdef FLASHES
    direct += alpha * flashesAt(placeAlong(direction, depth), depth * texelAngle);
#endif
    vec4 sum = vec4(cloudAlbedo * (direct + fromAbove * ambientPositive[1] + (alpha - fromAbove) * ground), alpha);
    return transmittance > OPAQUE ? sum : sum / alpha;
}

// The haze stands for the damp air that clouds grow in. It fades them into the sky behind.
vec4 throughAir(vec4 cloud, vec3 direction, float t, float shaded, Aerial whole) {
    Aerial air = aerial(direction, t);
    vec3 seen = cloud.rgb * shadedTransmittance(air, shaded) + cloud.a * shadedAir(air, shaded);
    vec3 faded = shadedAir(whole, shaded);
#ifdef DECK
    faded = mix(faded, dampAir(), deckWeight * shaded * square(cloudCoverage));
#endif
    return vec4(mix(cloud.a * faded, seen, exp(-cloudHaze * t / HAZE_DISTANCE)), cloud.a);
}

// How far a ray goes before it meets the atmosphere's ground.
float distanceToGround(vec3 direction) {
    vec2 belowGround = spanBelow(direction, 0.0);
    return belowGround.x < belowGround.y ? belowGround.x : 1e6;
}

// The clouds that are nearer than "limit", as march gives them.
vec4 cloudsBefore(vec3 direction, float limit, out float depth) {
    float reach = BILLOW_PEAK * dot(billowHeights(), vec3(1.0)) + cloudEdge(0.0);
    vec2 belowTop = spanBelow(direction, cloudBase + cloudDepth + reach);
    float lowest = cloudBase - mix(0.6, 0.9, sheetness) * reach - 0.3 * cloudEdge(0.0);
#ifdef DECK
    lowest -= rollDepth;
#endif
    vec2 belowBase = spanBelow(direction, lowest);
    float start = belowBase.x == 0.0 ? max(belowTop.x, belowBase.y) : belowTop.x;
    float end = min(min(belowTop.y, FARTHEST), limit);
    vec4 clouds = march(direction, min(start, end), end, depth);
    return start < end ? clouds : vec4(0.0);
}
