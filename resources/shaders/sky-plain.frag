uniform samplerCube sky;

in vec3 direction;
out vec4 color;

void main() {
    // The world is right-handed and a cube map is left-handed: without the -1 the sky is mirrored.
    color = texture(sky, direction * vec3(1.0, 1.0, -1.0));
}
