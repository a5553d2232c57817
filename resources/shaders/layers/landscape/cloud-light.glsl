// The light inside a cloud. Single scattering is marched. Higher orders follow Wrenninge's octaves, and the deepest
// follow the diffusion law of a slab, by which light falls off as one over the depth and not exponentially.

const int LIGHT_STEPS = 5;

// The optical depth of a stretch whose middle is this far inside. A long stretch sees the edge blurred.
float stretchDepth(float inside, float span) {
    return cloudExtinction * span * clamp(0.5 + inside / (0.7 * span + cloudEdge()), 0.0, 1.0);
}

// The optical depth toward the key light. "inside" is how deep the place itself lies.
float depthToLight(vec3 place, float inside, float footprint) {
    vec3 toLight = lightAt(place);
    float span = max(0.012 * cloudPeriod / 48.0, 0.5 * footprint);
    vec3 next = place + 0.6 * span * toLight;
    float depth = stretchDepth(coarseCloud(next) + cloudDetail(next, footprint), span);
    float from = span;
    span *= 2.4;
    next = place + (from + 0.5 * span) * toLight;
    depth += stretchDepth(coarseCloud(next) + cloudDetail(next, max(footprint, 0.4 * span)), span);
    for (int index = 0; index < LIGHT_STEPS; index++) {
        from += span;
        span *= 2.15;
        depth += stretchDepth(coarseCloud(place + (from + 0.5 * span) * toLight), span);
    }
    return depth;
}

// The optical depth straight up.
float depthToSky(vec3 place) {
    float span = 0.14 * cloudDepth;
    return stretchDepth(coarseCloud(place + vec3(0.0, 0.5 * span, 0.0)), span)
        + stretchDepth(coarseCloud(place + vec3(0.0, 2.5 * span, 0.0)), 3.0 * span);
}

// The weights of the octaves for one angle to the light.
vec3 octavePhases(float cosine) {
    return vec3(
        0.35 * henyeyGreenstein(cosine, 0.9) + 0.5 * henyeyGreenstein(cosine, 0.6) + 0.15 * henyeyGreenstein(cosine, -0.3),
        0.6 * henyeyGreenstein(cosine, 0.55) + 0.04,
        0.5 * henyeyGreenstein(cosine, 0.2) + 0.12);
}

// The share of the key light's irradiance that a place scatters to the viewer, and the share of its ambient light that
// comes from above. The rest comes from below, so a cloud under an even sky neither gains nor loses light.
vec2 cloudScattering(vec3 place, float inside, float footprint, vec3 phases) {
    float toLight = depthToLight(place, inside, footprint);
    float toSky = depthToSky(place);
    float direct = phases.x * exp(-toLight) + phases.y * exp(-0.22 * toLight);
    // Light takes many bounces to turn round, so the thin fringe of a cloud sends back less than its body.
    float body = 1.0 - 0.6 * exp(-0.35 * (toLight + toSky) - 0.6 * cloudExtinction * max(inside, 0.0));
    float slanting = toLight * max(light.y, 0.12);
    float sheet = 0.25 * max(light.y + 0.03, 0.0) / (1.0 + 0.11 * min(slanting, toSky));
    float heap = phases.z * body / (1.0 + 0.13 * toLight);
    float closed = max(sheetness, cloudCoverage * cloudCoverage);
    return vec2(direct + mix(heap, max(sheet, heap * exp(-0.1 * toLight)), closed), 0.3 + 0.55 / (1.0 + 0.12 * toSky));
}
