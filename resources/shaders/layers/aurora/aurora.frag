// An aurora as thousands of glowing columns along the magnetic field. A ray's integral through a column has a closed
// form, so nothing is marched. AuroraProgram.java lists the columns that can be seen in each cell of the sky.
// Lengths are kilometres.
#include "passes/layer.glsl"

// Two texels for each: (x, z, radius, strength) and (base, height, softness of the base, strength of the top).
uniform sampler2D columns;
// For each cell, where its part of cellColumns starts.
uniform sampler2D cellStarts;
uniform sampler2D cellColumns;
// The number of cells around the sky and up it.
uniform vec3 cells;
// Shears a direction so that the field is upright.
uniform mat3 toField;
uniform vec3 colour;
uniform vec3 topColour;

// The triweight kernel, which looks like a Gaussian and ends at 1.
vec3 bell(vec3 squared) {
    vec3 rest = max(1.0 - squared, 0.0);
    return rest * rest * rest;
}

// The light of a column's bright foot, of its body and of its top. "ray" is (cosine, sine) of the elevation.
vec3 throughColumn(vec4 place, vec4 shape, vec2 outward, vec2 ray) {
    float across = (place.x * outward.y - place.y * outward.x) / place.z;
    vec3 peaks = shape.x + shape.y * vec3(0.0, 0.0, 0.42);
    vec3 above = dot(place.xy, outward) * ray.y - peaks * ray.x;
    // A steep ray sees the column's thickness in place of its height.
    float thickness = square(place.z * ray.y);
    vec3 lower = shape.y * vec3(0.0, 0.02, 0.42) * ray.x;
    vec3 upper = shape.y * vec3(0.24, 0.75, 0.95) * ray.x;
    float blur = thickness + square(shape.z * ray.x);
    lower = sqrt(lower * lower + blur);
    upper = sqrt(upper * upper + blur);
    above /= mix(lower, upper, step(0.0, above));
    float strength = place.w * shape.y * bell(vec3(across * across)).x / place.z;
    return strength * vec3(0.3, 0.5, shape.w) * bell(above * above) / (lower + upper);
}

vec4 paint(vec3 direction) {
    if (direction.y <= 0.0) {
        return vec4(0.0);
    }
    vec3 inField = normalize(toField * direction);
    float azimuth = safeAtan(inField.x, inField.z);
    vec2 outward = vec2(sin(azimuth), cos(azimuth));
    vec2 ray = vec2(length(inField.xz), inField.y);
    vec2 cell = min(floor(vec2(0.5 + azimuth / (2.0 * PI), sqrt(ray.y)) * cells.xy), cells.xy - 1.0);
    int at = int(max(cell.x, 0.0) + cell.y * cells.x);
    int end = int(item(cellStarts, at + 1).r);
    vec3 sum = vec3(0.0);
    for (int entry = int(item(cellStarts, at).r); entry < end; entry++) {
        int column = 2 * int(item(cellColumns, entry).r);
        sum += throughColumn(item(columns, column), item(columns, column + 1), outward, ray);
    }
    vec3 light = (sum.x + sum.y) * colour + sum.z * topColour;
    // The air dims and yellows what lies low.
    vec3 extinction = exp(-vec3(0.05, 0.065, 0.11) / (direction.y + 0.02)) * ease(0.0, 0.03, direction.y);
    return vec4(light * extinction, 0.0);
}
