#include "output.glsl"
#include "sky-box-lookup.glsl"

uniform samplerCube sky0;
uniform Box box0;

in vec3 direction;

void main() {
    emit(lookUp(sky0, box0, direction));
}
