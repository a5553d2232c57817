#include "sky-place.glsl"
// 16 by 8 quads. Flat triangles still give each pixel its exact direction, so more would add nothing.
void main() {
    ivec2 grid = ivec2(gl_VertexID / 6 % 16, gl_VertexID / 6 / 16) + ivec2(quadCorner());
    vec2 angle = vec2(grid.x % 16, grid.y) * 0.39269908;
    float ring = grid.y % 8 == 0 ? 0.0 : sin(angle.y);
    place(vec3(ring * sin(angle.x), -cos(angle.y), ring * cos(angle.x)));
}
