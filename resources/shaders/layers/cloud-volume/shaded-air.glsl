// The air under clouds, which is darker where their shadows cross it.

const float MAX_SHADOW_STEPS = 28.0;
// A short ray takes a step for about so many kilometres, which is finer than a shadow's edge in the air.
const float SHADOW_STRIDE = 0.45;
// The air beyond this many kilometres is taken to be shaded as the clouds' coverage says.
const float SHADOW_REACH = 60.0;

// The share of the light scattered along a ray, up to t, that comes from air in shadow.
float shadedShare(vec3 direction, float t) {
    float toTop = direction.y > 0.0 ? max(0.0, cloudBase + 0.6 * cloudDepth - altitude) / direction.y : t;
    float reach = min(min(t, toTop), SHADOW_REACH);
    float shaded = 0.0;
    float total = 1e-9;
    // The last step may be a partial one, so that the result does not jump where their number changes.
    float steps = clamp(reach / SHADOW_STRIDE, 1.0, MAX_SHADOW_STEPS);
    for (float index = 0.0; index < steps; index++) {
        float part = min(1.0, steps - index);
        float share = (index + 0.5 * part) / steps;
        float along = reach * share * (0.3 + 0.7 * share);
        float span = reach * (0.3 + 1.4 * share) / steps;
        vec3 place = placeAlong(direction, along);
        float weight = part * span * exp(-0.03 * along - 0.4 * max(place.y, 0.0));
        shaded += weight * mix(cloudShadow(place, 0.1 + 0.4 * span), coverageAt(place), ease(0.5 * SHADOW_REACH, SHADOW_REACH, along));
        total += weight;
    }
    return cloudShadows * shaded / total;
}

#ifdef DECK
// The radiance of endless air under the deck. Far air also gets light from beyond a storm, so it darkens less.
vec3 dampAir() {
    return daylightAbove() * deckTransmission * (0.85 + 1.2 * deckGloom) * vec3(0.84, 0.99, 1.12);
}
#endif

// Damp air under a deck dims all colours alike.
vec3 shadedTransmittance(Aerial air, float shaded) {
#ifdef DECK
    return mix(air.transmittance, air.transmittance.ggg, 0.8 * deckWeight * shaded);
#else
    return air.transmittance;
#endif
}

// The in-scattered radiance when a share of the air lies in shadow, and gets the clouds' glow in place of the sun.
vec3 shadedAir(Aerial air, float shaded) {
    vec3 sunlit = air.diffuse + air.mie;
    vec3 overcast = 0.6 * cloudGlow() * (1.0 - air.transmittance);
    vec3 inShadow = mix(0.45 * air.diffuse, overcast, cloudCoverage * cloudCoverage);
#ifdef DECK
    inShadow = mix(inShadow, dampAir() * (1.0 - shadedTransmittance(air, shaded)), deckWeight * ease(0.3, 0.8, cloudCoverage));
#endif
    return mix(sunlit, inShadow, shaded);
}
