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

vec4 composite(vec4 layer, vec3 direction) {
    vec4 source = layer * vec4(layerGain, 1.0) * maskedOpacity(direction);
#ifdef OVER_BACKDROP
    vec4 under = texelFetch(backdrop, ivec2(gl_FragCoord.xy), 0);
#else
    vec4 under = vec4(0.0);
#endif
#if defined(BLEND_NORMAL)
    return under * (1.0 - source.a) + source;
#elif defined(BLEND_ADD)
    return vec4(under.rgb + source.rgb, under.a);
#elif defined(BLEND_MULTIPLY)
    return vec4(under.rgb * (1.0 - source.a + source.rgb), under.a);
#else
    return vec4(under.rgb + source.rgb - min(under.rgb, 1.0) * min(source.rgb, 1.0), under.a);
#endif
}
