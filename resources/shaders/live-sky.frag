// Stands in for sky.frag while the sky is edited: the layers have been painted for this very view.
#include "output.glsl"

uniform sampler2D live;
uniform vec3 frameSize;

void main() {
    emit(textureLod(live, gl_FragCoord.xy / frameSize.xy, 0.0));
}
