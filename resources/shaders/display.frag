#include "display.glsl"

uniform sampler2D source;
uniform float near;
uniform float white; // the distance that the linear view shows as white
uniform float nearOverFar;
uniform float farDepth;

out vec4 pixel;

const vec3 HEAT[6] = vec3[](
    vec3(0.0), vec3(0.1, 0.2, 0.6), vec3(0.1, 0.7, 0.3), vec3(1.0, 0.85, 0.1), vec3(1.0, 0.3, 0.1), vec3(1.0));

void main() {
    vec3 value = texelFetch(source, ivec2(gl_FragCoord.x, float(textureSize(source, 0).y) - gl_FragCoord.y), 0).rgb;
#if defined(VIEW_DEPTH)
    pixel = vec4(value.rrr, 1.0);
#elif defined(VIEW_LINEAR_DEPTH)
    float metres = near / max(1.0 - value.r / farDepth * (1.0 - nearOverFar), 1e-20);
    pixel = vec4(vec3((metres - near) / (white - near)), 1.0);
#elif defined(VIEW_OVERDRAW)
    pixel = vec4(HEAT[min(int(value.r + 0.5), 5)], 1.0);
#else
    pixel = toPixel(value);
#endif
}
