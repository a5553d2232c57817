#include "output.glsl"
#include "surface.glsl"
#include "sky-light.glsl"
#include "sky-box-lookup.glsl"
#include "lamps.glsl"
#include "gloss.glsl"

#define DECLARE_BOX(i) uniform samplerCube sky##i; uniform Box box##i;
#define DECLARE_LAMP(i, MapType) uniform MapType map##i; uniform Lamp lamp##i;
EACH_BOX(DECLARE_BOX)
EACH_LAMP(DECLARE_LAMP)

in SURFACE surface;

uniform sampler2D surfaceTexture; // premultiplied
uniform vec3 color;
uniform float opacity;
uniform float reflection;
uniform float refraction;
uniform float refractiveIndex;
uniform bool receivesShadow;

vec3 skyAlong(vec3 direction) {
    vec3 sum = vec3(0.0);
    vec4 over;
#define ADD_BOX(i) over = lookUp(sky##i, box##i, direction); sum = sum * (1.0 - over.a) + over.rgb;
    EACH_BOX(ADD_BOX)
    return sum;
}

vec3 lit(vec3 tint, vec3 at, vec3 normal, vec3 view) {
#ifdef GLOSSY
    Finish finish = finishOf(tint, -dot(normal, view));
    vec3 sum = skyGloss(finish, normal, view);
#define RESPONSE(i) lampGloss(finish, normal, view, toward(lamp##i, at))
#else
    vec3 sum = tint * skyDiffuse(normal);
#define RESPONSE(i) tint
#endif
    float seen;
#define ADD_LAMP(i, MapType) seen = receivesShadow ? visibility(map##i, lamp##i, at, normal, toward(lamp##i, at)) : 1.0; sum += seen * lampDiffuse(lamp##i, at, normal) * RESPONSE(i);
    EACH_LAMP(ADD_LAMP)
    return sum;
}

void main() {
    vec4 texel = vec4(1.0);
#ifdef TEXTURED
    texel = texture(surfaceTexture, surface.uv);
#endif
    vec3 tint = color * texel.rgb / max(texel.a, 1e-4);
#ifdef HOLES
    if (texel.a < 0.5) {
        discard;
    }
    texel.a = 1.0;
#endif
    vec3 normal = normalize(gl_FrontFacing ? surface.normal : -surface.normal);
    vec3 view = normalize(surface.position);
    vec3 light = tint;
#ifdef LIT
    light = lit(tint, surface.position, normal, view);
#endif
#ifdef REFRACTS
    light = mix(light, tint * skyAlong(refract(view, normal, 1.0 / refractiveIndex)), refraction);
#endif
#ifdef REFLECTS
    light = mix(light, skyAlong(reflect(view, normal)), reflection);
#endif
    emit(vec4(light, 1.0) * opacity * texel.a);
}
