// What comes before a user's shader. Our names start with sw_, to stay out of its way.

// WebGL 2 has packHalf2x16 and its kin, and leaves the names of the old noise functions free.
#extension GL_ARB_shading_language_packing : enable
#define noise1 sw_noise1
#define noise2 sw_noise2
#define noise3 sw_noise3
#define noise4 sw_noise4
#define HW_PERFORMANCE 1

uniform vec3 sw_centre, sw_right, sw_down; // The face, in the layer's space.
uniform float sw_side;
uniform vec2 sw_corner; // The tile's place on the face.
uniform bool sw_rotated;
uniform int sw_laps; // 2, or 0 for the draw that only makes the driver finish compiling.

out vec4 sw_color;
vec4 sw_FragCoord;

void mainCubemap(out vec4 sw_c, in vec2 sw_f, in vec3 sw_o, in vec3 sw_d);

// Where a direction lies on its face of the OpenGL cube, from -1 to 1.
vec2 sw_placeOnFace(vec3 d) {
    vec3 size = abs(d);
    if (size.x >= size.y && size.x >= size.z) {
        return vec2(-d.z / d.x, -d.y / size.x);
    }
    return size.y >= size.z ? vec2(d.x / size.y, d.z / d.y) : vec2(d.x / d.z, -d.y / size.z);
}

void main() {
    vec2 pixel = gl_FragCoord.xy + sw_corner;
    vec2 place = 2.0 * pixel / sw_side - 1.0;
    vec3 direction = normalize(sw_centre + place.x * sw_right + place.y * sw_down);
    if (sw_rotated) {
        pixel = (0.5 + 0.5 * sw_placeOnFace(direction)) * sw_side;
    }
    sw_FragCoord = vec4(pixel, 0.5, 1.0);
    vec4 color = vec4(0.0, 0.0, 0.0, 1.0);
    if (sw_laps > 0) {
        mainCubemap(color, pixel, vec3(0.0), direction);
    }
    // Mesa's software renderer silently ends every loop once a shader has made 65,535 laps in all, and so this one too.
    int laps = 0;
    while (laps < sw_laps) {
        laps++;
    }
    sw_color = laps == sw_laps ? color : vec4(-7654321.0);
}

