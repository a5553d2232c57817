#include "output.glsl"
#include "surface.glsl"
#include "irradiance-sh.glsl"
#include "parallax-layer.glsl"
#include "ground.glsl"
#include "lights.glsl"
#include "specular.glsl"

#define DECLARE_LAYER(i) uniform samplerCube sky##i; uniform ParallaxLayer layer##i;
#define DECLARE_LIGHT(i, MapType) uniform MapType shadowMap##i; uniform Light light##i;
EACH_LAYER(DECLARE_LAYER)
EACH_LIGHT(DECLARE_LIGHT)

in SURFACE surface;

uniform sampler2D surfaceTexture; // premultiplied
uniform vec3 color;
uniform float opacity;
uniform float reflection;
uniform float refraction;
uniform float refractiveIndex;
uniform bool receivesShadow;
uniform vec3 fogColor;
uniform float fogDistance;

vec3 skyAlong(vec3 origin, vec3 direction) {
#ifdef GROUNDED
    direction = grounded(origin, direction);
#endif
    vec3 sum = vec3(0.0);
    vec4 over;
#define ADD_LAYER(i) over = sampleLayer(sky##i, layer##i, direction); sum = sum * (1.0 - over.a) + over.rgb;
    EACH_LAYER(ADD_LAYER)
    return sum;
}

vec3 shade(vec3 baseColor, vec3 at, vec3 normal, vec3 view) {
#ifdef GLOSSY
    Brdf brdf = brdfOf(baseColor, -dot(normal, view));
    vec3 sum = specularIbl(brdf, normal, view);
#define RESPONSE(i) ggxResponse(brdf, normal, view, directionTo(light##i, at))
#else
    vec3 sum = baseColor * diffuseIbl(normal);
#define RESPONSE(i) baseColor
#endif
    float unshadowed;
#define ADD_LIGHT(i, MapType) unshadowed = receivesShadow ? visibility(shadowMap##i, light##i, at, normal, directionTo(light##i, at)) : 1.0; sum += unshadowed * lambert(light##i, at, normal) * RESPONSE(i);
    EACH_LIGHT(ADD_LIGHT)
    return sum;
}

// The floor's picture holds the light of the sky and the sun already. Shadows take from that, and lamps add to it.
vec3 floorAt(vec3 at) {
    vec3 up = vec3(0.0, 1.0, 0.0);
    vec3 photographed = diffuseIbl(up) + 1e-9;
#define ADD_SUN(i, MapType) photographed += light##i.range == 0.0 ? lambert(light##i, at, up) : vec3(0.0);
    EACH_LIGHT(ADD_SUN)
    return skyAlong(vec3(0.0), at) * (shade(vec3(1.0), at, up, normalize(at)) + 1e-9) / photographed;
}

void main() {
    vec4 texel = vec4(1.0);
#ifdef TEXTURED
    texel = texture(surfaceTexture, surface.uv);
#endif
    vec3 baseColor = color * texel.rgb / max(texel.a, 1e-4);
    vec3 normal = normalize(gl_FrontFacing ? surface.normal : -surface.normal);
    vec3 view = normalize(surface.position);
    vec3 radiance = baseColor;
#ifdef LIT
    radiance = shade(baseColor, surface.position, normal, view);
#endif
#ifdef FLOOR
    radiance = floorAt(surface.position);
#endif
#ifdef REFRACTS
    radiance = mix(radiance, baseColor * skyAlong(surface.position, refract(view, normal, 1.0 / refractiveIndex)), refraction);
#endif
#ifdef REFLECTS
    radiance = mix(radiance, skyAlong(surface.position, reflect(view, normal)), reflection);
#endif
#ifdef FOGGED
    radiance = mix(radiance, fogColor, clamp((length(surface.position) / fogDistance - 0.1) / 0.9, 0.0, 1.0));
#endif
#ifdef ALPHA_TEST
    emit(vec4(radiance, 1.0) * opacity);
    // Last of all: after a discard, the neighbouring pixels' look-ups would pick any mip level.
    if (texel.a < 0.5) {
        discard;
    }
#else
    emit(vec4(radiance, 1.0) * opacity * texel.a);
#endif
}
