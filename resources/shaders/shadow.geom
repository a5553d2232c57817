#include "surface.glsl"

layout(triangles) in;
layout(triangle_strip, max_vertices = 18) out;

uniform mat4 faces[6];

in SURFACE corners[];
out SURFACE surface;

void main() {
    for (int face = 0; face < 6; face++) {
        for (int corner = 0; corner < 3; corner++) {
            gl_Layer = face;
            surface.uv = corners[corner].uv;
            gl_Position = faces[face] * vec4(corners[corner].position, 1.0);
            EmitVertex();
        }
        EndPrimitive();
    }
}
