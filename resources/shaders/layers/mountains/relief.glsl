// The shape of the land, from the log-polar tables of Relief.java. Heights are kilometres over the valley floor.
uniform sampler2D heights;
uniform sampler2D surface;
uniform sampler2D firstHits;
uniform float peakHeight;
uniform float steepest;
uniform float footDistance;
uniform float viewpoint;
uniform float ruggedness;
uniform float treeLine;
uniform float pattern;

// As in PolarGrid.java.
const float INNER_RADIUS = 0.2;
const float GRID_ASPECT = 11.0 / 16.0;
const float OUTER_RADIUS = 15.0;
// The angle across a cell.
const float CELL = 2.0 * PI / 1536.0;
// Crags are noise on the same grid. Whole tiles of it go round, so it closes behind the viewer.
const float CRAGS_AROUND = 20.0 * RIPPLE_CELLS;
const float TREE_SPACING = 0.011;
const float MISSED = 1e6;
const int MOST_STEPS = 400;
#if defined(SAND) || defined(FACETS)
// A clean crest shows every step in its shadow.
const int SHADOW_RAY_STEPS = 128;
#else
const int SHADOW_RAY_STEPS = 40;
#endif

// Both coordinates count turns, so that a step in either is equally long on the ground.
vec2 onGrid(vec2 level) {
    float radius = max(length(level) / (INNER_RADIUS * footDistance), 1e-3);
    return vec2(safeAtan(level.x, level.y) + PI, log(radius)) / (2.0 * PI);
}

vec2 inTable(vec2 grid) {
    return vec2(grid.x, clamp(grid.y / GRID_ASPECT, 0.001, 0.999));
}

// As a share of the peaks' height.
float reliefAt(vec2 grid) {
    return textureLod(heights, inTable(grid), 0.0).r;
}

float cragginess(float share) {
#ifdef SAND
    return 0.0;
#else
    return ruggedness * ruggedness * min(1.0, 2.0 * peakHeight / footDistance) * ease(0.5 * treeLine, treeLine + 0.25, share);
#endif
}

// With the crags and trees that roughen a skyline.
float landHeight(vec2 level, float radius, vec2 grid) {
    float share = reliefAt(grid);
    float crags = ripple(grid * CRAGS_AROUND).x * cragginess(share) * 0.2 * radius * 2.0 * PI / CRAGS_AROUND;
    float wooded = ease(0.0, 0.03, share) * ease(0.0, 0.15, treeLine - share);
    float trees = ripple(level / TREE_SPACING).x * wooded * min(0.003, 0.6 * CELL * radius) * resolved(radius * CELL * 0.3 / TREE_SPACING);
    return peakHeight * share + crags + trees;
}

// A ray as it passes over the ground. Its distances are level ones, and it can only meet a slope from "start" to "end".
struct LandRay {
    vec2 heading;
    float across;
    float slope;
    float toFloor;
    float start;
    float end;
};

LandRay landRay(vec3 direction) {
    float across = max(length(direction.xz), 1e-6);
    vec2 heading = direction.xz / across;
    float slope = direction.y / across;
    float discriminant = slope * slope - 2.0 * viewpoint / EARTH_RADIUS;
    float toFloor = slope < 0.0 && discriminant > 0.0 ? 2.0 * viewpoint / (sqrt(discriminant) - slope) : MISSED;
    float turn = onGrid(heading).x;
    ivec2 size = textureSize(firstHits, 0);
    float radius = texelFetch(firstHits, min(ivec2(vec2(turn, 0.5 + 0.5 * direction.y) * vec2(size)), size - 1), 0).r;
    float end = min(toFloor, OUTER_RADIUS * footDistance);
    return LandRay(heading, across, slope, toFloor, min(radius, end), end);
}

float heightOfRay(LandRay ray, float radius) {
    return viewpoint + radius * (ray.slope + radius / (2.0 * EARTH_RADIUS));
}

// The distance at which a ray meets the land, or MISSED.
float traceLand(vec3 direction) {
    LandRay ray = landRay(direction);
    float turn = onGrid(ray.heading).x;
    float radius = ray.start;
    float closing = max(0.1, steepest - ray.slope);
    float lastRadius = radius;
    float lastClearance = 1e-6;
    float clearance;
    int steps = 0;
    do {
        vec2 grid = vec2(turn, log(radius / (INNER_RADIUS * footDistance)) / (2.0 * PI));
        clearance = heightOfRay(ray, radius) - landHeight(ray.heading * radius, radius, grid);
        if (clearance > 0.0) {
            lastRadius = radius;
            lastClearance = clearance;
            radius = min(ray.end, radius + max(clearance / closing, CELL * radius * (0.6 + 0.01 * float(steps))));
        }
    } while (clearance > 0.0 && lastRadius < ray.end && ++steps < MOST_STEPS);
    radius = clearance > 0.0 ? ray.toFloor : mix(lastRadius, radius, lastClearance / (lastClearance - clearance));
    return min(radius / ray.across, MISSED);
}

// How far the ray from a place to the key light clears the land, as the least angle. "along" is its first step.
float lightClearance(vec2 level, float height, float along, int count) {
    vec3 toLight = lightAt(vec3(level.x, 0.0, level.y));
    float growth = pow(8.0 * footDistance / along, 1.0 / float(count));
    float least = 1.0;
    float rayHeight;
    int steps = 0;
    do {
        rayHeight = height + along * (toLight.y + along / (2.0 * EARTH_RADIUS));
        least = min(least, (rayHeight - peakHeight * reliefAt(onGrid(level + along * toLight.xz))) / along);
        along *= growth;
    } while (least > -0.08 && rayHeight < 1.6 * peakHeight && ++steps < count);
    return least;
}

// How much of the key light reaches a place on the land.
float castShadow(vec2 level, float height) {
    float cell = CELL * max(length(level), INNER_RADIUS * footDistance);
    return ease(-0.012, 0.012, lightClearance(level, height + 0.25 * cell, 1.5 * cell, SHADOW_RAY_STEPS));
}

// The integral of a ramp from shadow to light over the clearance, whose ends are this angle from 0.
const float PENUMBRA = 0.025;

float litIntegral(float clearance) {
    return square(clamp(clearance + PENUMBRA, 0.0, 2.0 * PENUMBRA)) / (4.0 * PENUMBRA) + max(clearance - PENUMBRA, 0.0);
}

// The share of the air before a place that the land leaves in the key light. The clearance is taken to run straight
// between the places, or each would draw a copy of the skyline in the air.
float litAir(vec3 direction, float t) {
    // The last stretch may be a partial one, so that the result does not jump where their number changes.
    float stretches = clamp(t / (0.1 * footDistance), 1.0, 4.0);
    float lit = 0.0;
    float last = 0.0;
    float index = 0.0;
    do {
        vec3 place = placeAlong(direction, 0.97 * t * min(1.0, index / stretches));
        float clearance = lightClearance(place.xz, place.y - altitude + viewpoint, 0.2 * footDistance, 12);
        clearance = clamp(clearance, -0.08, 0.08);
        float apart = abs(clearance - last) < 1e-3 ? 1e-3 : clearance - last;
        lit += index > 0.0 ? min(1.0, stretches - index + 1.0) * (litIntegral(last + apart) - litIntegral(last)) / apart : 0.0;
        last = clearance;
    } while (index++ < stretches);
    return lit / stretches;
}
