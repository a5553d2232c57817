#include "display.glsl"
uniform samplerCube sky;
uniform float gain;
in vec3 direction;
out vec4 pixel;

void main() {
    pixel = toPixel(min(texture(sky, direction).rgb * gain, 65504.0));
}
