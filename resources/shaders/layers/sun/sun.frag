// A sun by itself: a disc with a darkened limb and a boiling surface, a corona, and glare.
#include "passes/layer.glsl"
#include "layers/shared/cell-hash.glsl"
#include "layers/shared/noise.glsl"
#include "layers/sun/sun-disc.glsl"

uniform vec3 irradiance;
uniform float limb;
uniform float granules;
uniform float coronaShare;
uniform float spikeShare;
uniform vec3 pattern;
// With SHOWN, the radiance that the disc is held to, so that the tone curve leaves it its colour.
uniform float shownRadiance;

// Bright cells between dark lanes (Worley's noise), with a mean of about 0.
float convection(vec3 point) {
    vec3 corner = floor(point - 0.5);
    float weights = 0.0;
    for (int index = 0; index < 8; index++) {
        vec3 cell = corner + vec3(index & 1, (index >> 1) & 1, index >> 2);
        vec3 offset = cell + 0.25 + 0.5 * hashOf(cell) - point;
        // The nearest eight cells do, since a cell's weight ends before a ninth can be nearer.
        weights = max(weights, 1.0 - dot(offset, offset) / 0.5625);
    }
    return weights - 0.532;
}

// A few giant cells, with ever finer ones on them.
float granulation(vec3 normal, float footprint) {
    vec3 warp = vec3(simplex(6.0 * normal + pattern.yzx), simplex(6.0 * normal + pattern.zxy), simplex(6.0 * normal - pattern));
    vec3 point = 4.5 * normal + 0.07 * warp;
    float sum = 0.4 * fbm(pattern, 2.2 * normal, 3, 0.6, 2.2 * footprint);
    float amplitude = 0.75;
    footprint *= 7.0;
    for (int octave = 0; octave < min(6, int(mostOctaves)) && footprint < FADE_END; octave++) {
        sum += amplitude * ease(FADE_END, FADE_START, footprint) * convection(point + pattern);
        point = NEXT_OCTAVE * point;
        amplitude *= 0.9;
        footprint *= LACUNARITY;
    }
    return sum;
}

// The disc's radiance over its mean. Cooler gas is darker and redder, at the limb and in the lanes alike.
vec3 photosphere(vec3 direction) {
    float footprint = texelAngle / drawnRadius();
    vec2 onDisc = fromSun(direction) / (drawnRadius() * sqrt(1.0 - square(drawnRadius()) / 4.0));
    float mu = sqrt(max(1.0 - dot(onDisc, onDisc), 0.12 * footprint));
    vec3 darkening = limb * vec3(0.75, 1.0, 1.0) * ease(0.5, 0.12, footprint);
    // The mean of mu over a disc is 2/3, and that of its square 1/2.
    vec3 lit = (1.0 - darkening + darkening * mix(vec3(mu), vec3(mu * mu), vec3(0.0, 0.6, 1.0)))
        / (1.0 - darkening * vec3(1.0 / 3.0, 13.0 / 30.0, 0.5));
    float cells = granules > 0.0 ? granulation(vec3(onDisc, mu), footprint * inversesqrt(mu)) : 0.0;
    return lit * max(1.0 + granules * cells * vec3(0.7, 1.15, 1.3), 0.03);
}

// Streamers around a thin fringe of flames. It integrates to about 1.
float corona(vec3 direction) {
    float footprint = texelAngle / drawnRadius();
    vec2 around = normalize(fromSun(direction) + 1e-9);
    float outward = log(max(distance(direction, sun) / drawnRadius(), 1.0));
    float streamers = fbm(pattern.zxy, vec3(1.6 * around, 0.25 * outward), 6, 0.56, 1.6 * footprint);
    float light = 1.1 * exp(-(6.0 - 2.0 * clamp(streamers, -1.2, 1.2)) * outward);
    if (outward < 0.5) {
        // Prominences are the thin ridges of a noise, and stand highest where a streamer starts.
        vec3 place = vec3(5.0 * around, 3.2 * outward);
        float ridge = fbm(pattern.yzx, place, 6, 0.42, 5.0 * footprint);
        float reach = 0.024 * exp(1.3 * simplex(2.6 * around + pattern.xy)) + footprint;
        float sharp = ease(0.06, 0.01, footprint);
        float loops = sharp * exp(-5.0 * abs(ridge)) * exp(-square(outward / (2.0 * reach)));
        float fringe = exp(-outward * exp(-ridge) / (0.014 + footprint)) * 0.014 / (0.014 + footprint);
        light += (6.0 * loops + 5.0 * fringe) * ease(0.5, 0.3, outward);
    }
    return light / discSolidAngle();
}

// The six spikes of a lens's diffraction. They integrate to about 1.
float spikes(vec3 direction) {
    vec2 offset = fromSun(direction);
    float along = max(distance(direction, sun) - drawnRadius(), 0.0);
    float reach = 0.06 + sunRadius;
    float width = length(vec3(0.0016 + 0.006 * along, 0.25 * sunRadius, 0.7 * texelAngle));
    float sum = 0.0;
    for (int line = 0; line < 3; line++) {
        float angle = 0.3 + PI / 3.0 * float(line);
        sum += exp(-square(dot(offset, vec2(cos(angle), sin(angle))) / width));
    }
    return sum / (6.0 * sqrt(PI) * width) * 3.0 / reach / square(square(1.0 + along / reach)) * ease(1.2, 0.6, along);
}

// Compresses radiance toward a ceiling without changing its hue.
float heldTo(float ceiling, vec3 light) {
    return 1.0 / (1.0 + max(light.r, max(light.g, light.b)) / ceiling);
}

vec4 paint(vec3 direction) {
    float coverage = discCoverage(direction);
    vec3 disc = irradiance * (1.0 - glareShare - coronaShare - spikeShare) / discSolidAngle();
    vec3 halo = vec3(0.0);
    if (glareShare + spikeShare > 0.0) {
        halo += glareShare * sunGlare(direction, vec3(0.5, 0.5, 0.56)) + spikeShare * spikes(direction);
    }
    if (coronaShare > 0.0) {
        halo += coronaShare * corona(direction) * ease(2.0, 1.4, distance(direction, sun));
    }
    halo *= irradiance;
vec3 surface = coverage > 0.0 && limb + granules > 0.0 ? photosphere(direction) : vec3(1.0);
#ifdef SHOWN
    // The halo spills over the limb, which would otherwise be a dark ring. The dimmed disc must cover the stars behind it.
    float spill = square(square(min(distance(direction, sun) / drawnRadius(), 1.0)));
    vec3 shownHalo = halo * heldTo(0.6 * shownRadiance, halo) * mix(1.0, spill * spill, coverage);
    return vec4(coverage * surface * disc * heldTo(shownRadiance, disc) + shownHalo, coverage);
#else
    return vec4(mix(halo, surface * disc, coverage), 0.0);
#endif
}
