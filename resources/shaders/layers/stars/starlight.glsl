// Sums the Gaussian splats of Starlight.java. 
uniform float gridCells;
// Where each cell's entries begin; the next cell's beginning is its end.
uniform sampler2D cellStarts;
// The number of a splat.
uniform sampler2D cellEntries;
// Two texels for each splat: its centre and sigma, and its peak radiance and the length of its points.
uniform sampler2D splats;

float gaussian(vec3 sigmas) {
    const float CUTOFF_SQUARED = 3.6 * 3.6;
    return max(0.0, exp(-dot(sigmas, sigmas) / 2.0) - exp(-CUTOFF_SQUARED / 2.0));
}

// Two long Gaussians, one level and one upright.
float crossedGaussians(vec3 direction, vec3 centre, float width, float reach) {
    vec3 right = normalize(vec3(centre.z + 1e-9, 0.0, -centre.x));
    vec3 offset = vec3(dot(direction, right), dot(direction, cross(centre, right)), 0.0);
    return gaussian(offset / vec3(width, reach, 1.0)) + gaussian(offset / vec3(reach, width, 1.0));
}

vec3 starlight(vec3 direction) {
    ivec3 at = ivec3(clamp((direction + 1.0) / 2.0 * gridCells, 0.0, gridCells - 1.0));
    int cell = (at.x * int(gridCells) + at.y) * int(gridCells) + at.z;
    int end = int(item(cellStarts, cell + 1).r);
    vec3 sum = vec3(0.0);
    for (int entry = int(item(cellStarts, cell).r); entry < end; entry++) {
        int splat = 2 * int(item(cellEntries, entry).r);
        vec4 shape = item(splats, splat);
        vec4 peak = item(splats, splat + 1);
        sum += peak.rgb * (peak.w > 0.0 ? crossedGaussians(direction, shape.xyz, shape.w, peak.w) : gaussian((direction - shape.xyz) / shape.w));
    }
    return sum;
}
