// Masks a layer and blends it over those behind. Compositor.java does the same for a sky of cubes alone.
uniform sampler2D backdrop;
// Masks follow the whole sky's rotation.
uniform mat3 cubeToSky;
// The lowest and the highest elevation that show, and the width of the edges, in degrees.
uniform vec3 mask;
uniform float opacity;
uniform vec3 layerGain;

// What the mask brush has left of the layer, as a panorama in its own space.
uniform sampler2D strokes;

float paintedCoverage(sampler2D painted, vec3 inLayer) {
    vec2 at = vec2(0.5 + safeAtan(inLayer.x, inLayer.z) / (2.0 * PI), atan(length(inLayer.xz), inLayer.y) / PI);
    return textureLod(painted, at, 0.0).r;
}

// Half the width of an edge in degrees. Even a hard edge fades over 0.65 of a texel, against aliasing.
float antialiasedHalfWidth(float softness) {
    return length(vec2(softness / 2.0, degrees(0.65 * texelAngle)));
}

// What shows below an edge. The edge's mirror image beyond the pole makes a soft cap vanish as it shrinks to nothing.
float belowEdge(float edge, float elevation, float halfWidth) {
    return ease(-halfWidth, halfWidth, edge - elevation) + ease(-halfWidth, halfWidth, edge + elevation - 180.0);
}

float bandCoverage(vec3 band, vec3 inSky) {
    float halfWidth = antialiasedHalfWidth(band.z);
    float elevation = elevationDegrees(inSky);
    return belowEdge(-band.x, -elevation, halfWidth) * belowEdge(band.y, elevation, halfWidth);
}

float strokedCoverage(vec3 inLayer) {
#ifdef STROKED
    return paintedCoverage(strokes, inLayer);
#else
    return 1.0;
#endif
}

float maskedOpacity(vec3 direction) {
#ifdef MASKED
    return opacity * bandCoverage(mask, cubeToSky * direction);
#else
    return opacity;
#endif
}

#ifdef EXACT_COLORS
#include "tone-curves.glsl"

uniform float displayGain;
uniform float leastBackdropAlpha;

// Blends as a paint program would, after the tone curve, and returns the radiance that the curve takes to that blend.
vec4 overAsShown(vec4 source, vec4 under) {
    float underAlpha = max(under.a, leastBackdropAlpha);
    float alpha = underAlpha * (1.0 - source.a) + source.a;
    vec3 behind = clamp(toneCurve(min(displayGain * under.rgb / max(underAlpha, 1e-6), 1e6)), 0.0, 1.0);
    vec3 shown = (underAlpha * (1.0 - source.a) * behind + displayGain * source.rgb) / max(alpha, 1e-6);
    // The curve clips a sun, whose light must still pass where the layer is clear.
    vec3 clipped = under.rgb - underAlpha * inverseToneCurve(behind) / displayGain;
    vec3 blended = alpha * inverseToneCurve(clamp(shown, 0.0, 1.0)) / displayGain + (1.0 - source.a) * clipped;
    return source.a > 0.0 ? vec4(blended, alpha) : under;
}
#endif

vec4 composite(vec4 layer, vec3 direction) {
    vec4 source = layer * vec4(layerGain, 1.0) * maskedOpacity(direction);
#ifdef OVER_BACKDROP
    vec4 under = texelFetch(backdrop, ivec2(gl_FragCoord.xy), 0);
#else
    vec4 under = vec4(0.0);
#endif
#if defined(EXACT_COLORS)
    return overAsShown(source, under);
#elif defined(BLEND_NORMAL)
    return under * (1.0 - source.a) + source;
#elif defined(BLEND_ADD)
    return vec4(under.rgb + source.rgb, under.a);
#elif defined(BLEND_MULTIPLY)
    return vec4(under.rgb * (1.0 - source.a + source.rgb), under.a);
#else
    return vec4(under.rgb + source.rgb - min(under.rgb, 1.0) * min(source.rgb, 1.0), under.a);
#endif
}
