// The shape of a cloud volume, as a rough distance in kilometres that is positive inside. CloudField.java sets it up.
uniform sampler2D weather;
uniform float cloudBase;
uniform float cloudDepth;
uniform float cloudPeriod;
// Cloud grows where the weather is above the threshold, and needs this much more of it to reach the top.
uniform float cloudThreshold;
uniform float cloudTaper;
// Kilometres for each unit of the weather.
uniform float cloudSlope;
// At the three scales of cloud-billows.glsl.
uniform vec3 cloudBillows;
// 1 for stratus, and 0 for cumulus. As a constant, it lets the compiler drop the lookups that only sheets need.
#ifdef SHEET
uniform float sheetness;
#else
const float sheetness = 0.0;
#endif
uniform float cloudExtinction;
uniform float cloudShadows;
uniform float cloudCoverage;
uniform vec3 cloudDrift;
uniform vec3 cloudLean;
// From the space of the layer that is being painted to the clouds' own.
uniform mat3 toClouds;

#include "layers/cloud-volume/cloud-deck.glsl"

// Where the place is in the pattern, which repeats after 1.
vec3 inPattern(vec3 place) {
    return (toClouds * place - cloudLean * (place.y - cloudBase)) / cloudPeriod + cloudDrift;
}

// How much more the weather gives a place than a cloud needs to begin.
float vigourAt(vec3 place) {
    float threshold = cloudThreshold;
#ifdef DECK
    threshold = mix(threshold, max(threshold, 1.6), clearingAt(place));
#endif
    return textureLod(weather, inPattern(place).xz, 0.0).r - threshold;
}

// The smooth heap under the billows, without its base.
float cloudHeap(float height, float vigour) {
    float rise = max(0.0, height - cloudBase) / cloudDepth;
    // A heap has round shoulders, and a sheet thins out to its edge.
    float profile = rise * mix(0.15 + rise, 2.0, sheetness);
    return min((vigour - cloudTaper * profile) * cloudSlope * mix(1.0, 0.6, sheetness), cloudBase + cloudDepth - height);
}

// The share of the key light that the clouds keep from a place, blurred over a width in kilometres.
float cloudShadow(vec3 place, float blur) {
    vec3 toLight = lightAt(place);
    float middle = cloudBase + mix(0.2, 0.05, sheetness) * cloudDepth;
    float slant = max(toLight.y, 0.1);
    float along = (middle - place.y) / slant;
    vec3 crossing = vec3(place.x + toLight.x * along, middle, place.z + toLight.z * along);
    float inside = cloudHeap(middle, vigourAt(crossing));
    // A low light crosses many clouds, whose shadows run together.
    float cover = mix(coverageAt(place), ease(-blur, blur, inside), ease(-0.02, 0.16, toLight.y));
    cover *= 1.0 - exp(-0.5 * cloudExtinction * cloudDepth);
    return cover * ease(cloudBase + 0.6 * cloudDepth, cloudBase, place.y) * ease(-0.02, 0.03, toLight.y);
}

// The radiance of a white plane on top of the clouds.
vec3 daylightAbove() {
    return irradianceAt(vec3(0.0, cloudBase + cloudDepth, 0.0)) * max(light.y, 0.0) / PI + ambientPositive[1];
}

// The radiance that the clouds send down, averaged over the whole deck.
vec3 cloudGlow() {
    float transmission = 1.0 / (1.0 + 0.05 * cloudExtinction * cloudDepth);
#ifdef DECK
    transmission = mix(transmission, (1.3 + deckGloom) * deckTransmission, deckWeight);
#endif
    return daylightAbove() * transmission;
}
