#include "output.glsl"

in vec2 fromCentre;
flat in vec4 particleColor;

void main() {
    float inside = max(1.0 - dot(fromCentre, fromCentre), 0.0);
    emit(particleColor * inside * inside);
}
