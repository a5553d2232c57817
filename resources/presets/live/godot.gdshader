shader_type sky;
render_mode disable_fog;

#define READ(picture, place) textureLod(picture, place, 0.0)
#include "live-sky.glsl"

// The Compatibility renderer takes a sky's colour as sRGB, and the others as linear light.
uniform bool linear_output;

void sky() {
    vec3 color = liveSky(EYEDIR * vec3(1.0, 1.0, -1.0), !AT_CUBEMAP_PASS);
    if (linear_output) {
        color = srgbToLinear(color);
    } else {
        // That renderer's approximate way to linear light and back darkens the shadows by this much.
        vec3 darkness = max(1.0 - color / 0.27, 0.0);
        color += 0.026 * darkness * darkness;
    }
    COLOR = color;
}
