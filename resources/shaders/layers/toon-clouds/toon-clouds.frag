// Clouds of overlapping puffs, composited from the nearest. PuffGrid.java lists those that a direction can meet.
// A puff is shaded mostly by the normals of the larger forms that it sits on, so the borders between tones follow the
// outlines of small puffs around the large forms. The coefficients are chosen for looks.
#include "passes/layer.glsl"
#include "layers/shared/cells.glsl"
#include "layers/shared/noise.glsl"

// The first entry of each cell.
uniform sampler2D cellStarts;
// The number of a puff.
uniform sampler2D cellEntries;
// Four texels for each puff, which Puff.java describes.
uniform sampler2D puffs;
uniform vec3 pattern;
uniform vec3 light;
uniform vec3 drift;
uniform float streaks;
uniform float tones;
uniform float shade;
uniform float rim;
uniform float painterly;
uniform float facets;
uniform float haze;
uniform vec3 litColor;
uniform vec3 midColor;
uniform vec3 shadowColor;
uniform vec3 rimColor;
uniform vec3 hazeColor;

const int CELLS = 96;
// In radians. Wider edges would swell the clouds, and leave the margin of PuffGrid.java.
const float WIDEST_EDGE = 0.003;

const vec3 BRUSH_AXIS = vec3(0.3, 0.932, 0.2);

#include "layers/toon-clouds/puff.glsl"

ivec2 entriesAt(vec3 direction) {
    ivec2 cell = cellOf(direction, float(CELLS));
    int index = cell.y * CELLS + cell.x;
    return ivec2(item(cellStarts, index).r, item(cellStarts, index + 1).r);
}

// From 0 in shadow through 0.5 for the middle colour to 1 in the light.
float toneOf(float shading, float blur) {
    float lit = ease(-blur, blur, shading);
    float middle = ease(-blur, blur, shading + 0.27);
    float brightest = ease(-blur, blur, shading - 0.2);
    return tones < 2.5 ? ease(-blur, blur, shading + 0.1) : 0.4 * middle + (tones < 3.5 ? 0.6 * lit : 0.4 * lit + 0.2 * brightest);
}

// Colours are mixed as their square roots, in which steps look even.
vec3 colorOf(float tone) {
    return mix(mix(sqrt(shadowColor), sqrt(midColor), min(1.0, 2.0 * tone)), sqrt(litColor), max(0.0, 2.0 * tone - 1.0));
}

// How much of a direction is covered by the clouds that are no farther than a range.
float coverageWithin(vec3 direction, float range, float edge) {
    ivec2 entries = entriesAt(direction);
    float covered = 0.0;
    for (int entry = entries.x; entry < entries.y && covered < 1.0; entry++) {
        Puff puff = puffAt(entry);
        covered = max(covered, puff.range > range ? 0.0 : ease(-edge, edge, hit(puff, direction).inside));
    }
    return covered;
}

// High cloud, as strokes of a dry brush on a dome.
vec4 cirrus(vec3 direction) {
    float reach = 1.7 / (max(direction.y, 0.0) + 0.45);
    vec2 point = mat2(0.94, 0.34, -0.34, 0.94) * (direction.xz * reach - 0.15 * drift.xz) + pattern.xy;
    point.y += 0.3 * simplex(0.33 * point);
    float footprint = 0.6 * texelAngle * reach * reach;
    float fibres = 0.22 * simplex(point * vec2(1.1, 15.0)) + 0.13 * simplex(point * vec2(3.0, 50.0)) * ease(0.02, 0.007, footprint);
    float density = simplex(point * vec2(0.36, 1.5) + 7.0) + fibres - 1.35 + streaks * (1.9 - 0.9 * streaks);
    float blur = min(0.1, 7.0 * footprint) + 0.15 * painterly;
    float alpha = 0.22 * ease(-0.25, 0.2, density) + 0.25 * ease(-blur, blur, density) + 0.35 * ease(-blur, blur, density - 0.17);
    vec3 color = mix(mix(sqrt(hazeColor), sqrt(midColor), 0.6), sqrt(litColor), ease(0.0, 0.45, density));
    return alpha * alpha * ease(0.1, 0.35, direction.y) * min(1.0, 10.0 * streaks) * vec4(color * color, 1.0);
}

