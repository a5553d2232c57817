uniform samplerCube prefiltered; // roughness runs from 0 to 1 over its mips
uniform sampler2D brdfLut;
uniform mat3 toPrefiltered;
uniform float prefilteredScale;
uniform float lastLevel;
uniform float metalness;
uniform float roughness;

struct Brdf {
    vec3 f0;
    vec3 energyCompensation; // puts back the light that bounces more than once between the facets
    vec3 reflectance;
    vec3 albedo;
};

Brdf brdfOf(vec3 baseColor, float nDotV) {
    vec2 inset = 0.5 / vec2(textureSize(brdfLut, 0));
    vec2 dfg = textureLod(brdfLut, clamp(vec2(nDotV, roughness), inset, 1.0 - inset), 0.0).rg;
    // A dielectric's specular fades out just below roughness 1, which is plain matte.
    float specularWeight = max(metalness, 1.0 - smoothstep(0.9, 1.0, roughness));
    vec3 f0 = mix(vec3(0.04), baseColor, metalness);
    vec3 energyCompensation = specularWeight * (1.0 + f0 * (1.0 / (dfg.x + dfg.y) - 1.0));
    vec3 reflectance = energyCompensation * (f0 * dfg.x + dfg.y);
    return Brdf(f0, energyCompensation, reflectance, baseColor * (1.0 - metalness) * (1.0 - reflectance));
}

vec3 specularIbl(Brdf brdf, vec3 normal, vec3 view) {
    // A rough lobe leans from the mirror's ray toward the normal.
    vec3 dominant = mix(reflect(view, normal), normal, roughness * roughness);
    vec3 reflected = textureLod(prefiltered, toPrefiltered * dominant, roughness * lastLevel).rgb;
    vec3 irradiance = textureLod(prefiltered, toPrefiltered * normal, lastLevel).rgb;
    return prefilteredScale * (brdf.reflectance * reflected + brdf.albedo * irradiance);
}

// GGX with height-correlated Smith shadowing, as a multiple of what a white matte surface shows.
vec3 ggxResponse(Brdf brdf, vec3 normal, vec3 view, vec3 toLight) {
    float alphaSquared = pow(max(roughness, 0.06), 4.0); // any smoother, and the highlight falls between pixels
    vec3 halfway = normalize(toLight - view);
    float nDotV = max(-dot(normal, view), 1e-3);
    float nDotL = max(dot(normal, toLight), 1e-3);
    vec3 nCrossH = cross(normal, halfway);
    float denominator = mix(alphaSquared, 1.0, dot(nCrossH, nCrossH));
    float smithV = 0.5 / (nDotL * sqrt(mix(nDotV * nDotV, 1.0, alphaSquared)) + nDotV * sqrt(mix(nDotL * nDotL, 1.0, alphaSquared)));
    vec3 fresnel = mix(brdf.f0, vec3(1.0), pow(clamp(1.0 - dot(toLight, halfway), 0.0, 1.0), 5.0));
    return brdf.albedo + brdf.energyCompensation * fresnel * smithV * alphaSquared / (denominator * denominator);
}
