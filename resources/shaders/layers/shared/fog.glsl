// The fog between the viewer and a point, for every layer that knows its distance. FogBank.java sets it up. Density
// is a logistic curve of the depth below a billowing top, so each stretch of a ray has an exact integral and
// leaves no slices. Lengths are kilometres, over flat ground.
#ifdef FOG
uniform mat3 toFog;
uniform float fogOpacity;
uniform float fogViewpoint;
uniform float fogExtinction;
uniform float fogHeight;
uniform float fogEdge;
uniform float fogBillows;
uniform float fogSize;
uniform vec3 fogShift;
uniform float fogGlow;
uniform vec3 fogLight;
uniform vec3 fogIrradiance;
uniform vec3 fogSkylight;

const int FOG_STRETCHES = 72;
// More than this counts as all, so that the sun does not show through thick fog.
const float OPAQUE_FOG = 0.999;
// This share of the fog thins out over the height of its billows, which feathers its shore.
const float WISP_SHARE = 0.05;
const float FOG_REACH = 200.0;
// The march leaves out billows under this share of the size. Summed along a ray, they would smear into streaks.
const float TUFT_SHARE = 0.16;

struct Fog {
    // The in-scattered radiance, as multiples of the skylight and of the key light's irradiance.
    vec2 scattered;
    float alpha;
    // The mean distance of what is seen of it.
    float depth;
};

float softplus(float value) {
    return max(value, 0.0) + log(1.0 + exp(-abs(value)));
}

// The mean of the logistic curve between two values.
float meanLogistic(float from, float to) {
    return abs(to - from) < 0.02 ? 1.0 / (1.0 + exp(min(-0.5 * (from + to), 60.0))) : (softplus(to) - softplus(from)) / (to - from);
}

// The deviation of the top's height. Billows are never much higher than they are wide.
float fogSwell() {
    return 0.3 * fogBillows * fogHeight * fogSize / length(vec2(fogSize, fogHeight));
}

// The height of the top over a place, and its slope toward the key light.
vec2 fogTop(vec2 level, float footprint) {
    vec2 point = level / fogSize + fogShift.xz;
    vec2 toLight = fogLight.xz / fogSize;
    float cells = footprint / fogSize;
    vec4 noise = ripple(0.4 * point);
    vec2 sum = 0.45 * resolved(0.4 * cells) * vec2(noise.w, 0.0);
    float amplitude = 1.0;
    for (int octave = 0; octave < 6 && resolved(cells) > 0.0; octave++) {
        noise = ripple(point + 0.1 * noise.xw);
        // Folded noise has round tops with creases between them. Its mean is taken off, so that filtering keeps the height.
        float folded = sqrt(square(noise.x) + 0.15);
        sum += amplitude * resolved(cells) * vec2(folded - 0.93, noise.x / folded * dot(noise.yz, toLight));
        point = NEXT_RIPPLE * point + 7.3;
        toLight = NEXT_RIPPLE * toLight;
        cells *= RIPPLE_LACUNARITY;
        amplitude *= 0.5;
    }
    return vec2(fogHeight, 0.0) + fogSwell() * sum;
}

// The optical depth straight up from a height, where the top is at its mean.
float fogDepthAbove(float height) {
    return fogExtinction * fogEdge * softplus((fogHeight - height) / fogEdge);
}

// Thin fog is lit right through, so only thick fog shows the slopes, hollows and shadows of its top.
float fogSolidity() {
    return 1.0 - exp(-fogExtinction * max(fogSwell() - 0.5 * fogEdge, 0.0));
}

// How far the billows toward the key light shade the top where a ray from above meets it.
float billowShadow(vec3 direction, float t) {
    float footprint = 0.03 * fogSize + 2.0 * t * max(texelAngle, 0.001);
    float height = fogTop(direction.xz * t, footprint).x;
    float shadow = 0.0;
    for (float along = 0.06 * fogSize; along < fogSize; along *= 2.4) {
        float over = fogTop(direction.xz * t + along * fogLight.xz, footprint + 0.3 * along).x - height;
        shadow = max(shadow, ease(-0.15, 0.25, over / along - fogLight.y));
    }
    return shadow * ease(0.0, 3.0 * fogEdge, fogViewpoint - height);
}

// The logarithms of what the small billows do to the skylight and to the key light, where a ray from above meets the top.
vec2 tuftShading(vec3 direction, float t) {
    float footprint = 2.0 * t * max(texelAngle, 0.001);
    vec2 tufts = fogTop(direction.xz * t, footprint) - fogTop(direction.xz * t, footprint + TUFT_SHARE * fogSize);
    float hollow = tufts.x / (fogSwell() + 1e-6);
    return vec2(0.55 * hollow, 1.0 * hollow - 0.3 * tufts.y / sqrt(1.0 + square(tufts.y))) * ease(0.0, 3.0 * fogEdge, fogViewpoint - fogHeight);
}

