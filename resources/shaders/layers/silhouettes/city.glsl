// A skyline: in each row, low blocks before towers. The row's profile says where the downtowns are.
uniform float windows;
uniform float streets;
uniform vec3 lightColor;

// The share of a span, centred on "at", that lies in stripes of a width centred on each whole number.
float stripes(float at, float width, float span) {
    vec2 ends = at + 0.5 * width + vec2(-0.5, 0.5) * span;
    vec2 integral = floor(ends) * width + min(fract(ends), width);
    return (integral.y - integral.x) / span;
}

// Panes, ribbons or upright strips, lit floor by floor. "at" is measured from the foot of the building's middle.
float litWindows(Row row, vec2 at, float halfWidth, float storey, float building, vec4 style) {
    float columns = max(2.0, round(2.0 * halfWidth / storey * (0.8 + 0.5 * style.x)));
    vec2 pitch = vec2(1.7 * halfWidth / columns, storey);
    vec2 grid = vec2(at.x + 0.85 * halfWidth, at.y) / pitch - 0.5;
    vec2 pane = style.y < 0.22 ? vec2(1.0, 0.3) : style.y < 0.4 ? vec2(0.3, 0.85) : vec2(0.52, 0.48);
    vec2 span = texel / pitch;
    vec2 cell = max(round(grid), 0.0);
    vec4 room = randomOf(row, building * 4099.0 + cell.y * 31.0 + cell.x, 5);
    float order = fract(0.55 * room.x + randomOf(row, building * 4099.0 + cell.y, 6).x);
    float share = pow(max(windows, 1e-6), 0.6 + 1.6 * style.z);
    float lit = clamp((1.05 * share - order) / 0.05, 0.0, 1.0) * (0.3 + 0.7 * room.y);
    // Windows finer than a texel become their mean.
    lit = mix(lit, 0.65 * share, ease(0.8, 1.8, max(span.x, span.y)));
    return lit * stripes(grid.x, pane.x, span.x) * stripes(grid.y, pane.y, span.y) * within(0.85 * halfWidth, at.x) * below(at.y, 0.0);
}

// Setbacks, a slanted roof or a spire, and an antenna. "at" is measured from the middle of the main roof.
float roof(vec2 at, float halfWidth, float tall, vec4 style) {
    float riser = min(0.09 * tall, halfWidth);
    float covered;
    float top = riser;
    if (style.x < 0.4) {
        top = 1.8 * riser;
        covered = max(within(0.72 * halfWidth, at.x) * below(riser, at.y), within(0.4 * halfWidth, at.x) * below(top, at.y));
    } else if (style.x < 0.55) {
        covered = within(halfWidth, at.x) * below(riser * (0.5 + sign(style.y - 0.5) * 0.5 * at.x / halfWidth), at.y);
    } else if (style.x < 0.68 && tall > 6.0 * halfWidth) {
        top = 2.6 * riser;
        covered = within(0.7 * halfWidth * clamp((top - at.y) / (top - 0.6 * riser), 0.0, 1.0), at.x);
    } else {
        top = 0.3 * riser;
        covered = within(0.35 * halfWidth, at.x - (style.y - 0.5) * halfWidth) * below(top, at.y);
    }
    float mast = top + 3.5 * riser * max(0.0, style.z - 0.4) / 0.6;
    return max(covered, within(0.045 * halfWidth, at.x) * below(mast, at.y) * step(0.4, style.z));
}

// The one building, of "cells" around the horizon, in whose cell a point lies.
Mark building(Row row, vec2 at, float cells, float cell, float rise, int salt) {
    float spacing = 2.0 * PI / cells;
    float number = floor(mod(cell + 0.5, cells));
    vec4 shape = randomOf(row, number, salt);
    float halfWidth = spacing * (0.27 + 0.2 * shape.x);
    float middle = (cell + 0.5) * spacing + (shape.z - 0.5) * (spacing - 2.0 * halfWidth);
    float downtown = profileAt(row, middle).x;
    float tall = rise * (0.2 + 0.8 * downtown * downtown) * (0.35 + 0.75 * shape.y * shape.y);
    vec2 local = vec2(at.x - middle, at.y - row.foot);
    float body = within(halfWidth, local.x) * below(tall, local.y);
    float coverage = max(body, roof(local - vec2(0.0, tall), halfWidth, tall, randomOf(row, number, salt + 8)));
    float storey = 0.125 * 2.0 * PI / (row.count * 9.0);
    float light = coverage > 0.0 ? litWindows(row, local, halfWidth, storey, 2.0 * number + float(salt), randomOf(row, number, salt + 10)) : 0.0;
    float shade = 0.7 * shape.w + 0.6 * below(local.x, 0.45 * halfWidth);
    return Mark(coverage, 0.0, coverage * shade, light * below(tall - 0.7 * storey, local.y));
}

// Buildings side by side. A texel may straddle two cells.
Mark terrace(Row row, vec2 at, float cells, float rise, int salt) {
    float first = floor(at.x / (2.0 * PI) * cells - 0.5);
    Mark left = building(row, at, cells, first, rise, salt);
    Mark right = building(row, at, cells, first + 1.0, rise, salt);
    return Mark(min(1.0, left.coverage + right.coverage), 0.0, left.shade + right.shade, left.light + right.light);
}

Mark markOf(Row row, vec2 at) {
    float rise = height * (1.0 - 0.1 * row.nearness);
    float ground = below(row.foot, at.y);
    float depth = (row.foot + 0.6 * rise - at.y) / mistDepth(rise);
    if (ground == 1.0 || at.y > row.foot + 1.8 * rise + texel) {
        return Mark(ground, depth, 0.0, 0.0);
    }
    Mark towers = terrace(row, at, 9.0 * row.count, rise, 1);
    Mark blocks = terrace(row, at, 7.0 * row.count + 1.0, 0.42 * rise, 2);
    float coverage = max(ground, blocks.coverage + (1.0 - blocks.coverage) * towers.coverage);
    vec2 marks = vec2(blocks.shade, blocks.light) + (1.0 - blocks.coverage) * vec2(towers.shade, towers.light);
    marks /= max(coverage, 1e-4);
    return Mark(coverage, depth, marks.x, min(marks.y, 1.0));
}

// A grid on level ground, which dims toward the foot of the nearest row.
float streetLight(vec3 direction) {
    const float BLOCKS_PER_EYE_HEIGHT = 1.6;
    float down = max(-direction.y, 1e-3);
    vec2 grid = BLOCKS_PER_EYE_HEIGHT * direction.xz / down + 0.5;
    vec2 span = BLOCKS_PER_EYE_HEIGHT * texelAngle * sqrt(down * down + direction.xz * direction.xz) / (down * down);
    vec2 lines = vec2(stripes(grid.x, 0.018, span.x), stripes(grid.y, 0.018, span.y));
    vec2 glow = exp(-22.0 * abs(grid - round(grid)));
    glow = mix(glow, vec2(1.0 / 11.0), min(4.0 * span, 1.0));
    lines = 0.86 * lines + 0.14 * glow;
    return streets * (lines.x + lines.y - lines.x * lines.y) * ease(0.0, 0.12, -direction.y - sin(spread));
}
