// The clouds as a ceiling: its rolls, its clearing and the light that diffuses through it. CloudDeck.java says when.
#ifdef DECK
uniform float deckWeight;
uniform float deckClosure;
uniform float deckTransmission;
uniform float deckGloom;
uniform float deckClearing;
uniform vec3 deckWind;
uniform vec3 deckShift;
uniform float rollWidth;
uniform float rollDepth;

// Whole numbers keep each octave repeating with the first, so that the wind can blow for ever.
const mat2 NEXT_ROLL = mat2(2.0, 1.0, -1.0, 2.0);

// A place in widths of a roll, along the wind and across it.
vec2 inRolls(vec3 place) {
    vec2 level = (toClouds * place).xz / rollWidth;
    return vec2(dot(level, deckWind.xz), dot(level, vec2(deckWind.z, -deckWind.x))) + deckShift.xz;
}

// Rolls lie across the wind, and wander and break up into cells. The deviation is about 1.
float rollsAt(vec3 place) {
    vec2 point = inRolls(place);
    vec4 cells = ripple(NEXT_ROLL * point + 0.6 * place.y / rollWidth);
    vec4 rolls = ripple(vec2(point.x, 0.35 * point.y) + 0.07 * cells.xw);
    return 0.85 * rolls.x + 0.3 * cells.x + 0.25 * rolls.w;
}

// 1 where the sky is open behind the clouds' trailing edge.
float clearingAt(vec3 place) {
    float edge = 60.0 * square(1.0 - deckClearing);
    float upwind = -dot((toClouds * place).xz, deckWind.xz);
    return ease(0.0, 0.15, deckClearing) * ease(-1.0, 1.0, (upwind - edge) / (5.0 + 0.6 * edge));
}

float coverageAt(vec3 place) {
    return cloudCoverage * (1.0 - clearingAt(place));
}
#else
float coverageAt(vec3 place) {
    return cloudCoverage;
}
#endif