// What a place scatters to the viewer. "below" is its depth under the top in widths of the edge.
vec2 fogScattering(float below, vec2 top, float forward) {
    float above = fogExtinction * fogEdge * softplus(below);
    float solid = fogSolidity() * exp(-0.15 * max(below, 0.0));
    float hollow = exp(0.4 * solid * clamp((top.x - fogHeight) / (fogSwell() + 1e-6), -2.0, 1.0));
    float facing = smoothRamp(fogLight.y - 0.4 * solid * top.y, 0.2);
    float toLight = above / (0.1 + facing);
    float diffuse = (0.012 + 0.55 * facing / PI) / (1.0 + 0.25 * above);
    return vec2((0.6 + 0.4 / (1.0 + 0.4 * above)) * sqrt(hollow) * (1.0 - 0.25 * solid), hollow * (diffuse + forward / (1.0 + 0.5 * toLight)));
}

Fog fogBefore(vec3 inLayer, float limit) {
    vec3 direction = toFog * inLayer;
    float cosine = dot(direction, fogLight);
    float forward = fogGlow * (0.05 * henyeyGreenstein(cosine, 0.85) + 0.12 * henyeyGreenstein(cosine, 0.5));
    limit = min(limit, direction.y < 0.0 ? min(FOG_REACH, fogViewpoint / max(-direction.y, 1e-9)) : FOG_REACH);
    float wispEdge = fogEdge + 0.9 * fogSwell();
    float ceiling = fogHeight + 4.0 * fogSwell() + 10.0 * wispEdge;
    limit = min(limit, direction.y > 0.0 ? max(ceiling - fogViewpoint, 0.0) / max(direction.y, 1e-9) : limit);
    // The fastest that a ray closes on the top, for each kilometre along it.
    float closing = abs(direction.y) + 2.0 * fogSwell() / fogSize + 1e-4;
    Fog fog = Fog(vec2(0.0), 0.0, 0.0);
    float lastT = 0.0;
    vec2 lastTop = fogTop(vec2(0.0), TUFT_SHARE * fogSize);
    float lastBelow = (lastTop.x - fogViewpoint) / fogEdge;
    float wispScale = fogEdge / wispEdge;
    int stretch = 0;
    do {
        // Stretches are short near the top and lengthen with their number, so that the last ones reach any limit.
        float least = (0.02 * fogSize + lastT) * 0.012 * exp2(float(stretch) / 11.0);
        float stride = length(vec2(least, fogEdge * length(vec2(0.6, 0.5 * lastBelow)) / closing));
        float t = stretch < FOG_STRETCHES ? min(lastT + stride, limit) : limit;
        vec2 top = fogTop(direction.xz * t, TUFT_SHARE * fogSize + 0.4 * least + 2.0 * t * max(texelAngle, 0.001));
        float below = (top.x - fogViewpoint - direction.y * t) / fogEdge;
        float density = mix(meanLogistic(lastBelow, below), meanLogistic(wispScale * lastBelow, wispScale * below), WISP_SHARE);
        float opticalDepth = fogExtinction * (t - lastT) * density;
        float absorbed = (1.0 - fog.alpha) * (1.0 - exp(-opticalDepth));
        // A thick stretch is seen only near its start.
        float seenAt = 1.0 / (2.0 + opticalDepth);
        fog.scattered += absorbed * fogScattering(mix(lastBelow, below, seenAt), mix(lastTop, top, seenAt), forward);
        fog.depth += absorbed * mix(lastT, t, seenAt);
        fog.alpha += absorbed;
        lastT = t;
        lastTop = top;
        lastBelow = below;
    } while (lastT < limit && fog.alpha < OPAQUE_FOG && ++stretch <= FOG_STRETCHES);
    float opacity = fogOpacity / max(fog.alpha, OPAQUE_FOG);
    float depth = fog.depth / max(fog.alpha, 1e-9);
    fog.scattered.y *= 1.0 - 0.75 * fog.alpha * fogSolidity() * billowShadow(direction, depth);
    fog.scattered *= exp(fog.alpha * fogSolidity() * tuftShading(direction, depth));
    return Fog(opacity * fog.scattered, opacity * fog.alpha, depth);
}

vec3 fogRadiance(Fog fog) {
    return fog.scattered.x * fogSkylight + fog.scattered.y * fogIrradiance;
}

// A premultiplied colour at a distance, as it is seen through the fog.
vec4 throughFog(vec4 colour, vec3 direction, float t) {
    Fog fog = fogBefore(direction, t);
    return vec4(colour.rgb * (1.0 - fog.alpha) + colour.a * fogRadiance(fog), colour.a);
}
#else
vec4 throughFog(vec4 colour, vec3 direction, float t) {
    return colour;
}
#endif
