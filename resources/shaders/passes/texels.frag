// A layer that arrives as a cube: pictures, a user's shader, or passes that were flattened.
#include "passes/layer.glsl"

#ifdef LIVE
uniform samplerCube cube;
uniform float scale;

vec4 paint(vec3 direction) {
    // The cube is rotated already, so it is not read in the layer's own space.
    return texture(cube, directionInCube(gl_FragCoord.xy)) * vec4(vec3(scale), 1.0);
}
#else
// Exactly the texels that the tile covers.
uniform sampler2D texels;

vec4 paint(vec3 direction) {
    return texelFetch(texels, ivec2(gl_FragCoord.xy), 0);
}
#endif
