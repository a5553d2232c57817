// The twin of the ground in HorizonPainters.java. Angles are in degrees.
#include "layers/tile.glsl"

uniform vec3 colour;
uniform float halfWidth;
uniform float edge;

vec4 paint(vec3 direction) {
    return vec4(colour, 1.0) * ease(halfWidth, -halfWidth, elevationDegrees(direction) - edge);
}
