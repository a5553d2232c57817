uniform mat4 view;
uniform mat4 projection;

out vec3 direction;

#include "quad-corner.glsl"
// Places a point at most two units from the eye. mat3(view) drops the camera's translation.
void place(vec3 point) {
    direction = point;
    vec4 clip = projection * vec4(mat3(view) * point, 1.0);
#ifdef AT_FAR_PLANE
    gl_Position = clip.xyww;
#else
    // The sky has near and far planes of its own, so the scene's can never cut it.
    float near = 0.25 / length(vec3(1.0 / projection[0][0], 1.0 / projection[1][1], 1.0));
    float far = 2.0;
    gl_Position = vec4(clip.xy, (clip.w * (far + near) - 2.0 * far * near) / (far - near), clip.w);
#endif
}
