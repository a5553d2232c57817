#include "display.glsl"

uniform sampler2D source;
uniform float near;
uniform float white; // the distance that the linear view shows as white
uniform float nearOverFar;
uniform float farDepth;
uniform float headroom; // what the colour was divided by
uniform float firstRow; // the tile's, in the picture

out vec4 pixel;

const vec3 HEAT[6] = vec3[](
    vec3(0.0), vec3(0.1, 0.2, 0.6), vec3(0.1, 0.7, 0.3), vec3(1.0, 0.85, 0.1), vec3(1.0, 0.3, 0.1), vec3(1.0));

#ifdef FALSE_COLOUR
// The linear values that round to 255 and to 0 in 8-bit sRGB.
const float WHITE_FROM = 0.9955;
const float BLACK_BELOW = 0.000152;

vec3 falseColour(vec3 radiance) {
    vec3 shown = toneCurve(radiance);
    bvec3 clipped = greaterThanEqual(shown, vec3(WHITE_FROM));
    int mark = all(clipped) ? MARK_WHITE
        : any(clipped) ? MARK_CHANNEL
        : any(greaterThan(radiance, vec3(1.0))) ? MARK_COMPRESSED
        : all(lessThan(shown, vec3(BLACK_BELOW))) ? MARK_BLACK
        : -1;
    vec3 grey = toSrgb(vec3(dot(shown, vec3(0.2126, 0.7152, 0.0722))));
    return mark < 0 ? grey : vec3(ivec3(mark >> 16, mark >> 8, mark) & 255) / 255.0;
}
#endif

void main() {
    vec3 value = texelFetch(source, ivec2(gl_FragCoord.x, float(textureSize(source, 0).y) - gl_FragCoord.y), 0).rgb;
// Blending can still reach infinity, which the curves would turn into NaN.
    vec3 radiance = min(headroom * value, 65504.0);
#if defined(VIEW_DEPTH)
    pixel = vec4(value.rrr, 1.0);
#elif defined(VIEW_LINEAR_DEPTH)
    float metres = near / max(1.0 - value.r / farDepth * (1.0 - nearOverFar), 1e-20);
    pixel = vec4(vec3((metres - near) / (white - near)), 1.0);
#elif defined(VIEW_OVERDRAW)
    pixel = vec4(HEAT[min(int(value.r + 0.5), 5)], 1.0);
#elif defined(FALSE_COLOUR)
    pixel = vec4(falseColour(radiance), 1.0);
#else
    pixel = toPixel(radiance, gl_FragCoord.xy + vec2(0.0, firstRow));
#endif
}
