// Single scattering in a globe's air. It is several times as deep as the Earth's, or its rim would be lost in a texel.
// The optical depth straight up, as a multiple of AIR_DEPTH.
uniform vec3 airScattering;

const float AIR_DEPTH = 0.2;
const float SCALE_HEIGHT = 0.0045;
const float AIR_TOP = 1.0 + 9.0 * SCALE_HEIGHT;
const int AIR_STEPS = 16;

// The air from a point to the sun, in vertical columns from the ground: Schueler's form of Chapman's function.
float airMassToSun(vec3 point) {
    float radius = max(length(point), 1.0);
    float cosine = dot(point, sun) / radius;
    float grazing = sqrt(0.5 * PI / SCALE_HEIGHT);
    float upward = exp((1.0 - radius) / SCALE_HEIGHT) * grazing / ((grazing - 1.0) * abs(cosine) + 1.0);
    float lowest = radius * sqrt(max(0.0, 1.0 - cosine * cosine));
    return cosine >= 0.0 ? upward : 2.0 * grazing * exp(min(8.0, (1.0 - lowest) / SCALE_HEIGHT)) - upward;
}

vec3 sunThroughAir(vec3 point) {
    // Ozone takes out the green, which would otherwise tint the dusk.
    vec3 ozone = vec3(0.1, 0.17, 0.0) * airScattering.b;
    return exp(-AIR_DEPTH * 0.7 * (airScattering + ozone) * airMassToSun(point));
}

// The light scattered toward the eye between two distances along a ray, and what is left of the light from behind.
vec3 airLight(vec3 origin, vec3 ray, float from, float to, out vec3 transmittance) {
    float span = (to - from) / float(AIR_STEPS);
    float cosine = dot(ray, sun);
    float phase = PI * (3.0 / (16.0 * PI) * (1.0 + cosine * cosine) + 0.3 * henyeyGreenstein(cosine, 0.7) + 0.05);
    vec3 sum = vec3(0.0);
    transmittance = vec3(1.0);
    for (int index = 0; index < AIR_STEPS; index++) {
        vec3 point = origin + (from + (float(index) + 0.5) * span) * ray;
        vec3 left = exp(-AIR_DEPTH * airScattering * exp(min(0.0, 1.0 - length(point)) / SCALE_HEIGHT) * span / SCALE_HEIGHT);
        float day = ease(-0.25, -0.02, dot(point, sun) / max(length(point), 1.0));
        sum += transmittance * (1.0 - left) * sunThroughAir(point) * day;
        transmittance *= left;
    }
    return phase * sum;
}
