// Strokes of a round brush, composited from the last to the first. StrokeGrid.java lists those that a direction can meet.
#include "passes/layer.glsl"
#include "layers/shared/cells.glsl"

// The first entry of each cell and its end. The six faces lie below one another.
uniform sampler2D cellRanges;
// The number of a segment.
uniform sampler2D cellEntries;
// Two texels for each segment: its start and its stroke's number, and its end.
uniform sampler2D segments;
// Two texels for each stroke: its premultiplied colour, and its radius, softness and opacity.
uniform sampler2D brushes;

const float CELLS = 64.0;
// Half the margin of StrokeGrid.java.
const float WIDEST_EDGE = 0.008;

float coverage(vec3 brush, float fromPath) {
    float edge = min(0.7 * texelAngle, WIDEST_EDGE);
    // The fade is as wide as the softness or a texel. A line that is thinner than a texel is widened and dimmed.
    float middle = brush.x * (1.0 - brush.y / 2.0);
    float drawn = max(middle, edge);
    float halfFade = max(brush.x * brush.y / 2.0, edge);
    return brush.z * middle / drawn * ease(drawn + halfFade, drawn - halfFade, fromPath);
}

vec4 paint(vec3 direction) {
    ivec2 range = ivec2(texelFetch(cellRanges, cellOf(direction, CELLS), 0).xy);
    vec4 sum = vec4(0.0);
    float uncovered = 1.0;
    float stroke = -1.0;
    float covered = 0.0;
    for (int entry = range.x; entry < range.y; entry++) {
        int segment = 2 * int(item(cellEntries, entry).r);
        vec4 from = item(segments, segment);
        vec3 along = item(segments, segment + 1).xyz - from.xyz;
        float share = clamp(dot(direction - from.xyz, along) / (dot(along, along) + 1e-20), 0.0, 1.0);
        if (from.w != stroke) {
            uncovered *= 1.0 - covered;
            stroke = from.w;
            covered = 0.0;
        }
        // A stroke covers as much as its nearest segment does, so it gets no darker where it crosses itself.
        float more = max(0.0, coverage(item(brushes, 2 * int(stroke) + 1).xyz, distance(direction, from.xyz + share * along)) - covered);
        sum += uncovered * more * item(brushes, 2 * int(stroke));
        covered += more;
    }
    return sum;
}
