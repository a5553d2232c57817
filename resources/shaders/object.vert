#include "surface.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;

uniform mat4 model;
uniform mat3 normalMatrix;
uniform mat4 viewProjection;
uniform float tiling;

out SURFACE surface;

void main() {
    surface.position = (model * vec4(position, 1.0)).xyz;
    surface.normal = normalMatrix * normal;
    surface.uv = uv * tiling;
    gl_Position = viewProjection * vec4(surface.position, 1.0);
}
