// Clouds of overlapping puffs, composited from the nearest. PuffGrid.java lists those that a direction can meet.
// A puff is shaded mostly by the normals of the larger forms that it sits on, so the borders between tones follow the
// outlines of small puffs around the large forms. The coefficients are chosen for looks.
#include "passes/layer.glsl"
#include "layers/shared/cells.glsl"
#include "layers/shared/list.glsl"
#include "layers/shared/noise.glsl"

// The first entry of each cell.
uniform sampler2D cellStarts;
// The number of a puff.
uniform sampler2D cellEntries;
// Four texels for each puff, which Puff.java describes.
uniform sampler2D puffs;
uniform vec3 pattern;
uniform vec3 light;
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

#include "layers/toon-clouds/puff.glsl"

ivec2 entriesAt(vec3 direction) {
    ivec2 cell = cellOf(direction, float(CELLS));
    int index = cell.y * CELLS + cell.x;
    return ivec2(item(cellStarts, index).r, item(cellStarts, index + 1).r);
}

// From 0 in shadow through 0.5 for the middle colour to 1 in the light.
float toneOf(float shading, float blur) {
    float lit = ease(-blur, blur, shading);
    float middle = ease(-blur, blur, shading + 0.2);
    float deep = ease(-blur, blur, shading + 0.46);
    return tones < 2.5 ? ease(-blur, blur, shading + 0.12) : 0.5 * lit + (tones < 3.5 ? 0.5 * ease(-blur, blur, shading + 0.26) : 0.27 * middle + 0.23 * deep);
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

vec4 paint(vec3 direction) {
    float edge = min(0.7 * texelAngle, WIDEST_EDGE);
    // Noise bends the rays, so that no outline is a true arc. Brush marks are long across a tilted axis.
    float organic = 1.0 - facets;
    vec3 level = direction * vec3(1.0, 1.5, 1.0);
    vec2 wobble = vec2(simplex(26.0 * level + pattern), simplex(75.0 * level + pattern.yzx));
    vec3 stroked = direction + 2.6 * dot(direction, vec3(0.3, 0.93, 0.2)) * vec3(0.3, 0.93, 0.2) + 0.012 * wobble.x;
    float dab = simplex(17.0 * stroked + pattern.zxy);
    float bristle = simplex(62.0 * stroked + pattern) * ease(0.006, 0.002, texelAngle);
    float brush = painterly * (clamp(3.5 * dab + 1.3 * bristle, -1.0, 1.0) * 0.6 + 0.4 * bristle);
    vec3 sideways = vec3(direction.z, 0.0, -direction.x) + direction.y * vec3(0.6, 0.0, 0.6);
    vec3 ray = normalize(direction + organic * (0.0035 * wobble.x * (sideways + vec3(0.0, 0.5, 0.0)) + 0.0014 * wobble.y * (vec3(0.0, 1.0, 0.0) - sideways))
        + 0.005 * brush * sideways);

    // As in a drawing, the light comes mostly from the side and above, wherever the sun is.
    float facing = dot(light, direction);
    vec3 across = light - facing * direction;
    vec3 raised = across + (0.25 + 0.5 * max(light.y, 0.0)) * (vec3(0.0, 1.0, 0.0) - direction.y * direction);
    raised /= sqrt(dot(raised, raised) + 0.08);
    vec3 key = raised - 0.25 * facing * direction;
    float bias = 0.5 - shade - 0.12 * facing + 0.1 * brush + 0.025 * organic * wobble.y;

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
        float shading = bias + form.w + dot(form.xyz, key) * (1.0 - 0.4 * facets) + mix(puff.relief, 0.5, facets) * own - 0.22 * at.base;
        float blur = min(0.1, edge * puff.relief / span) + 0.002 + painterly * (0.1 + 0.08 * wobble.x);
        float tone = mix(toneOf(shading, blur), clamp(0.72 + 0.85 * shading, 0.0, 1.0), 0.8 * facets);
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
    vec3 color = colorOf(sum.x);

    float backlit = ease(0.2, 1.0, facing);
    float rimWidth = rim * (0.004 + 0.012 * backlit) * (1.0 + 0.5 * wobble.x * organic) * (0.4 + 2.0 / (2.0 + sum.y));
    float rimmed = 1.0 - coverageWithin(normalize(ray + rimWidth * raised), nearest, edge);
    color = mix(color, sqrt(rimColor), rimmed * min(1.0, 8.0 * rim));

    // The haze is thickest along the horizon, so a tower's top stays clear while its foot dissolves.
    float thickness = haze * sum.y * (0.02 + 0.13 * exp(-9.0 * abs(direction.y)));
    color = mix(sqrt(hazeColor), color, exp(-thickness));
    return alpha * vec4(color * color, 1.0);
}
