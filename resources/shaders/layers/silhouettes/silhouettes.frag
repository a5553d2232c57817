// Rows of flat shapes. They are drawn on a Mercator chart, which keeps shapes true: x is the azimuth in radians from 0 to
// 2 pi, and y is 0 at the horizon.
#include "passes/layer.glsl"

// A line for each row, from Profile.java: the height, the distance into the shaded side, and the row's count of shapes.
uniform sampler2D profiles;
// The sky's colour by azimuth.
uniform sampler2D horizon;
uniform float rows;
uniform float height;
uniform float spread;
uniform vec3 nearColor;
uniform vec3 middleColor;
uniform float fade;
uniform float mist;
uniform float seed;

struct Row {
    // 0 is the nearest.
    int index;
    // From 0 at the horizon to 1 for the nearest of several rows.
    float nearness;
    float foot;
    float count;
};

// What a row shows in a texel.
struct Mark {
    float coverage;
    // From 0 at the row's top to 1 where its mist is thickest.
    float depth;
    float shade;
    // The share of the texel that is a lit window.
    float light;
};

// A texel's width on the chart.
float texel = 0.0;

// Four numbers from 0 to 1 for a cell of a row.
vec4 randomOf(Row row, float cell, int salt) {
    uvec4 bits = (uint(cell) * 7919u + uint(row.index + 8 * salt) * 15485863u + uint(seed) * 2654435761u) + uvec4(1u, 2u, 3u, 4u) * 2246822519u;
    bits = (bits ^ (bits >> 16u)) * 2146121005u;
    bits = (bits ^ (bits >> 15u)) * 2221713035u;
    return vec4((bits ^ (bits >> 16u)) >> 8u) / 16777216.0;
}

vec2 profileAt(Row row, float x) {
    return textureLod(profiles, vec2(x / (2.0 * PI), (float(row.index) + 0.5) / rows), 0.0).rg;
}

// The share of a texel that lies below an edge.
float below(float edge, float at) {
    return clamp(0.5 + (edge - at) / texel, 0.0, 1.0);
}

// The share of a texel within a distance of 0. A line thinner than the texel keeps its light.
float within(float halfWidth, float at) {
    return max(0.0, below(halfWidth, at) - below(-halfWidth, at));
}

// The share of a texel under the row's profile, in two halves so that a cliff's corner is not cut.
float underProfile(Row row, vec2 at, float rise) {
    vec3 tops = row.foot + rise * vec3(profileAt(row, at.x - 0.5 * texel).x, profileAt(row, at.x).x, profileAt(row, at.x + 0.5 * texel).x);
    vec2 reach = sqrt(texel * texel + (tops.xy - tops.yz) * (tops.xy - tops.yz));
    return dot(vec2(0.5), clamp(0.5 + (0.5 * (tops.xy + tops.yz) - at.y) / reach, 0.0, 1.0));
}

// The distance down to the foot of the next row, with some of this row's own rise.
float mistDepth(float rise) {
    return 0.55 * rise + 0.8 * spread / rows;
}

#if defined(CITY)
#include "layers/silhouettes/city.glsl"
#elif defined(FOREST)
#include "layers/silhouettes/forest.glsl"
#else
#include "layers/silhouettes/ridges.glsl"
#endif

// A Bezier curve from the nearest colour past the middle one to the sky's, in roughly even steps to the eye.
vec3 faded(float share, vec3 sky) {
    vec3 root = mix(mix(sqrt(nearColor), sqrt(middleColor), share), mix(sqrt(middleColor), sqrt(sky), share), share);
    return root * root;
}

vec4 paint(vec3 direction) {
    float level = max(length(direction.xz), 1e-4);
    vec2 at = vec2(safeAtan(direction.x, direction.z) + PI, asinh(direction.y / level));
    texel = texelAngle / level;
    vec3 sky = textureLod(horizon, vec2(at.x / (2.0 * PI) + 0.5 / float(textureSize(horizon, 0).x), 0.5), 0.0).rgb;
    vec4 sum = vec4(0.0);
    for (int index = 0; index < int(rows) && sum.a < 1.0; index++) {
        float farness = float(index) / max(rows - 1.0, 1.0);
        float nearness = rows > 1.0 ? 1.0 - farness : 0.0;
        // As on level ground, the rows crowd together toward the horizon.
        float foot = -asinh(tan(spread)) * (1.0 - farness) * (1.0 - 0.6 * farness);
        Row row = Row(index, nearness, foot, texelFetch(profiles, ivec2(0, index), 0).b);
        Mark mark = markOf(row, at);
        float share = fade * farness;
        if (index > 0) {
            float depth = clamp(mark.depth, 0.0, 1.0);
            share *= 1.0 - 0.2 * mark.shade * (1.0 - depth * depth);
            share += (1.0 - share) * mist * (0.25 + 0.6 * share) * depth * depth;
        }
        vec3 colour = faded(share, sky);
#ifdef CITY
        colour = mix(colour, lightColor, mark.light * square(1.0 - share));
#endif
        sum += (1.0 - sum.a) * mark.coverage * vec4(colour, 1.0);
    }
#ifdef CITY
    sum.rgb = mix(sum.rgb, lightColor * sum.a, streetLight(direction));
#endif
    return sum;
}
