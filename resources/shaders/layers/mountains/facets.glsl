// The land as the flat triangles of Facets.java, or without FACETS as it is.
#ifdef FACETS

// First a triangle near each cell of a polar grid. Then four texels for each triangle: its corners, as x, z, height and
// the triangle across the next edge; and its gradient, its mean height and a random number. Lengths are foot distances.
uniform sampler2D facets;
uniform float facetStrength;

const ivec2 START_CELLS = ivec2(128, 88);
const int MOST_FACETS_CROSSED = 600;

vec4 facetTexel(int facet, int part) {
    return item(facets, START_CELLS.x * START_CELLS.y + 4 * facet + part);
}

float cross2(vec2 a, vec2 b) {
    return a.x * b.y - a.y * b.x;
}

// Walks from a triangle to the one over a place. "share" is the land's height there.
int walkTo(int facet, vec2 place, out float share) {
    int next = facet;
    int steps = 0;
    do {
        facet = next;
        vec4 a = facetTexel(facet, 0);
        vec4 b = facetTexel(facet, 1);
        vec4 c = facetTexel(facet, 2);
        vec3 sides = vec3(cross2(b.xy - a.xy, place - a.xy), cross2(c.xy - b.xy, place - b.xy), cross2(a.xy - c.xy, place - c.xy));
        float least = min(sides.x, min(sides.y, sides.z));
        next = least >= 0.0 ? facet : int(least == sides.x ? a.w : least == sides.y ? b.w : c.w);
        share = dot(sides, vec3(c.z, a.z, b.z)) / (sides.x + sides.y + sides.z);
    } while (next != facet && ++steps < 40);
    return facet;
}

int facetAt(vec2 level, out float share) {
    ivec2 cell = clamp(ivec2(onGrid(level) * float(START_CELLS.x)), ivec2(0), START_CELLS - 1);
    return walkTo(int(item(facets, cell.y * START_CELLS.x + cell.x).r), level / footDistance, share);
}

// Goes from edge to edge, so ridge lines are straight at any size, where the grid's would be scalloped.
float traceFacetedLand(vec3 direction) {
    if (facetStrength < 1.0) {
        return traceLand(direction);
    }
    LandRay ray = landRay(direction);
    float share;
    int facet = facetAt(ray.heading * ray.start, share);
    float radius = ray.start;
    float clearance = max(1e-6, heightOfRay(ray, radius) - peakHeight * share);
    float lastRadius = radius;
    float lastClearance = clearance;
    for (int steps = 0; steps < MOST_FACETS_CROSSED && clearance > 0.0 && radius < ray.end; steps++) {
        vec4 a = facetTexel(facet, 0);
        vec4 b = facetTexel(facet, 1);
        vec4 c = facetTexel(facet, 2);
        // The ray leaves by the edge that runs from its right to its left.
        bvec3 left = greaterThan(vec3(cross2(ray.heading, a.xy), cross2(ray.heading, b.xy), cross2(ray.heading, c.xy)), vec3(0.0));
        vec4 from = !left.x && left.y ? a : !left.y && left.z ? b : c;
        vec4 to = !left.x && left.y ? b : !left.y && left.z ? c : a;
        vec3 exit = mix(from.xyz, to.xyz, clamp(cross2(from.xy, ray.heading) / max(cross2(ray.heading, to.xy - from.xy), 1e-9), 0.0, 1.0));
        lastRadius = radius;
        lastClearance = clearance;
        radius = max(radius, footDistance * dot(exit.xy, ray.heading));
        clearance = heightOfRay(ray, radius) - peakHeight * exit.z;
        facet = int(from.w);
    }
    radius = clearance > 0.0 ? ray.toFloor : mix(lastRadius, radius, lastClearance / (lastClearance - clearance));
    return min(min(radius, ray.toFloor) / ray.across, MISSED);
}

// One colour for a whole triangle, by its height and slope.
Cover coverOfFacet(int facet) {
    vec4 plane = facetTexel(facet, 3);
    vec2 gradient = plane.xy * peakHeight / footDistance;
    vec3 random = fract(plane.w * vec3(1.0, 37.0, 613.0)) - 0.5;
    float share = plane.z + 0.1 * random.x * min(1.0, 8.0 * plane.z);
#ifdef SAND
    vec3 albedo = mix(soil, rock, ease(0.25, 0.5, length(gradient)));
#else
    vec3 albedo = mix(soil, forest, ease(0.03, 0.2, share) * ease(0.0, 0.05, treeLine));
    albedo = mix(albedo, rock, ease(-0.02, 0.02, share - max(treeLine, 0.2) + 0.25 * (length(gradient) - 0.7)) * ease(0.0, 0.02, share));
    albedo = mix(albedo, vec3(0.86, 0.88, 0.91), ease(-0.01, 0.01, share - snowLine) * ease(1.5, 1.4, snowLine));
#endif
    // A slight tilt tells apart the triangles of level ground.
    return Cover(albedo * exp(vec3(0.16, 0.08, 0.04) * random.x), normalOf(gradient + 0.2 * random.yz), 1.0, 0.0);
}

Cover mixed(Cover from, Cover to, float share) {
    return Cover(mix(from.albedo, to.albedo, share), normalize(mix(from.normal, to.normal, share)), mix(from.openness, to.openness, share), mix(from.upright, to.upright, share));
}

// Four rays to the plane of the triangle that was hit antialias its edges.
Cover facetedCoverAt(vec3 direction, float t, vec2 grid, float share, float footprint) {
    float unused;
    int facet = facetAt(direction.xz * t, unused);
    vec3 normal = normalOf(facetTexel(facet, 3).xy * peakHeight / footDistance);
    vec3 right = normalize(vec3(direction.z, 0.0, -direction.x) + vec3(1e-9, 0.0, 0.0));
    vec2 offset = vec2(0.125, 0.375) * texelAngle;
    Cover cover = Cover(vec3(0.0), normal, 1.0, 0.0);
    for (int index = 0; index < 4; index++) {
        vec3 aside = offset.x * right + offset.y * cross(direction, right);
        vec3 place = t * (direction * (1.0 + dot(aside, normal) / max(0.05, -dot(direction, normal))) + aside);
        cover = mixed(cover, coverOfFacet(walkTo(facet, place.xz / footDistance, unused)), 1.0 / float(index + 1));
        offset = vec2(-offset.y, offset.x);
    }
    return facetStrength < 1.0 ? mixed(coverAt(direction, t, grid, share, footprint), cover, facetStrength) : cover;
}
#else
#define traceFacetedLand traceLand
#define facetedCoverAt coverAt
#endif
