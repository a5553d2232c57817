// A layer of images, which is baked before it is composited.
#include "layers/tile.glsl"

uniform samplerCube cube;
uniform float scale;

vec4 paint(vec3 direction) {
    return texture(cube, direction) * vec4(vec3(scale), 1.0);
}
