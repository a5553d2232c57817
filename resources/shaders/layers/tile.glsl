// Calls a layer's paint function: for a tile of a cube face, or with LIVE for the screen. Every layer includes this.
#include "layers/curves.glsl"

// To a direction in the layer's own space: from a tile's (column, row, 1), or with LIVE from one in the cube.
uniform mat3 toLayer;

out vec4 radiance;

// Premultiplied radiance for a unit direction.
vec4 paint(vec3 direction);

#ifdef LIVE
#include "layers/composite.glsl"

void main() {
    vec3 direction = directionInCube();
    radiance = blendOverBackdrop(paint(toLayer * direction) * maskedOpacity(direction));
}
#else
void main() {
    radiance = paint(normalize(toLayer * vec3(gl_FragCoord.xy, 1.0)));
}
#endif
