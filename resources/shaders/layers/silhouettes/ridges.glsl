// Hills, peaks and mesas: the row's profile, with a shaded side.

// Straight pieces between random values from -1 to 1.
float zigzag(Row row, float along, int salt) {
    float cell = floor(max(along, 0.0));
    return 2.0 * mix(randomOf(row, cell, salt).x, randomOf(row, cell + 1.0, salt).x, fract(max(along, 0.0))) - 1.0;
}

Mark markOf(Row row, vec2 at) {
    float rise = height * (1.0 - 0.15 * row.nearness);
    float top = row.foot + rise * profileAt(row, at.x).x;
    float down = max(0.0, top - at.y);
    float up = (at.y - row.foot) / rise;
    float shade = 0.0;
#if defined(PEAKS)
    // The divide between light and shade starts at each summit, and wanders down as a spur does.
    float wander = 0.45 * zigzag(row, 6.0 * (up + 4.0), 1) + 0.16 * zigzag(row, 19.0 * (up + 4.0), 2) - 0.25;
    shade = below(profileAt(row, at.x + wander * min(down, 0.3 * rise)).y, 0.0);
#elif defined(MESAS)
    // The divide runs straight down the cliff, and out over the talus. Strata lie at one height in all of a row's mesas.
    float side = profileAt(row, at.x + 0.02 * rise * zigzag(row, 14.0 * (up + 4.0), 1) - 1.1 * max(0.0, down - 0.3 * rise)).y;
    float strata = within(0.02 * rise, (up - 0.62) * rise) + within(0.008 * rise, (up - 0.53) * rise) + within(0.012 * rise, (up - 0.3) * rise);
    shade = below(side, 0.0) * ease(0.0, 0.15, up) + 0.45 * strata;
#endif
    float depth = mix(down, row.foot + 0.75 * rise - at.y, 0.6) / mistDepth(1.4 * rise);
    return Mark(underProfile(row, at, rise), depth, shade, 0.0);
}
