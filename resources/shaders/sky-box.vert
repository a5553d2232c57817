#include "sky-place.glsl"
void main() {
    int side = gl_VertexID / 6;
    float outward = side < 3 ? 1.0 : -1.0;
    vec3 p = vec3((2.0 * quadCorner() - 1.0) * vec2(outward, 1.0), outward);
    place(side % 3 == 0 ? p : side % 3 == 1 ? p.zxy : p.yzx);
}
