// The twin of AtmospherePainter.java, which marches the rays into these tables.
#include "layers/tile.glsl"

uniform sampler2D skyRayleigh;
uniform sampler2D skyMie;
// Alpha is the transmittance.
uniform sampler2D skyMultiple;
uniform sampler2D groundRayleigh;
uniform sampler2D groundMie;
uniform sampler2D groundMultiple;
uniform sampler2D discTransmittance;
uniform vec3 sun;
uniform vec3 sunAzimuth;
uniform float horizon;
uniform float texelAngle;
uniform float brightness;
uniform float discBrightness;
uniform float sunRadius;

const float MIE_ASYMMETRY = 0.8;

vec4 inScattering(sampler2D rayleigh, sampler2D mie, sampler2D multiple, float height, vec3 direction) {
    float azimuthCosine = dot(direction, sunAzimuth) / sqrt(dot(direction.xz, direction.xz) + 1e-18);
    vec2 at = sqrt(max(vec2((1.0 - azimuthCosine) / 2.0, height), 0.0));
    float cosine = dot(direction, sun);
    float rayleighPhase = 3.0 / (16.0 * PI) * (1.0 + cosine * cosine);
    float miePhase = henyeyGreenstein(cosine, MIE_ASYMMETRY) * 1.5 * (1.0 + cosine * cosine)
        / (2.0 + square(MIE_ASYMMETRY));
    vec4 rest = lookUp(multiple, at);
    vec3 single = rayleighPhase * lookUp(rayleigh, at).rgb + miePhase * lookUp(mie, at).rgb;
    return vec4(brightness * (single + rest.rgb), 1.0 - rest.a);
}

float sunDisc(vec3 direction) {
    float edge = 1.2 * texelAngle;
    float size = max(sunRadius, edge);
    return ease(size + edge, size - edge, distance(direction, sun)) / (PI * (size * size + edge * edge / 5.0));
}

vec4 paint(vec3 direction) {
    float skyCoverage = ease(-0.65 * texelAngle, 0.65 * texelAngle, direction.y - horizon);
    vec4 sum = vec4(0.0);
    if (skyCoverage < 1.0) {
        float depth = (horizon - direction.y) / (1.0 + horizon);
        sum += (1.0 - skyCoverage) * inScattering(groundRayleigh, groundMie, groundMultiple, depth, direction);
    }
    if (skyCoverage > 0.0) {
        float height = (direction.y - horizon) / (1.0 - horizon);
        sum += skyCoverage * inScattering(skyRayleigh, skyMie, skyMultiple, height, direction);
        float disc = skyCoverage * discBrightness * sunDisc(direction);
        if (disc > 0.0) {
            sum.rgb += disc * lookUp(discTransmittance, vec2(sqrt(max(0.0, height)), 0.0)).rgb;
        }
    }
    return sum;
}
