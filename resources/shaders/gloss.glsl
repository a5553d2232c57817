uniform samplerCube chain; // roughness runs from 0 to 1 over its mips
uniform sampler2D brdfTable;
uniform mat3 toChain;
uniform float chainScale;
uniform float lastLevel;
uniform float metalness;
uniform float roughness;

struct Finish {
    vec3 f0;
    vec3 gain; // puts back the light that bounces more than once between the facets
    vec3 reflectance;
    vec3 albedo;
};

Finish finishOf(vec3 tint, float facing) {
    vec2 inset = 0.5 / vec2(textureSize(brdfTable, 0));
    vec2 table = textureLod(brdfTable, clamp(vec2(facing, roughness), inset, 1.0 - inset), 0.0).rg;
    // The gloss of paint fades out just below roughness 1, which is plain matte.
    float gloss = max(metalness, 1.0 - smoothstep(0.9, 1.0, roughness));
    vec3 f0 = mix(vec3(0.04), tint, metalness);
    vec3 gain = gloss * (1.0 + f0 * (1.0 / (table.x + table.y) - 1.0));
    vec3 reflectance = gain * (f0 * table.x + table.y);
    return Finish(f0, gain, reflectance, tint * (1.0 - metalness) * (1.0 - reflectance));
}

vec3 skyGloss(Finish finish, vec3 normal, vec3 view) {
    // A rough lobe leans from the mirror's ray toward the normal.
    vec3 lobe = mix(reflect(view, normal), normal, roughness * roughness);
    vec3 reflected = textureLod(chain, toChain * lobe, roughness * lastLevel).rgb;
    vec3 irradiance = textureLod(chain, toChain * normal, lastLevel).rgb;
    return chainScale * (finish.reflectance * reflected + finish.albedo * irradiance);
}

// GGX with height-correlated Smith shadowing, as a multiple of what a white matte surface shows.
vec3 lampGloss(Finish finish, vec3 normal, vec3 view, vec3 toLamp) {
    float alphaSquared = pow(max(roughness, 0.06), 4.0); // any smoother, and the highlight falls between pixels
    vec3 facet = normalize(toLamp - view);
    float seen = max(-dot(normal, view), 1e-3);
    float lit = max(dot(normal, toLamp), 1e-3);
    vec3 aside = cross(normal, facet);
    float root = mix(alphaSquared, 1.0, dot(aside, aside));
    float visible = 0.5 / (lit * sqrt(mix(seen * seen, 1.0, alphaSquared)) + seen * sqrt(mix(lit * lit, 1.0, alphaSquared)));
    vec3 fresnel = mix(finish.f0, vec3(1.0), pow(clamp(1.0 - dot(toLamp, facet), 0.0, 1.0), 5.0));
    return finish.albedo + finish.gain * fresnel * visible * alphaSquared / (root * root);
}
