// Intersects a ray from the origin with one puff: a flattened sphere or icosahedron, cut off at its floor.
struct Puff {
    int texel;
    vec3 centre;
    float radius;
    float stretch;
    float floorHeight;
    float range;
    float relief;
};

struct Hit {
    // The angle from the outline, which is negative outside.
    float inside;
    vec3 normal;
    // How much of the pixel shows the flat base.
    float base;
};

// The normals of an icosahedron's ten pairs of faces, and their distance from its centre if its corners lie at 1.
const vec3 FACES[10] = vec3[](
    vec3(0.57735, 0.57735, 0.57735), vec3(-0.57735, 0.57735, 0.57735), vec3(0.57735, -0.57735, 0.57735), vec3(0.57735, 0.57735, -0.57735),
    vec3(0.0, 0.35682, 0.93417), vec3(0.0, -0.35682, 0.93417), vec3(0.35682, 0.93417, 0.0), vec3(-0.35682, 0.93417, 0.0),
    vec3(0.93417, 0.0, 0.35682), vec3(0.93417, 0.0, -0.35682));
const float INRADIUS = 0.79465;

Puff puffAt(int entry) {
    int texel = 4 * int(item(cellEntries, entry).r);
    vec4 ball = item(puffs, texel);
    vec4 more = item(puffs, texel + 1);
    return Puff(texel, ball.xyz, ball.w, more.x, more.y, more.z, more.w);
}

bool mayHit(Puff puff, vec3 direction, float edge) {
    vec3 scale = vec3(1.0, puff.stretch, 1.0);
    vec3 ray = direction * scale;
    float t = dot(ray, puff.centre * scale) / dot(ray, ray);
    return distance(t * ray, puff.centre * scale) < puff.radius + edge * t * puff.stretch;
}

vec3 rotated(vec4 quaternion, vec3 v) {
    return v + 2.0 * cross(quaternion.xyz, cross(quaternion.xyz, v) + quaternion.w * v);
}

// The slab method. A plane is its normal over that normal's product with the ray, and the ray's length to it.
Hit facetedHit(Puff puff, vec3 direction, vec3 scale) {
    vec4 turn = normalize(item(puffs, puff.texel + 3));
    vec4 entered = vec4(0.0, 1.0, 0.0, -1e9);
    vec4 before = entered;
    vec4 left = vec4(0.0, -1.0, 0.0, 1e9);
    // The last turn takes the floor, as a slab that reaches above the puff.
    for (int face = 0; face < (facets > 0.0 ? 11 : 0); face++) {
        vec3 normal = face < 10 ? rotated(turn, FACES[min(face, 9)]) * scale : vec3(0.0, 1.0, 0.0);
        float slope = dot(normal, direction);
        slope = slope < 0.0 ? min(slope, -1e-5) : max(slope, 1e-5);
        float middle = dot(normal, puff.centre);
        vec2 ends = (face < 10 ? middle + INRADIUS * puff.radius * vec2(-1.0, 1.0) : vec2(puff.floorHeight, middle + 2.0 * puff.radius)) / slope;
        vec4 near = vec4(normal / slope, min(ends.x, ends.y));
        before = near.w > entered.w ? entered : near.w > before.w ? near : before;
        entered = near.w > entered.w ? near : entered;
        left = max(ends.x, ends.y) < left.w ? vec4(near.xyz, max(ends.x, ends.y)) : left;
    }
    float reach = length(puff.centre);
    float fromCrease = (entered.w - before.w) / (reach * distance(entered.xyz, before.xyz) + 1e-9);
    vec3 normal = -mix(normalize(before.xyz), normalize(entered.xyz), ease(-0.7, 0.7, fromCrease / min(texelAngle, WIDEST_EDGE)));
    return Hit((left.w - entered.w) / (reach * distance(left.xyz, entered.xyz) + 1e-9), normal, 0.0);
}

Hit hit(Puff puff, vec3 direction) {
    vec3 scale = vec3(1.0, puff.stretch, 1.0);
    vec3 ray = direction * scale;
    vec3 centre = puff.centre * scale;
    float t = max(dot(ray, centre) / dot(ray, ray), 1e-3);
    vec3 miss = (t * ray - centre) / puff.radius;
    float off = length(miss) + 1e-6;
    float inside = (1.0 - off) * puff.radius / (t * max(1.0, length(miss * scale) / off));
    vec3 normal = miss - sqrt(max(0.0, 1.0 - off * off)) * direction;

    // Where the ray meets the plane of the floor. That plane is seen from below or not at all.
    float rise = max(direction.y, 1e-4);
    float toFloor = puff.floorHeight / rise;
    vec3 onFloor = toFloor * ray - centre;
    float fromCentre = length(onFloor) + 1e-6;
    vec3 gradient = toFloor * (onFloor * scale - dot(onFloor, ray) / rise * vec3(0.0, 1.0, 0.0)) / fromCentre;
    float insideBase = puff.floorHeight > 0.0 ? (puff.radius - fromCentre) / (length(gradient) + 1e-6) : -1.0;
    float edge = min(0.7 * texelAngle, WIDEST_EDGE);
    if (puff.floorHeight > 0.0 && toFloor > t) {
        float aboveFloor = direction.y - puff.floorHeight / (length(puff.centre) + puff.radius);
        inside = min(min(inside, aboveFloor), insideBase);
    } else if (puff.floorHeight <= 0.0) {
        // The cut slides away as a cloud sinks under the horizon.
        inside = min(inside, direction.y - 4.0 * puff.floorHeight / puff.range);
    }
    Hit faceted = facetedHit(puff, direction, scale);
    return Hit(
        facets > 0.0 ? min(inside, mix(inside, max(faceted.inside, -0.3), facets)) : inside,
        mix(normal, faceted.normal, facets),
        ease(-edge, edge, insideBase) * (1.0 - facets));
}
