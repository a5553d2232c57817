// Stands in for sky.frag while the sky is edited.
#include "output.glsl"
#include "live-picture.glsl"

void main() {
    emit(livePicture(gl_FragCoord.xy));
}
