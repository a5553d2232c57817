// The billows on a cloud's heap, at three scales of the same Worley noise.

// Whole numbers keep each scale repeating with the weather, so that the wind can blow for ever.
const mat3 LARGE_BILLOWS = mat3(12.0, 3.0, -4.0, -4.0, 12.0, -3.0, 3.0, 4.0, 12.0);
const mat3 MIDDLE_BILLOWS = mat3(24.0, 48.0, 48.0, 48.0, 24.0, -48.0, -48.0, 48.0, -24.0);
const mat3 SMALL_BILLOWS = mat3(108.0, -162.0, 324.0, 324.0, -108.0, -162.0, 162.0, 324.0, 108.0);
const mat2 MOTTLE = mat2(7.0, 4.0, -4.0, 7.0);
// How many of a sheet's patches fit in a period.
const float MOTTLE_CELLS = 300.0;
// The width of a cell at each scale, in periods: the noise has eight cells to a tile.
const vec3 BILLOW_CELLS = 1.0 / (8.0 * vec3(13.0, 72.0, 378.0));
const vec3 BILLOW_HEIGHTS = vec3(0.85, 1.45, 1.15);
// The highest that the noise gets, in cells.
const float BILLOW_PEAK = 0.45;

vec3 billowHeights() {
    return cloudBillows * cloudPeriod * BILLOW_CELLS * BILLOW_HEIGHTS;
}

float smoothMin(float one, float other, float width) {
    float overlap = max(0.0, width - abs(one - other));
    return min(one, other) - overlap * overlap / (4.0 * width + 1e-9);
}

// A sheet is thick and thin in patches of all sizes. They are the weather again, at a smaller scale.
float mottleAt(vec3 place, vec3 at) {
#ifdef SHEET
    float footprint = length(place.xz) * texelAngle;
    float strength = 0.4 * sheetness * cloudBillows.z * resolved(MOTTLE_CELLS * footprint / cloudPeriod);
    return strength * textureLod(weather, MOTTLE * at.xz, 0.0).r;
#else
    return 0.0;
#endif
}

// The heap with its large billows, cut off flat where the rising air begins to condense. "water" is the share of the
// full density there: small clouds and the margins of large ones are thin, so the sky shows through them.
float coarseCloud(vec3 place, out float water) {
    vec3 at = inPattern(place);
    float vigour = vigourAt(place) + mottleAt(place, at);
    float cell = textureLod(billowNoise, LARGE_BILLOWS * at, 0.0).r;
    float billow = billowHeights().x * cell;
    float aboveBase = place.y - cloudBase + mix(0.06, 0.35, sheetness) * billow;
#ifdef DECK
    float hanging = 0.5 + 0.2 * rollsAt(place) + 0.35 * cell;
    aboveBase += rollDepth * min(hanging, 1.0) * ease(-0.6, 1.6, vigour);
#endif
    // A steeper field makes the base sharper and flatter than the sides.
    float heap = cloudHeap(place.y, vigour);
    // A sheet breaks up into cells.
    float fed = ease(-0.1, mix(1.25, 2.1, sheetness), vigour + cell * cloudBillows.z * mix(0.45, 1.0, sheetness) + 0.25 * sheetness);
    water = mix(mix(0.1, 0.004, sqrt(sheetness)), 1.0, fed * mix(1.0, fed, sheetness));
    // Billows shrink away from the heap, or they would float beside it as balls.
    billow -= max(billow, 0.0) * ease(-0.2, -0.75, heap / (billowHeights().x + 1e-6));
    heap += min(heap + 0.1 * billowHeights().x, 0.0) * min(cloudBillows.z, 1.0) * ease(0.15, 0.6, aboveBase / cloudDepth);
#ifdef DECK
    // At full coverage a core runs through the whole deck, deep enough that no billow can pierce it.
    float core = 0.3 * cloudDepth + 2.6 * BILLOW_PEAK * (billowHeights().y + billowHeights().z) - aboveBase;
    heap = mix(heap, max(heap, core - billow), deckClosure * ease(0.0, 2.0, vigour));
#endif
    return smoothMin(heap + billow, aboveBase * (aboveBase > 0.0 ? 1.8 : 1.35), 0.12 * billowHeights().x);
}

// What the smaller billows add, as far as a texel of this width can hold them.
float cloudDetail(vec3 place, float footprint) {
    vec3 at = inPattern(place);
    vec2 cells = cloudPeriod * BILLOW_CELLS.yz;
    vec2 heights = billowHeights().yz * vec2(resolved(footprint / cells.x), resolved(footprint / cells.y));
    float middle = textureLod(billowNoise, MIDDLE_BILLOWS * at, 0.0).r;
    // Low down a cloud evaporates. Its billows turn inside out there, and are drawn out into wisps.
    float wisps = max(sheetness, ease(0.25 * cloudDepth, 0.0, place.y - cloudBase));
    float small = textureLod(billowNoise, SMALL_BILLOWS * at + (0.02 + 0.14 * wisps) * middle, 0.0).r;
    return heights.x * middle * mix(1.0, 0.8, sheetness) + heights.y * mix(small, -1.6 * min(small + 0.1, 0.28), wisps);
}
