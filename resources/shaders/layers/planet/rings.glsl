// Rings in the plane of the equator.
uniform float rings;
uniform float ringRadius;
uniform vec3 ringColour;

// Their optical depth seen face on, and a value that varies their colour. "width" is the texel's, along the radius.
vec2 ringDepth(float radius, float width) {
    float inner = 1.0 + 0.2 * (ringRadius - 1.0);
    float share = (radius - inner) / (ringRadius - inner);
    float blur = width / (ringRadius - inner) + 0.002;
    float ringlets = fbm2d(land, vec2(7.0 * share, 0.37), 8, 0.0, 7.0 * blur) + 0.45 * fbm2d(weather, vec2(55.0 * share, 0.37), 4, 0.0, 55.0 * blur);
    float bands = mix(0.14, 1.5, ease(0.24, 0.36, share)) * mix(1.0, 0.45, ease(0.66, 0.7, share));
    float gaps = (1.0 - 0.93 * ease(0.026 + blur, 0.026 - blur, abs(share - 0.69)))
        * (1.0 - 0.9 * min(1.0, 0.004 / blur) * ease(0.004 + blur, 0.0, abs(share - 0.93)));
    float within = ease(-blur, 0.03 + blur, share) * ease(1.0 + blur, 1.0 - blur, share);
    return vec2(rings * within * bands * gaps * exp(1.1 * ringlets), ringlets);
}

// How much sunlight the rings let through to a point.
float ringShadow(vec3 point, float footprint) {
    float slant = max(abs(sun.y), 0.02);
    float along = -point.y / slant * sign(sun.y);
    float depth = ringDepth(length(point.xz + along * sun.xz), footprint / slant + 0.004 * abs(along)).x;
    return along > 0.0 ? mix(1.0, exp(-depth / slant), 0.94) : 1.0;
}

// Premultiplied, by single scattering in a layer of particles. The side away from the sun glows where it is thin.
vec4 ringsAt(vec3 point, vec3 ray, float t) {
    float toEye = max(abs(ray.y), 0.01);
    float toSun = max(abs(sun.y), 0.03);
    vec2 outward = normalize(point.xz + 1e-9);
    vec2 ring = ringDepth(length(point.xz), t * texelAngle * length(vec2(1.0, dot(outward, ray.xz) / toEye)));
    float alpha = 1.0 - exp(-ring.x / toEye);
    float reflected = toSun / (toSun + toEye) * (1.0 - exp(-ring.x * (1.0 / toEye + 1.0 / toSun)));
    float passed = 0.5 * alpha * exp(-0.4 * ring.x / max(toSun, 0.3));
    float along = -dot(point, sun);
    float blur = t * texelAngle + 0.008;
    float sunlit = along > 0.0 ? ease(1.0 - blur, 1.0 + blur, length(point + along * sun)) : 1.0;
    vec3 albedo = ringColour * exp(vec3(0.2, 0.25, 0.35) * ring.y) * mix(0.55, 1.0, min(ring.x / max(rings, 1e-6), 1.0));
    vec3 sunlight = sunColour * (ray.y * sun.y < 0.0 ? 1.1 * reflected : passed) * (sunlit + 0.004);
    vec3 skyLight = 0.3 * alpha * (skyLightOn(vec3(0.0, 1.0, 0.0)) + skyLightOn(vec3(0.0, -1.0, 0.0)));
    return vec4(albedo * (sunlight + skyLight), alpha);
}
