uniform vec3 irradianceSh[9]; // SphericalHarmonics.diffuseFactors
uniform mat3 toIrradianceSh;

// What a white matte surface with this normal shows under the sky.
vec3 diffuseIbl(vec3 normal) {
    vec3 n = toIrradianceSh * normal;
    return max(vec3(0.0), irradianceSh[0] + irradianceSh[1] * n.y + irradianceSh[2] * n.z + irradianceSh[3] * n.x
        + irradianceSh[4] * n.x * n.y + irradianceSh[5] * n.y * n.z + irradianceSh[6] * (3.0 * n.z * n.z - 1.0)
        + irradianceSh[7] * n.x * n.z + irradianceSh[8] * (n.x * n.x - n.y * n.y));
}
