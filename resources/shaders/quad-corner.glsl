// Two counter-clockwise triangles, from 0 to 1.
vec2 quadCorner() {
    return vec2[](vec2(0, 0), vec2(1, 0), vec2(1, 1), vec2(0, 0), vec2(1, 1), vec2(0, 1))[gl_VertexID % 6];
}
