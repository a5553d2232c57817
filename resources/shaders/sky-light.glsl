uniform vec3 skyLight[9]; // Harmonics.diffuseFactors
uniform mat3 toSkyLight;

// What a white matte surface with this normal shows under the sky.
vec3 skyDiffuse(vec3 normal) {
    vec3 n = toSkyLight * normal;
    return max(vec3(0.0), skyLight[0] + skyLight[1] * n.y + skyLight[2] * n.z + skyLight[3] * n.x
        + skyLight[4] * n.x * n.y + skyLight[5] * n.y * n.z + skyLight[6] * (3.0 * n.z * n.z - 1.0)
        + skyLight[7] * n.x * n.z + skyLight[8] * (n.x * n.x - n.y * n.y));
}
