// The depth pre-pass of a ray-marched layer. It fills the pixels that need no ray, and discards the others.
#include "passes/layer.glsl"

#ifdef BOUNDED
// For each azimuth, the sine of the elevation above which the layer is clear.
uniform sampler2D skyline;

float skylineAt(float azimuth) {
    int columns = textureSize(skyline, 0).x;
    return texelFetch(skyline, ivec2(min(int(fract(azimuth / (2.0 * PI) + 0.5) * float(columns)), columns - 1), 0), 0).r;
}

bool isAboveSkyline(vec3 direction) {
    float azimuth = safeAtan(direction.x, direction.z);
    float aside = 0.5 * texelAngle / max(length(direction.xz), 0.1);
    float highest = max(skylineAt(azimuth), max(skylineAt(azimuth - aside), skylineAt(azimuth + aside)));
    return direction.y > highest + 2.0 * texelAngle;
}
#endif

vec4 paint(vec3 direction) {
    vec4 filled = vec4(-1.0);
#ifdef BOUNDED
    filled = isAboveSkyline(direction) ? vec4(0.0) : filled;
#endif
#ifdef OCCLUDED
    // A hidden pixel counts as opaque, so that it hides the layers behind this one too.
    filled = texelFetch(backdrop, ivec2(gl_FragCoord.xy), 0).a > 0.999999 ? vec4(0.0, 0.0, 0.0, 1.0) : filled;
#endif
    if (filled.a < 0.0) {
        discard;
    }
    return filled;
}
