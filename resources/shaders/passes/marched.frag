// Grades, masks and blends a ray-marched layer, which has been painted into a buffer of its own.
#include "passes/layer.glsl"

uniform sampler2D marched;

vec4 paint(vec3 direction) {
    return texelFetch(marched, ivec2(gl_FragCoord.xy), 0);
}
