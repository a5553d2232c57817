// The light inside a cloud. Single scattering is marched. Higher orders follow Wrenninge's octaves, and the deepest
// follow the diffusion law of a slab, by which light falls off as one over the depth and not exponentially.

const int DETAILED_LIGHT_STEPS = 3;
const int LIGHT_STEPS = 4;

// The optical depth of a stretch around a place. A long stretch sees the edge blurred.
float stretchDepth(vec3 place, float detail, float span, float edge) {
    float water;
    float inside = coarseCloud(place, water) + detail;
    return cloudExtinction * sqrt(water) * span * square(clamp(0.67 + inside / (min(0.6 * span, 0.5 * cloudSlope) + edge), 0.0, 1.0));
}

// The optical depth toward the key light.
float depthToLight(vec3 place, float footprint, float edge) {
    vec3 toLight = lightAt(place);
    float span = max(0.00027 * cloudPeriod, 0.5 * footprint);
    float from = 0.0;
    float depth = 0.0;
    // Bounds that the compiler cannot see keep these as loops, which a software driver leaves where no ray is in a cloud.
    int unseen = int(span < 0.0);
    for (int index = unseen; index < DETAILED_LIGHT_STEPS; index++) {
        vec3 next = place + (from + 0.5 * span) * toLight;
        depth += stretchDepth(next, cloudDetail(next, max(footprint, 0.3 * span)), span, edge);
        from += span;
        span *= 2.1;
    }
    for (int index = unseen; index < LIGHT_STEPS; index++) {
        depth += stretchDepth(place + (from + 0.5 * span) * toLight, 0.0, span, edge);
        from += span;
        span *= 2.1;
    }
    return depth;
}

// The optical depth straight up.
float depthToSky(vec3 place, float edge) {
    float span = 0.14 * cloudDepth;
    return stretchDepth(place + vec3(0.0, 0.5 * span, 0.0), 0.0, span, edge)
        + stretchDepth(place + vec3(0.0, 2.5 * span, 0.0), 0.0, 3.0 * span, edge);
}

// The weights of the octaves for one angle to the light.
vec3 octavePhases(float cosine) {
    return vec3(
        0.35 * henyeyGreenstein(cosine, 0.9) + 0.5 * henyeyGreenstein(cosine, 0.6) + 0.15 * henyeyGreenstein(cosine, -0.3),
        0.5 * henyeyGreenstein(cosine, 0.55) + 0.07,
        0.3 * henyeyGreenstein(cosine, 0.2) + 0.055);
}

#ifdef DECK
// How much of a place lies in the open, as seen from a direction at two scales: 0 for a level base.
float reliefToward(vec3 place, vec3 toward, float footprint) {
    float water;
    float near = 0.03 * rollWidth + footprint;
    float far = 0.14 * rollWidth + footprint;
    float here = coarseCloud(place, water);
    float broad = (here - coarseCloud(place + far * toward, water)) / far;
    float fine = (cloudDetail(place, footprint) - cloudDetail(place + near * toward, footprint)) / near;
    return broad + 0.25 * fine;
}

// The share of the daylight that diffuses down to a place. Low-hanging cloud has the most above it, and is darkest.
float diffusedShare(vec3 place, float footprint) {
    vec2 point = inRolls(place);
    float cells = footprint / rollWidth;
    float vigour = vigourAt(place);
    float thickness = 0.3 * rollsAt(place) + 0.16 * (vigour + cloudThreshold);
    float amplitude = 0.15;
    // The pattern shifts with height, or it would run down the sides of the rolls as streaks.
    vec2 rise = vec2(0.9, -0.5) * place.y / rollWidth;
    point = NEXT_ROLL * point;
    for (int octave = 0; octave < 4; octave++) {
        vec4 noise = ripple(point);
        point = NEXT_ROLL * point + 0.17 * noise.xw + 4.0 * rise;
        rise *= -2.0;
        cells *= 2.236;
        thickness += amplitude * resolved(2.236 * cells) * ripple(point).x;
        amplitude *= 0.52;
    }
    thickness += (cloudBase - 0.5 * rollDepth - min(place.y, cloudBase + 0.3 * rollDepth)) / (rollDepth + 0.25 * rollWidth);
    // A storm is thickest over the viewer, whatever the seed.
    thickness += 0.9 * deckGloom * exp(-square(length(place.xz) / (2.0 * rollWidth)));
    float relief = reliefToward(place, normalize(vec3(light.x, 0.0, light.z) + 1e-6), footprint);
    float share = deckTransmission * exp((1.15 + 0.2 * deckGloom) * (0.9 * clamp(relief, -1.2, 1.2) - thickness));
    // The clouds thin out toward a gap.
    share += 0.25 * square(ease(0.9, -0.3, vigour));
    return share / (1.0 + 0.5 * share);
}
#endif

// The share of the key light's irradiance that a place scatters to the viewer, and the share of its ambient light that
// comes from above. The rest comes from below, so a cloud under an even sky neither gains nor loses light.
vec2 cloudScattering(vec3 place, float inside, float bulge, float footprint, vec3 phases) {
    // A billow that stands out sees more of the light than the crease beside it.
    float exposed = clamp(bulge / (billowHeights().y + 1e-6), -0.8, 0.5);
    float edge = cloudEdge(place.y);
    float toLight = depthToLight(place, footprint, edge);
    float toSky = depthToSky(place, edge);
    float direct = phases.x * exp(-toLight) + phases.y * exp(-0.3 * toLight);
    // Light takes many bounces to turn round, so the thin fringe of a cloud sends back less than its body.
    float body = 1.0 - 0.6 * exp(-0.35 * (toLight + toSky) - 0.6 * cloudExtinction * max(inside, 0.0));
    float slanting = toLight * max(light.y, 0.12);
    float sheet = 0.25 * max(light.y + 0.03, 0.0) / (1.0 + 0.3 * min(slanting, toSky));
    // It also escapes through the base, which is why bases are dark.
    float leaking = mix(1.0 / (1.0 + 0.07 * toSky * max(light.y, 0.0)), 1.0, ease(0.0, 0.3 * cloudDepth, place.y - cloudBase));
    float heap = 0.9 * phases.z * body * pow(1.0 + 0.13 * toLight, -1.35) * leaking * (1.0 + 0.7 * exposed);
    float closed = max(sheetness, cloudCoverage * cloudCoverage);
    vec2 shares = vec2(direct + mix(heap, max(sheet, heap * exp(-0.1 * toLight)), closed), (0.3 + 0.5 / (1.0 + 0.12 * toSky)) * (1.0 + 0.4 * exposed));
#ifdef DECK
    float diffused = diffusedShare(place, footprint);
    float sunward = diffused * max(light.y, 0.0) * (0.17 + 1.0 * phases.z);
    float sheltered = deckWeight * ease(cloudBase + 0.5 * cloudDepth, cloudBase + 0.1 * cloudDepth, place.y);
    shares = mix(shares, vec2(direct + max(sunward, heap * exp(-0.2 * toLight)), diffused), sheltered);
#endif
    return shares;
}
