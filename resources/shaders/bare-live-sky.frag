// live-sky.frag, straight into the finished picture, whose top row comes first.
#include "display.glsl"

uniform sampler2D live;
uniform vec3 frameSize;
uniform float gain;

out vec4 pixel;

void main() {
    vec2 at = gl_FragCoord.xy / frameSize.xy;
    pixel = toPixel(min(textureLod(live, vec2(at.x, 1.0 - at.y), 0.0).rgb * gain, 65504.0));
}
