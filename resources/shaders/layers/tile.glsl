// Runs a layer's paint function over some rows of a cube face. Every layer includes this first.
#include "layers/curves.glsl"

// From (column, row, 1) in the tile to a direction in the layer's own space.
uniform mat3 toLayer;

out vec4 radiance;

// Premultiplied radiance for a unit direction.
vec4 paint(vec3 direction);

void main() {
    radiance = paint(normalize(toLayer * vec3(gl_FragCoord.xy, 1.0)));
}
