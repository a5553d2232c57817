// A flat sun or moon over its halo. Lengths are radii of the disc.
#include "passes/layer.glsl"

uniform mat3 frame;
uniform float radius;
uniform vec3 topColour;
uniform vec3 bottomColour;
uniform vec3 haloColour;
uniform float haloOpacity;
uniform float glow;
uniform float rings;
uniform float ringWidth;
uniform float rays;
uniform float rayLength;
uniform float rayFlare;
uniform float stripes;
uniform float stripeCount;
uniform float crescent;
uniform float craters;

// Their centres and radii.
const vec3 CRATERS[6] = vec3[](
    vec3(-0.32, 0.38, 0.24), vec3(0.42, -0.2, 0.19), vec3(-0.12, -0.52, 0.14),
    vec3(0.36, 0.5, 0.1), vec3(-0.62, -0.14, 0.09), vec3(0.72, 0.2, 0.07));

// Coverage at a signed distance from an edge, which is negative inside.
float inside(float fromEdge, float pixel) {
    return ease(0.75 * pixel, -0.75 * pixel, fromEdge);
}

// The box-filtered coverage of bars that are centred on the integers and fill a share of each period.
float bars(float at, float share, float footprint) {
    vec2 ends = at + 0.5 * share + vec2(-0.5, 0.5) * footprint;
    vec2 integral = floor(ends) * share + min(fract(ends), share);
    return clamp((integral.y - integral.x) / footprint, 0.0, 1.0);
}

float haloAlpha(float fromCentre, float pixel) {
    float stepped = 0.0;
    for (int ring = 0; ring < int(ceil(rings)); ring++) {
        // Each ring is wider and fainter than the one before.
        float edge = 1.0 + ringWidth * float(ring + 1) * (1.0 + 0.15 * float(ring));
        stepped += min(rings - float(ring), 1.0) * inside(fromCentre - edge, pixel) * 0.4 * pow(0.62, float(ring));
    }
    float fade = clamp(1.0 - (fromCentre - 1.0) / max(glow, 1e-4), 0.0, 1.0);
    float soft = min(4.0 * glow, 1.0) * fade * fade * (0.3 + 0.7 * fade * fade);
    return haloOpacity * (1.0 - (1.0 - min(stepped, 1.0)) * (1.0 - soft));
}

// Points in the disc's colour, which flare into beams of the halo's.
vec4 raysAt(vec2 point, float fromCentre, float pixel, vec3 discColour) {
    float start = mix(1.14, 1.0, rayFlare);
    float turns = rays * safeAtan(point.x, point.y) / (2.0 * PI);
    float along = clamp((fromCentre - start) / max(rayLength, 1e-4), 0.0, 1.0);
    float share = mix(0.62 * (1.0 - along), 0.46, rayFlare);
    float aroundCentre = max(sin(min(fromCentre * radius, PI)) / radius, 0.5);
    float slope = (1.0 - rayFlare) * 0.31 / max(rayLength, pixel);
    float footprint = 1.2 * pixel * length(vec2(rays / (2.0 * PI * aroundCentre), slope));
    float band = max(inside(start - fromCentre, pixel) - inside(start + rayLength - fromCentre, pixel), 0.0);
    float alpha = band * bars(turns, share, footprint) * mix(1.0, haloOpacity * square(1.0 - along), rayFlare);
    return alpha * vec4(mix(discColour, haloColour, rayFlare), 1.0);
}

// Gaps that widen toward the bottom.
float stripeGaps(float height, float pixel) {
    float perRadius = (stripeCount + 0.75) / 1.45;
    float down = (0.45 - height) * perRadius;
    float share = stripes * mix(0.04, 0.8, clamp(floor(down + 0.5) / stripeCount, 0.0, 1.0));
    return down > 0.5 && down < stripeCount + 0.5 ? bars(down, share, 1.2 * pixel * perRadius) : 0.0;
}

vec4 paint(vec3 direction) {
    vec3 local = frame * direction;
    float pixel = texelAngle / radius;
    float fromCentre = atan(length(local.xy), local.z) / radius;
    // On the tangent plane, stripes are straight in any perspective view.
    vec2 point = local.xy / (max(local.z, 0.05) * tan(radius));

    // Mixing square roots spaces the colours as a paint program does.
    vec3 colour = mix(sqrt(bottomColour), sqrt(topColour), ease(-1.05, 0.95, point.y));
    colour *= colour;
    float pitted = 0.0;
    for (int crater = 0; crater < 6; crater++) {
        pitted += inside(distance(point, CRATERS[crater].xy) - CRATERS[crater].z, pixel);
    }
    float bite = inside(distance(point, vec2(mix(-1.86, -0.26, sqrt(crescent)), 0.0)) - 0.86, pixel) * min(50.0 * crescent, 1.0);
    float alpha = inside(fromCentre - 1.0, pixel) * (1.0 - bite) * (1.0 - stripeGaps(point.y, pixel));

    vec4 sum = haloAlpha(fromCentre, pixel) * vec4(haloColour, 1.0);
    vec4 ray = raysAt(local.xy, fromCentre, pixel, colour);
    sum = ray + (1.0 - ray.a) * sum;
    return alpha * vec4(colour * (1.0 - craters * pitted * vec3(0.5, 0.46, 0.36)), 1.0) + (1.0 - alpha) * sum;
}
