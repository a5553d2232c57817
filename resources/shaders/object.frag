#include "sky-light.glsl"

uniform samplerCube sky;
uniform float skyScale;
uniform float gain;
uniform vec3 color;
uniform float reflection;

in vec3 fromEye;
in vec3 surfaceNormal;
out vec4 light;

void main() {
    vec3 normal = normalize(gl_FrontFacing ? surfaceNormal : -surfaceNormal);
    vec3 mirrored = texture(sky, toCube(reflect(normalize(fromEye), normal))).rgb * skyScale;
    light = vec4(min(mix(color * skyDiffuse(normal), mirrored, reflection) * gain, 65504.0), 1.0);
}
