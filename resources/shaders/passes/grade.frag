// Grades the whole sky.
#include "tone-curves.glsl"
#include "passes/grading.glsl"

uniform sampler2D backdrop;
// 1 where the bake would drop the alpha.
uniform float leastAlpha;

out vec4 radiance;

void main() {
    vec4 texel = texelFetch(backdrop, ivec2(gl_FragCoord.xy), 0);
    radiance = graded(vec4(texel.rgb, max(texel.a, leastAlpha)));
}
