// The sky and the sun. AtmosphereProgram.java marches the rays into the sky-view LUTs; the phase functions and the
// disc are computed for each texel.
#include "passes/layer.glsl"
#include "layers/sun/sun-disc.glsl"

uniform sampler2D rayleigh;
uniform sampler2D mie;
// Alpha is the transmittance.
uniform sampler2D multiple;
// Each table holds the view of the sky above that of the ground. These are their columns, rows and first row.
uniform vec3 skyView;
uniform vec3 groundView;
uniform sampler2D discTransmittance;
uniform vec3 sunAzimuth;
uniform float horizon;
uniform float brightness;
uniform float discBrightness;

// White glare over a blue sky looks grey, so its wide part is golden.
const vec3 WARM_VEIL = vec3(0.8, 0.52, 0.12);

vec4 inScattering(vec3 view, float height, vec3 direction) {
    float azimuthCosine = dot(direction, sunAzimuth) / sqrt(dot(direction.xz, direction.xz) + 1e-18);
    vec2 inView = sqrt(clamp(vec2((1.0 - azimuthCosine) / 2.0, height), 0.0, 1.0));
    vec2 at = (inView * (view.xy - 1.0) + vec2(0.0, view.z)) / (vec2(textureSize(mie, 0)) - 1.0);
    float cosine = dot(direction, sun);
    float rayleighPhase = 3.0 / (16.0 * PI) * (1.0 + cosine * cosine);
    vec4 rest = lookUp(multiple, at);
    vec3 single = rayleighPhase * lookUp(rayleigh, at).rgb + aerosolPhase(cosine) * lookUp(mie, at).rgb;
    return vec4(brightness * (single + rest.rgb), 1.0 - rest.a);
}

vec4 paint(vec3 direction) {
    float skyCoverage = ease(-0.65 * texelAngle, 0.65 * texelAngle, direction.y - horizon);
    vec4 sum = vec4(0.0);
    float height = (direction.y - horizon) / (1.0 - horizon);
    float depth = (horizon - direction.y) / (1.0 + horizon);
    // A loop, since a software driver would run both of two branches. Only the horizon's texels go round twice.
    for (int side = int(skyCoverage == 1.0); side <= int(skyCoverage > 0.0); side++) {
        bool sky = side == 1;
        float coverage = sky ? skyCoverage : 1.0 - skyCoverage;
        sum += coverage * inScattering(sky ? skyView : groundView, sky ? height : depth, direction);
    }
    float coverage = discCoverage(direction);
    float disc = skyCoverage * discBrightness * (1.0 - glareShare) * coverage / discSolidAngle();
    sum.rgb += disc * lookUp(discTransmittance, vec2(sqrt(max(0.0, height)), 0.0)).rgb;
    if (glareShare * discBrightness > 0.0) {
        // Glare is the light of the disc, so it has the disc's colour and sets with it.
        float risen = ease(-sunRadius, sunRadius, sun.y - horizon);
        vec3 reaching = lookUp(discTransmittance, vec2(sqrt(max(0.0, (sun.y - horizon) / (1.0 - horizon))), 0.0)).rgb;
        sum.rgb += glareShare * discBrightness * risen * reaching * (1.0 - coverage) * sunGlare(direction, WARM_VEIL);
    }
    return sum;
}
