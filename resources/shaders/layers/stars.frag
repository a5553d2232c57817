// The twin of StarPainter.java.
#include "layers/tile.glsl"
#include "layers/starlight.glsl"

vec4 paint(vec3 direction) {
    return vec4(starlight(direction), 0.0);
}
