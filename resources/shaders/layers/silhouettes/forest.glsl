// Conifers on the row's hills.

const int TREE_SAMPLES = 4;

// The share of a texel that a conifer covers. "at" is measured from its tip, with y downward.
float conifer(vec2 at, float tall, vec4 random) {
    float tiers = 7.0 + 4.0 * random.z;
    // Boughs droop, and those on the two sides are out of step.
    float droop = 0.45 * abs(at.x) / tall;
    float phase = at.x > 0.0 ? 0.35 * random.w : 0.0;
    float covered = 0.0;
    for (int index = 0; index < TREE_SAMPLES; index++) {
        float down = max(0.0, at.y + texel * ((float(index) + 0.5) / float(TREE_SAMPLES) - 0.5)) / tall;
        float tier = tiers * pow(max(down - droop, 1e-4), 0.8) + phase;
        float bough = 0.9 + 0.14 * sin(floor(tier) * 2.4 + 40.0 * random.w + sign(at.x));
        float halfWidth = tall * (0.21 + 0.06 * random.w) * min(down, 1.0) * (0.48 + 0.62 * bough * fract(tier));
        covered += within(halfWidth, at.x);
    }
    return covered / float(TREE_SAMPLES);
}

Mark markOf(Row row, vec2 at) {
    float rise = height * (0.75 + 0.25 * row.nearness);
    float tallest = height * 0.14 * exp2(1.6 * row.nearness * row.nearness + 1.3 * row.nearness);
    float ground = row.foot + rise * profileAt(row, at.x).x;
    float coverage = underProfile(row, at, rise);
    if (coverage < 1.0 && at.y < ground + 1.3 * tallest + texel) {
        // The trees keep their places as the height changes, so a taller forest is a denser one.
        float cells = floor(1700.0 * exp2(-1.6 * row.nearness * row.nearness - 1.3 * row.nearness));
        float spacing = 2.0 * PI / cells;
        int reach = int(min(8.0, ceil((0.3 * tallest + 0.5 * texel) / spacing)));
        for (int neighbour = -reach; neighbour <= reach; neighbour++) {
            float cell = floor(at.x / spacing) + float(neighbour);
            vec4 random = randomOf(row, mod(cell + 0.5, cells), 1);
            float x = (cell + random.x) * spacing;
            // Trees grow in stands, with lower ones between.
            float stand = 0.5 + 0.5 * sin(9.0 * profileAt(row, 3.0 * x).x);
            float tall = min(tallest, 12.0 * spacing) * (0.42 + 0.58 * random.y * random.y * random.y) * (0.5 + 0.5 * stand);
            float tip = row.foot + rise * profileAt(row, x).x + 0.85 * tall;
            coverage = max(coverage, conifer(vec2(at.x - x, tip - at.y), tall, random));
        }
    }
    float depth = (mix(ground, row.foot + 0.6 * rise, 0.4) + 0.5 * tallest - at.y) / mistDepth(rise + tallest);
    return Mark(coverage, depth, 0.0, 0.0);
}
