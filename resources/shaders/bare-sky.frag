#include "display.glsl"
uniform samplerCube sky;
uniform float gain;
uniform float firstRow; // the tile's, in the picture
in vec3 direction;
out vec4 pixel;

void main() {
    vec3 radiance = texture(sky, direction).rgb * gain;
#ifndef CURVE_NONE
    radiance = min(radiance, 65504.0); // as a half-float buffer would: the curves square it
#endif
    pixel = toPixel(radiance, gl_FragCoord.xy + vec2(0.0, firstRow));
}
