// What a globe looks like at a point of the unit sphere.
uniform vec3 land;
uniform vec3 weather;
uniform vec3 colour;
uniform vec3 secondColour;
uniform float clouds;
uniform sampler2D map;

struct Surface {
    vec3 albedo;
    // How much more, or less, the relief faces the sun than the sphere does.
    float relief;
    float sea;
};

#if defined(MAPPED)
Surface surfaceAt(vec3 point, float footprint) {
    vec2 at = vec2(0.5 + safeAtan(point.x, -point.z) / (2.0 * PI), atan(length(point.xz), point.y) / PI);
    float texels = footprint * float(textureSize(map, 0).x) / (2.0 * PI) * inversesqrt(max(length(point.xz), 0.02));
    return Surface(textureLod(map, at, log2(max(texels, 1.0))).rgb, 0.0, 0.0);
}
#elif defined(OCEANS)
Surface surfaceAt(vec3 point, float footprint) {
    float height = fbm(land, 1.1 * point, 11, 0.56, 1.1 * footprint) - 0.06;
    float ranges = fbm(land.yzx, 9.0 * point, 8, 0.6, 9.0 * footprint);
    float rangesTowardSun = fbm(land.yzx, 9.0 * (point + 0.0012 * sun), 8, 0.6, 9.0 * footprint);
    float dry = ease(-0.25, 0.35, fbm(land.zxy, 2.3 * point, 8, 0.62, 2.3 * footprint) + 0.65 * exp(-square((abs(point.y) - 0.4) / 0.2)) - 0.3);
    float upland = ease(0.08, 0.45, height);
    vec3 ground = mix(colour * vec3(0.17, 0.26, 0.14), colour * 0.8, dry) * exp(0.35 * ranges);
    vec3 water = secondColour * (1.0 + vec3(1.0, 3.5, 1.8) * exp(min(height, 0.0) * 45.0));
    float ashore = ease(-0.6 * footprint - 1e-4, 0.6 * footprint + 1e-4, height);
    float ice = ease(0.9, 0.93, abs(point.y) + 0.07 * ranges + 0.16 * upland);
    float relief = 1.3 * (0.15 + upland) * ashore * (abs(rangesTowardSun) - abs(ranges));
    return Surface(mix(mix(water, ground, ashore), vec3(0.8, 0.84, 0.88), ice), relief, (1.0 - ashore) * (1.0 - ice));
}
#elif defined(ROCK)
// Bowls with raised rims, at most one to a cell of each lattice: their relief, and how fresh they are.
vec2 craters(vec3 point, float footprint) {
    vec2 sum = vec2(0.0);
    vec3 toSun = sun - point * dot(sun, point);
    vec3 inLattice = 2.2 * point;
    footprint *= 2.2;
    for (int lattice = 0; lattice < int(mostOctaves) && footprint < 0.15; lattice++) {
        vec3 cell = floor(inLattice + land);
        vec3 chance = hashOf(cell);
        vec3 offset = inLattice + land - cell - 0.5 - 0.3 * (chance - 0.5);
        float radius = mix(0.1, 0.25, chance.z * chance.x);
        float fromCentre = length(offset) / radius;
        float slope = fromCentre < 1.0 ? 0.7 * fromCentre * fromCentre * ease(1.0, 0.88, fromCentre) : -0.35 * ease(1.0, 1.08, fromCentre) * square(ease(1.4, 1.0, fromCentre));
        float held = ease(0.15, 0.04, footprint);
        sum += held * vec2(-slope * dot(normalize(offset), toSun), square(chance.y) * ease(1.4, 0.7, fromCentre));
        mat3 turn = NEXT_OCTAVE / LACUNARITY;
        inLattice = 1.37 * turn * inLattice;
        toSun = turn * toSun;
        footprint *= 1.37;
    }
    return sum;
}

Surface surfaceAt(vec3 point, float footprint) {
    float plains = ease(-0.05, 0.4, fbm(land, 1.2 * point, 9, 0.62, 1.2 * footprint));
    float rough = fbm(land.yzx, 6.0 * point, 8, 0.58, 6.0 * footprint);
    float roughTowardSun = fbm(land.yzx, 6.0 * (point + 0.002 * sun), 8, 0.58, 6.0 * footprint);
    vec2 pits = craters(point, footprint);
    vec3 albedo = mix(colour, secondColour, 0.85 * plains) * exp(0.18 * rough + 0.22 * pits.y) * 0.75;
    return Surface(albedo, (1.0 - 0.6 * plains) * (pits.x + 1.2 * (rough - roughTowardSun)), 0.0);
}
#else
Surface surfaceAt(vec3 point, float footprint) {
    vec3 flattened = point * vec3(1.0, 2.6, 1.0);
    float stormy = ease(-0.3, 0.6, simplex(vec3(0.0, 5.0 * point.y, 0.0) + weather));
    vec3 eddy = vec3(fbm(land, 3.0 * flattened, 3, 0.5, 8.0 * footprint), 0.0, fbm(land.zxy, 3.0 * flattened, 3, 0.5, 8.0 * footprint));
    float latitude = point.y + (0.006 + 0.03 * stormy) * fbm(land.yzx, 3.5 * flattened + 0.5 * eddy, 7, 0.55, 9.0 * footprint);
    float belts = fbm(land, vec3(0.1 * point.x, 3.4 * latitude, 0.1 * point.z), 7, 0.62, 5.0 * footprint);
    float tint = fbm(weather, vec3(0.2 * point.x, 6.0 * latitude, 0.2 * point.z), 4, 0.6, 8.0 * footprint);
    vec3 albedo = mix(colour, secondColour, ease(-0.6, 0.7, belts)) * exp(vec3(0.02, 0.09, 0.22) * tint);
    return Surface(0.85 * albedo * mix(vec3(1.0), vec3(0.6, 0.65, 0.72), ease(0.7, 0.98, abs(latitude))), 0.0, 0.0);
}
#endif

// The weather's swirl: winds shear with the latitude, and storms curl.
vec3 swirled(vec3 point, float footprint) {
    vec3 curl = vec3(fbm(weather, 2.0 * point, 3, 0.4, 2.0 * footprint), fbm(weather.yzx, 2.0 * point, 3, 0.4, 2.0 * footprint), 0.0);
    return (point + 0.085 * curl.xyx * vec3(1.0, 0.6, -1.0)) * vec3(1.0, 1.6, 1.0);
}

float cloudOpacity(vec3 inSwirl, float footprint) {
    float amount = fbm(weather.zxy, 3.0 * inSwirl, 10, 0.74, 4.0 * footprint) + 1.9 * clouds - 0.95;
    return ease(0.0, 0.05, clouds) * (1.0 - exp(-3.2 * smoothRamp(amount, 0.12)));
}
