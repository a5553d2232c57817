// The shape of a cloud volume, as a rough distance in kilometres that is positive inside. CloudField.java sets it up.
uniform sampler2D weather;
uniform sampler3D billowNoise;
uniform float cloudBase;
uniform float cloudDepth;
uniform float cloudPeriod;
// Cloud grows where the weather is above the threshold, and needs this much more of it to reach the top.
uniform float cloudThreshold;
uniform float cloudTaper;
// Kilometres for each unit of the weather.
uniform float cloudSlope;
uniform float cloudBillows;
uniform float cloudExtinction;
uniform float cloudShadows;
uniform float cloudCoverage;
uniform vec3 cloudDrift;
uniform vec3 cloudLean;

// Where the place is in the pattern, which repeats after 1.
vec3 inPattern(vec3 place) {
    return (place - cloudLean * (place.y - cloudBase)) / cloudPeriod + cloudDrift;
}

// The smooth heap under the billows, without its base.
float cloudHeap(vec3 place, vec3 at) {
    float rise = max(0.0, place.y - cloudBase) / cloudDepth;
    float excess = textureLod(weather, at.xz, 0.0).r - cloudThreshold - cloudTaper * rise * (0.15 + rise);
    return min(excess * cloudSlope, cloudBase + cloudDepth - place.y);
}

// The share of the key light that the clouds keep from a place, blurred over a width in kilometres.
float cloudShadow(vec3 place, float blur) {
    vec3 toLight = lightAt(place);
    float middle = cloudBase + 0.2 * cloudDepth;
    float slant = max(toLight.y, 0.03);
    float along = (middle - place.y) / slant;
    vec3 crossing = vec3(place.x + toLight.x * along, middle, place.z + toLight.z * along);
    float inside = cloudHeap(crossing, inPattern(crossing));
    float cover = ease(-blur, blur, inside) * (1.0 - exp(-0.5 * cloudExtinction * cloudDepth));
    return cover * ease(cloudBase + 0.6 * cloudDepth, cloudBase, place.y) * ease(-0.02, 0.03, toLight.y);
}

// The radiance that the clouds send down, averaged over the whole deck.
vec3 cloudGlow() {
    vec3 above = irradianceAt(vec3(0.0, cloudBase + cloudDepth, 0.0)) * max(light.y, 0.0) / PI + ambientPositive[1];
    return above / (1.0 + 0.05 * cloudExtinction * cloudDepth);
}
