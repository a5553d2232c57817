#include "output.glsl"
#include "parallax-layer.glsl"

uniform samplerCube sky0;
uniform ParallaxLayer layer0;

in vec3 direction;

void main() {
    emit(sampleLayer(sky0, layer0, direction));
}
