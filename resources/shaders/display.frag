#include "display.glsl"

uniform sampler2D light;

out vec4 pixel;

void main() {
    ivec2 at = ivec2(gl_FragCoord.x, float(textureSize(light, 0).y) - gl_FragCoord.y);
    pixel = vec4(toSrgb(toneCurve(texelFetch(light, at, 0).rgb)), 1.0);
}
