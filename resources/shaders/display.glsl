#include "tone-curves.glsl"

// A minimax fit, within 0.1/255 of the power curve. Square roots cost a software driver far less than pow.
vec3 toSrgb(vec3 linear) {
    vec3 c = clamp(linear, 0.0, 1.0);
    vec3 root = sqrt(c);
    vec3 curved = 0.833759 * root + 0.2981012 * sqrt(root) - 0.0553172 * c - 0.0769017;
    return mix(curved, 12.92 * c, lessThanEqual(c, vec3(0.0031308)));
}

// The place of the pixel in its picture picks the dither's threshold.
vec4 toPixel(vec3 radiance, vec2 place) {
    vec3 shown = toSrgb(toneCurve(radiance));
#ifdef DITHER
    shown += 0.9 / 255.0 * (0.5 - fract(dot(floor(place), vec2(0.75487767, 0.56984029))));
#endif
    return vec4(shown, 1.0);
}