vec4 cumulus(vec3 direction) {
    float edge = min(0.7 * texelAngle, WIDEST_EDGE);
    // Noise bends the rays, so that no outline is a true arc. Brush marks are long across a tilted axis.
    float organic = 1.0 - facets;
    vec3 level = direction * vec3(1.0, 1.5, 1.0);
    vec2 wobble = vec2(simplex(26.0 * level + pattern), simplex(75.0 * level + pattern.yzx));
    vec3 stroked = direction + 1.8 * dot(direction, BRUSH_AXIS) * BRUSH_AXIS + 0.004 * wobble.x;
    float dab = simplex(11.0 * stroked + pattern.zxy);
    float bristle = simplex(36.0 * stroked + pattern) + 0.45 * simplex(90.0 * (stroked + 1.5 * dot(direction, BRUSH_AXIS) * BRUSH_AXIS));
    // Three loads of the brush, with ragged borders between them.
    float load = dab + 0.38 * bristle;
    float brush = painterly * (ease(0.17, 0.27, load) - ease(-0.17, -0.27, load) + 0.12 * bristle);
    vec3 sideways = vec3(direction.z, 0.0, -direction.x) + direction.y * vec3(0.6, 0.0, 0.6);
    // The wind tears the clouds overhead, which would otherwise be round.
    vec3 torn = ease(0.3, 0.7, direction.y) * (0.014 * simplex(direction * vec3(6.0, 9.0, 15.0) - pattern) + 0.004 * wobble.x) * vec3(1.0, 0.0, 0.3);
    vec3 ray = normalize(direction + organic * (torn +0.0022 * wobble.x * (sideways + vec3(0.0, 0.5, 0.0)) + 0.0005 * wobble.y * (vec3(0.0, 1.0, 0.0) - sideways))
        + 0.0032 * painterly * bristle * sideways);

    // As in a drawing, the light comes mostly from the side and above, wherever the sun is.
    float facing = dot(light, direction);
    vec3 across = light - facing * direction;
    // The lift fades near the sun and under the horizon, or it would cancel the light at a point there.
    float lift = (0.3 + 0.5 * max(light.y, 0.0)) * mix(1.0, length(across), facing > 0.0 ? 1.0 : ease(0.0, -0.2, direction.y));
    vec3 raised = across + lift * (vec3(0.0, 1.0, 0.0) - direction.y * direction);
    raised /= sqrt(dot(raised, raised) + 0.02);
    vec3 key = raised - (0.15 * facing + 0.4 * min(facing, 0.0) * (1.0 - dot(raised, raised)) - 0.25 * min(direction.y, 0.0)) * direction;
    float bias = 0.42 - shade - 0.03 * facing - 0.14 * ease(0.5, 1.0, facing) * ease(0.7, 0.2, light.y) + 0.11 * brush + 0.1 * organic * (abs(wobble.x) + 0.4 * abs(wobble.y) - 0.5);

    ivec2 entries = entriesAt(ray);
    float alpha = 0.0;
    float unpainted = 1.0;
    float nearest = 1e9;
    // The tone, the range and the shading, weighted by the fourth.
    vec4 sum = vec4(0.0);
    int entry = entries.x;
    while (entry < entries.y && unpainted > 0.004) {
        // The search is a loop of its own, so that a software driver's lanes shade their hits together.
        Puff puff = puffAt(entry++);
        while (entry < entries.y && !mayHit(puff, ray, edge)) {
            puff = puffAt(entry++);
        }
        Hit at = hit(puff, ray);
        vec4 form = item(puffs, puff.texel + 2);
        float span = puff.radius / (length(puff.centre) * puff.stretch);
        float own = dot(at.normal, key);
        float shading = bias + form.w + dot(form.xyz, key) * (1.0 - 0.4 * facets) + mix(puff.relief, 0.5, facets) * own;
        shading = mix(shading, 0.3 * shading - 0.25, at.base);
        float blur = min(0.1, edge * puff.relief / span) + 0.002 + painterly * (0.085 + 0.085 * dab);
        float tone = mix(toneOf(shading, blur), clamp(0.62 + 0.95 * shading, 0.0, 1.0), 0.8 * facets);
        float covered = ease(-edge, edge, at.inside);
        // A painter loses the edge on a puff's dark side.
        float lost = 0.3 * span * min(1.0, 1.5 * painterly) * organic * ease(0.6, -0.2, own);
        float weight = unpainted * ease(-edge, edge + lost, at.inside);
        sum += weight * vec4(tone, puff.range, shading, 1.0);
        unpainted -= weight;
        alpha = max(alpha, covered);
        nearest = covered > 0.0 && nearest > 1e8 ? puff.range : nearest;
    }
    if (sum.w <= 0.0) {
        return vec4(0.0);
    }
    sum /= sum.w;
    // Paint is never flat: each dab keeps a little of the shading within its tone.
    vec3 color = colorOf(mix(sum.x, clamp(0.62 + 0.7 * sum.z + 0.06 * brush, 0.0, 1.0), 0.3 * painterly));

    float backlit = ease(0.2, 1.0, facing);
    float rimWidth = rim * (0.004 + 0.012 * backlit) * (1.0 + 0.5 * wobble.x * organic) * (0.4 + 2.0 / (2.0 + sum.y));
    float rimmed = 1.0 - coverageWithin(normalize(ray + rimWidth * raised), nearest, edge);
    color = mix(color, sqrt(rimColor), rimmed * min(1.0, 3.0 * rim) * (0.6 + 0.4 * backlit));

    // The haze is thickest along the horizon, so a tower's top stays clear while its foot dissolves.
    float thickness = haze * min(sum.y, 14.0 + 0.3 * sum.y) * (0.008 + 0.11 * exp(-13.0 * abs(direction.y)));
    color = mix(sqrt(hazeColor), color, exp(-thickness));
    return alpha * vec4(color * color, 1.0);
}

vec4 paint(vec3 direction) {
    vec4 near = cumulus(direction);
    return near + (1.0 - near.a) * cirrus(direction);
}
