#include "surface.glsl"

uniform sampler2D surfaceTexture;
uniform bool alphaTest;

in SURFACE surface;

void main() {
    if (alphaTest && texture(surfaceTexture, surface.uv).a < 0.5) {
        discard;
    }
}
