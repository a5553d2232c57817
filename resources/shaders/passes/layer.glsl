// Calls a layer's paint function: for a tile of a cube face, or with LIVE for the screen. Every layer includes this.

// The angle across a texel in the middle of a face, in radians.
uniform float targetTexelAngle;
// The same for the sample that is being painted. Layers filter their detail to it.
float texelAngle = 0.0;

#include "layers/shared/list.glsl"
#include "layers/shared/curves.glsl"
#include "passes/composite.glsl"
#ifdef GRADED
// Only the whole sky is graded after the tone curve.
#undef GRADE_AS_SHOWN
#include "passes/grading.glsl"
#endif

// From a direction in the cube to one in the layer's own space.
uniform mat3 toLayer;

out vec4 radiance;

// Premultiplied radiance for a unit direction.
vec4 paint(vec3 direction);

#ifdef LIVE
#include "ground.glsl"

uniform mat3 pixelToWorld;
// As in parallax-layer.glsl.
uniform vec3 cameraOffset;
uniform mat3 worldToCube;

vec3 directionInCube(vec2 pixel) {
    vec3 world = normalize(grounded(vec3(0.0), pixelToWorld * vec3(pixel, 1.0)));
    float along = dot(cameraOffset, world);
    float reach = sqrt(along * along + 1.0 - dot(cameraOffset, cameraOffset)) - along;
    return worldToCube * (cameraOffset + world * reach);
}
#else
// From a tile's (column, row, 1).
uniform mat3 pixelToCube;

vec3 directionInCube(vec2 pixel) {
    return normalize(pixelToCube * vec3(pixel, 1.0));
}
#endif

#ifdef SPOT
// On the screen, the pixels in a cone around a small, bright body take this many samples along each side.
uniform float spotSamples;
uniform vec3 spotDirection;
uniform float spotCosine;

vec4 paintPixel(vec3 inLayer) {
    int side = dot(inLayer, spotDirection) > spotCosine ? int(spotSamples) : 1;
    texelAngle = targetTexelAngle / float(side);
    vec4 sum = vec4(0.0);
    for (int index = 0; index < side * side; index++) {
        vec2 offset = (vec2(index % side, index / side) + 0.5) / float(side) - 0.5;
        sum += paint(toLayer * directionInCube(gl_FragCoord.xy + offset));
    }
    texelAngle = targetTexelAngle;
    return sum / float(side * side);
}
#else
vec4 paintPixel(vec3 inLayer) {
    return paint(inLayer);
}
#endif

void main() {
    texelAngle = targetTexelAngle;
    vec3 direction = directionInCube(gl_FragCoord.xy);
    vec3 inLayer = toLayer * direction;
    vec4 painted = paintPixel(inLayer);
#ifdef GRADED
    painted = graded(painted);
#endif
#if defined(RAY_MARCHED) || defined(CULLS)
    // marched.frag composites these.
    radiance = painted;
#else
    radiance = composite(painted * strokedCoverage(inLayer), direction);
#endif
}
