layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;

uniform mat4 model; // into the world's axes, with the eye at the origin
uniform mat3 normalMatrix;
uniform mat4 viewProjection;

out vec3 fromEye;
out vec3 surfaceNormal;

void main() {
    fromEye = (model * vec4(position, 1.0)).xyz;
    surfaceNormal = normalMatrix * normal;
    gl_Position = viewProjection * vec4(fromEye, 1.0);
}
