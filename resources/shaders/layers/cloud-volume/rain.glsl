// Shafts of rain between the clouds and the ground.
#if defined(RAIN) && defined(DECK)
uniform float rain;

const int RAIN_STEPS = 32;
const float RAIN_REACH = 32.0;

// The rain that is nearer than "limit", premultiplied.
vec4 rainBefore(vec3 direction, float limit) {
    float reach = min(RAIN_REACH, max(cloudBase - altitude, 0.0) / max(direction.y, 1e-4));
    float span = reach / float(RAIN_STEPS);
    float opticalDepth = 0.0;
    float meanDistance = 0.0;
    for (int index = 0; index < RAIN_STEPS; index++) {
        float t = (float(index) + 0.5) * span;
        vec3 place = placeAlong(direction, t);
        float fallen = max(cloudBase - place.y, 0.0);
        // The wind is slower near the ground, so the rain trails behind its cloud.
        vec3 source = place + transpose(toClouds) * cloudLean * fallen * (0.5 + 0.9 * fallen / cloudBase);
        source.y = cloudBase;
        vec2 point = inRolls(source);
        float shaft = smoothRamp(ripple(0.5 * point + 11.0).w + 1.8 * rain - 1.3, 0.5) * ease(-0.5, 0.7, vigourAt(source));
        // Streaks lie around the viewer, since the steps are too long for them along the ray.
        float around = safeAtan(source.x, source.z) / (2.0 * PI) * RIPPLE_CELLS;
        float streaks = 0.3 * ripple(vec2(2.0 * around, 0.15 * t)).x + 0.12 * resolved(56.0 * texelAngle) * ripple(vec2(11.0 * around, 0.1 * t)).w;
        float density = shaft * exp(streaks) * ease(2.0, 5.0, length(place.xz)) * ease(0.0, 0.25 * cloudBase + rollDepth, fallen);
        float added = 0.5 * min(2.0 * rain, 1.0) * density * clamp(limit - t + 0.5 * span, 0.0, span);
        meanDistance += t * (exp(-opticalDepth) - exp(-opticalDepth - added));
        opticalDepth += added;
    }
    float alpha = 1.0 - exp(-opticalDepth);
    return alpha * vec4(dampAir() * mix(1.1, 0.5, exp(-meanDistance / max(alpha, 1e-6) / RAIN_REACH)), 1.0);
}

vec4 throughRain(vec4 colour, vec3 direction, float t) {
    vec4 shafts = rainBefore(direction, t);
    return shafts + (1.0 - shafts.a) * colour;
}
#else
vec4 throughRain(vec4 colour, vec3 direction, float t) {
    return colour;
}
#endif
