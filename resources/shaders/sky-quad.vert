uniform mat4 view;
uniform mat4 projection;

out vec3 direction;

#include "quad-corner.glsl"
void main() {
    vec2 screen = 2.0 * quadCorner() - 1.0;
    direction = transpose(mat3(view)) * vec3((screen + projection[2].xy) / vec2(projection[0][0], projection[1][1]), -1.0);
#ifdef AT_FAR_PLANE
    gl_Position = vec4(screen, 1.0, 1.0);
#else
    gl_Position = vec4(screen, 0.0, 1.0);
#endif
}
