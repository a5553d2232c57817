// live-sky.frag, straight into the finished picture, whose top row comes first.
#include "display.glsl"
#include "live-picture.glsl"

uniform float gain;
uniform float firstRow; // the tile's, in the picture
uniform float rows;

out vec4 pixel;

void main() {
    vec3 radiance = livePicture(vec2(gl_FragCoord.x, rows - gl_FragCoord.y)).rgb * gain;
    pixel = toPixel(min(radiance, 65504.0), gl_FragCoord.xy + vec2(0.0, firstRow));
}
