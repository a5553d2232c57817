// Three random numbers from 0 to 1 for a cell of a lattice.
vec3 hashOf(vec3 cell) {
    uvec3 bits = uvec3(ivec3(cell) + 4096) * 1664525u + 1013904223u;
    for (int pass = 0; pass < 2; pass++) {
        bits.x += bits.y * bits.z;
        bits.y += bits.z * bits.x;
        bits.z += bits.x * bits.y;
        bits ^= bits >> 16u;
    }
    return vec3(bits >> 8u) / 16777216.0;
}
