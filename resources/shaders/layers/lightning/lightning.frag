// A bolt as a sum of blurred segments. The blur widens with the texels and keeps each segment's light.
#include "passes/layer.glsl"

// Places in heights of the bolt, each with the strength of the segment that ends there.
uniform sampler2D points;
uniform float pointCount;
// How far the points lie to either side.
uniform float reach;
uniform vec3 forward;
// In radians.
uniform float height;
uniform vec3 colour;

// Widths in heights of the bolt, and the light of the trunk for each unit of its length.
const float CORE_WIDTH = 0.0012;
const float HALO_WIDTH = 0.022;
const float HALO_REACH = 0.35;
const float CORE_LIGHT = 0.035;
const float HALO_LIGHT = 0.014;

// Close to the cumulative normal distribution.
float normalShare(float deviations) {
    return ease(-2.2, 2.2, deviations);
}

vec4 paint(vec3 direction) {
    float sideways = dot(direction.xz, vec2(forward.z, -forward.x));
    vec2 at = vec2(asin(clamp(sideways, -1.0, 1.0)), safeAtan(direction.y, dot(direction, forward))) / height;
    float width = length(vec2(CORE_WIDTH, 0.55 * texelAngle / height));
    float haloWidth = length(vec2(HALO_WIDTH, width));
    float outside = max(abs(at.x) - reach, abs(at.y - 0.5) - 0.55);
    int count = outside < HALO_REACH + 4.0 * width ? int(pointCount) : 0;
    float core = 0.0;
    float halo = 0.0;
    vec2 last = vec2(0.0);
    for (int index = 0; index < count; index++) {
        vec3 point = item(points, index).xyz;
        float span = max(distance(point.xy, last), 1e-6);
        vec2 along = (point.xy - last) / span;
        vec2 offset = vec2(dot(at - last, along), dot(at - last, vec2(along.y, -along.x)));
        // The top of the bolt is inside the cloud.
        float strength = point.z * ease(1.02, 0.86, point.y);
        core += strength * exp(-0.5 * square(offset.y / width)) * (normalShare(offset.x / width) - normalShare((offset.x - span) / width));
        float falloff = inversesqrt(1.0 + (square(offset.x - 0.5 * span) + square(offset.y)) / square(haloWidth));
        halo += strength * span * falloff * falloff * falloff;
        last = point.xy;
    }
    halo *= ease(HALO_REACH + 4.0 * width, 0.0, outside) / (2.0 * PI * square(haloWidth));
    return vec4(colour * (CORE_LIGHT * core / (sqrt(2.0 * PI) * width) + HALO_LIGHT * halo), 0.0);
}
