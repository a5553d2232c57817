layout(location = 0) in vec3 position;

uniform mat4 viewProjection; // without the camera's translation

out vec3 direction;

void main() {
    direction = position;
    gl_Position = (viewProjection * vec4(position, 1.0)).xyww;
}
