// The curves of ToneCurve.java, and their inverses. Matrices are written row by row, so the vector goes on the left.
#if defined(CURVE_ACES)
const mat3 CURVE_INPUT = mat3(0.59719, 0.35458, 0.04823, 0.07600, 0.90834, 0.01566, 0.02840, 0.13383, 0.83777);
const mat3 CURVE_OUTPUT = mat3(1.60475, -0.53108, -0.07367, -0.10208, 1.10813, -0.00605, -0.00327, -0.07276, 1.07602);

vec3 toneCurve(vec3 c) {
    c = c * CURVE_INPUT / 0.6;
    c = (c * (c + 0.0245786) - 0.000090537) / (c * (0.983729 * c + 0.4329510) + 0.238081);
    return c * CURVE_OUTPUT;
}

// The radiance that is shown as a colour from 0 to 1. A saturated colour needs a negative channel.
vec3 inverseToneCurve(vec3 shown) {
    vec3 y = shown * inverse(CURVE_OUTPUT);
    vec3 quadratic = 1.0 - 0.983729 * y;
    vec3 linear = 0.0245786 - 0.4329510 * y;
    vec3 root = sqrt(linear * linear + 4.0 * quadratic * (0.000090537 + 0.238081 * y));
    return (0.6 * (root - linear) / (2.0 * quadratic)) * inverse(CURVE_INPUT);
}
#elif defined(CURVE_AGX)
const mat3 CURVE_INPUT = mat3(0.8424791, 0.0784336, 0.0792237, 0.0423282, 0.8784686, 0.0791661, 0.0423757, 0.0784336, 0.879143);
const mat3 CURVE_OUTPUT = mat3(1.196879, -0.0980209, -0.0990297, -0.0528969, 1.151903, -0.0989612, -0.0529716, -0.0980435, 1.1510737);

vec3 sigmoid(vec3 x) {
    return (((((15.5 * x - 40.14) * x + 31.96) * x - 6.868) * x + 0.4298) * x + 0.1191) * x - 0.00232;
}

vec3 toneCurve(vec3 c) {
    vec3 x = clamp((log2(max(c * CURVE_INPUT, 1e-10)) + 12.47393) / 16.5, 0.0, 1.0);
    return pow(max(sigmoid(x) * CURVE_OUTPUT, 0.0), vec3(2.2));
}

vec3 inverseToneCurve(vec3 shown) {
    vec3 y = pow(shown, vec3(1.0 / 2.2)) * inverse(CURVE_OUTPUT);
    vec3 x = vec3(0.5);
    // The sigmoid has no closed inverse, so it is bisected.
    for (int halving = 2; halving < 16; halving++) {
        x += exp2(-float(halving)) * sign(y - sigmoid(x));
    }
    return exp2(16.5 * x - 12.47393) * inverse(CURVE_INPUT);
}
#elif defined(CURVE_NEUTRAL)
vec3 toneCurve(vec3 c) {
    float least = min(c.r, min(c.g, c.b));
    c -= least < 0.08 ? least - 6.25 * least * least : 0.04;
    float peak = max(c.r, max(c.g, c.b));
    if (peak < 0.76) {
        return c;
    }
    float shoulder = 1.0 - 0.24 * 0.24 / (peak - 0.52);
    return mix(vec3(shoulder), c * shoulder / peak, 1.0 / (0.15 * (peak - shoulder) + 1.0));
}

// This curve whitens all bright light, so a colour that is both bright and saturated gets the nearest that it can show.
vec3 inverseToneCurve(vec3 shown) {
    vec3 c = min(shown, 0.996);
    float shoulder = max(c.r, max(c.g, c.b));
    if (shoulder > 0.76) {
        float peak = 0.52 + 0.24 * 0.24 / (1.0 - shoulder);
        c = max(shoulder + (c - shoulder) * (0.15 * (peak - shoulder) + 1.0), 0.0) * peak / shoulder;
    }
    float least = min(c.r, min(c.g, c.b));
    return c + (least < 0.04 ? sqrt(least / 6.25) - least : 0.04);
}
#else
vec3 toneCurve(vec3 c) {
    return c;
}

vec3 inverseToneCurve(vec3 shown) {
    return shown;
}
#endif
