// The light that bolts of lightning throw on the cloud around their tops.
#ifdef FLASHES

// A direction and a radiance for each bolt.
uniform sampler2D flashes;
uniform float flashCount;

vec3 flashesAt(vec3 place, float footprint) {
    vec3 sum = vec3(0.0);
    for (int index = 0; index < int(flashCount); index++) {
        vec3 toward = item(flashes, 2 * index).xyz;
        float height = max(cloudBase - altitude, 0.3);
#ifdef DECK
        height = max(height - 0.5 * rollDepth, 0.3);
#endif
        vec3 offset = placeAlong(toward, height / max(toward.y, 0.02)) - place;
        float away = length(offset) + 1e-6;
        // Slopes that face the bolt catch its light, and those that hang before it stay dark.
        float water;
        float nudge = 0.004 * cloudPeriod + footprint;
        vec3 nearer = place + nudge * offset / away;
        float facing = coarseCloud(place, water) - coarseCloud(nearer, water) + 0.4 * (cloudDetail(place, footprint) - cloudDetail(nearer, footprint));
        float falloff = pow(1.0 + square(away / (0.75 * height)), -1.5);
        sum += item(flashes, 2 * index + 1).rgb * 0.3 * falloff * exp(clamp(0.9 * facing / nudge, -1.5, 1.0));
    }
    return sum;
}
#endif
