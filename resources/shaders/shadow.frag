#include "surface.glsl"

uniform sampler2D surfaceTexture;
uniform bool holes;

in SURFACE surface;

void main() {
    if (holes && texture(surfaceTexture, surface.uv).a < 0.5) {
        discard;
    }
}
