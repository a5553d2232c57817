#include "quad-corner.glsl"

uniform mat4 view;
uniform mat4 projection;
uniform vec3 foot; // relative to the eye
uniform float size;
uniform int seed;
uniform float time;

out vec2 fromCentre;
flat out vec4 particleColor; // premultiplied: flames add light and cover nothing

const int SMOKE = 20;
const int EMBERS = 40;

vec3 random(int particle, int life) {
    uvec3 v = uvec3(particle, life, seed) * 1664525u + 1013904223u;
    v += v.yzx * v.zxy;
    v ^= v >> 16u;
    v += v.yzx * v.zxy;
    return vec3(v >> 8u) / 16777216.0;
}

void main() {
    int particle = gl_VertexID / 6;
    bool smoke = particle < SMOKE;
    bool ember = !smoke && particle < SMOKE + EMBERS;
    vec3 perParticle = random(particle, -1);
    float lives = time / ((smoke ? 4.0 : ember ? 2.2 : 0.8) * (0.8 + 0.4 * perParticle.x)) + perParticle.y;
    float age = fract(lives);
    vec3 perLife = random(particle, int(floor(lives)));
    vec2 start = sqrt(perLife.x) * vec2(cos(6.2832 * perLife.y), sin(6.2832 * perLife.y));
    vec2 sway = vec2(sin(5.0 * time - 7.0 * age + 3.0 * start.y), cos(4.3 * time - 6.0 * age + 3.0 * start.x));
    float fade = smoothstep(0.0, 0.12, age) * (1.0 - age);
    vec3 at;
    vec2 radius;
    if (smoke) {
        at = vec3(start * (0.05 + 0.3 * age) + vec2(0.35 * age * age, 0.0), 0.7 + 2.0 * age).xzy;
        radius = vec2(0.25 + 0.4 * age);
        particleColor = vec4(vec3(0.14, 0.08, 0.05) * (1.0 - age), 1.0) * 0.2 * fade;
    } else if (ember) {
        at = vec3(start * (0.15 + 0.5 * age) + 0.08 * age * sway, 0.3 + (1.2 + 1.2 * perLife.z) * age).xzy;
        radius = vec2(0.009, 0.018);
        particleColor = vec4(14.0, 3.6, 0.4, 0.0) * fade;
    } else {
        at = vec3(start * 0.24 * (1.0 - 0.75 * age) + 0.055 * age * sway, 0.06 + (0.5 + 0.6 * perLife.z * (1.0 - perLife.x)) * age * (0.6 + 0.6 * age)).xzy;
        radius = vec2(0.1, 0.19) * (1.0 - 0.6 * age);
        particleColor = vec4(mix(vec3(1.0, 0.3, 0.035), vec3(0.9, 0.09, 0.006), age), 0.0) * 0.6 * fade;
    }
    fromCentre = 2.0 * quadCorner() - 1.0;
    gl_Position = projection * (view * vec4(foot + size * at, 1.0) + vec4(size * radius * fromCentre, 0.0, 0.0));
}
