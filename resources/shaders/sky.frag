uniform samplerCube sky;
uniform float gain;

in vec3 direction;
out vec4 light;

void main() {
    // The world is right-handed and a cube map is left-handed.
    light = vec4(min(texture(sky, direction * vec3(1.0, 1.0, -1.0)).rgb * gain, 65504.0), 1.0);
}
