// The fog out to the ground or the open sky. Clouds, land and water cover it, and draw again the part before them.
#include "passes/layer.glsl"
#include "layers/shared/ripples.glsl"
#include "layers/shared/fog.glsl"

vec4 paint(vec3 direction) {
    Fog fog = fogBefore(direction, FOG_REACH);
    return vec4(fogRadiance(fog), fog.alpha);
}
