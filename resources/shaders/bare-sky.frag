#include "display.glsl"
uniform samplerCube sky;
uniform float gain;
in vec3 direction;
out vec4 pixel;

void main() {
    vec3 radiance = texture(sky, direction).rgb * gain;
#ifndef CURVE_NONE
    radiance = min(radiance, 65504.0); // as a half-float buffer would: the curves square it
#endif
    pixel = toPixel(radiance);
}
