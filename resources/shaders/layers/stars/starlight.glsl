// Sums the Gaussian splats of Starlight.java. 
uniform float gridCells;
// Where each cell's entries begin; the next cell's beginning is its end.
uniform sampler2D cellStarts;
// The number of a splat.
uniform sampler2D cellEntries;
// Two texels for each splat: its centre and sigma, and its peak radiance.
uniform sampler2D splats;

#include "layers/shared/list.glsl"

vec3 starlight(vec3 direction) {
    const float CUTOFF_SQUARED = 3.6 * 3.6;
    ivec3 at = ivec3(clamp((direction + 1.0) / 2.0 * gridCells, 0.0, gridCells - 1.0));
    int cell = (at.x * int(gridCells) + at.y) * int(gridCells) + at.z;
    int end = int(item(cellStarts, cell + 1).r);
    vec3 sum = vec3(0.0);
    for (int entry = int(item(cellStarts, cell).r); entry < end; entry++) {
        int splat = 2 * int(item(cellEntries, entry).r);
        vec4 shape = item(splats, splat);
        vec3 sigmas = (direction - shape.xyz) / shape.w;
        sum += max(0.0, exp(-dot(sigmas, sigmas) / 2.0) - exp(-CUTOFF_SQUARED / 2.0)) * item(splats, splat + 1).rgb;
    }
    return sum;
}
