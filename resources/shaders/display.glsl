// The curves of ToneCurve.java. Matrices are written row by row, so the vector goes on the left.
vec3 toneCurve(vec3 c) {
#if defined(CURVE_ACES)
    c = c * mat3(0.59719, 0.35458, 0.04823, 0.07600, 0.90834, 0.01566, 0.02840, 0.13383, 0.83777) / 0.6;
    c = (c * (c + 0.0245786) - 0.000090537) / (c * (0.983729 * c + 0.4329510) + 0.238081);
    return c * mat3(1.60475, -0.53108, -0.07367, -0.10208, 1.10813, -0.00605, -0.00327, -0.07276, 1.07602);
#elif defined(CURVE_AGX)
    c = c * mat3(0.8424791, 0.0784336, 0.0792237, 0.0423282, 0.8784686, 0.0791661, 0.0423757, 0.0784336, 0.879143);
    vec3 x = clamp((log2(max(c, 1e-10)) + 12.47393) / 16.5, 0.0, 1.0);
    c = (((((15.5 * x - 40.14) * x + 31.96) * x - 6.868) * x + 0.4298) * x + 0.1191) * x - 0.00232;
    c = c * mat3(1.196879, -0.0980209, -0.0990297, -0.0528969, 1.151903, -0.0989612, -0.0529716, -0.0980435, 1.1510737);
    return pow(max(c, 0.0), vec3(2.2));
#elif defined(CURVE_NEUTRAL)
    float least = min(c.r, min(c.g, c.b));
    c -= least < 0.08 ? least - 6.25 * least * least : 0.04;
    float peak = max(c.r, max(c.g, c.b));
    if (peak < 0.76) {
        return c;
    }
    float shoulder = 1.0 - 0.24 * 0.24 / (peak - 0.52);
    return mix(vec3(shoulder), c * shoulder / peak, 1.0 / (0.15 * (peak - shoulder) + 1.0));
#else
    return c;
#endif
}

// A minimax fit, within 0.1/255 of the power curve. Square roots cost a software driver far less than pow.
vec3 toSrgb(vec3 linear) {
    vec3 c = clamp(linear, 0.0, 1.0);
    vec3 root = sqrt(c);
    vec3 curved = 0.833759 * root + 0.2981012 * sqrt(root) - 0.0553172 * c - 0.0769017;
    return mix(curved, 12.92 * c, lessThanEqual(c, vec3(0.0031308)));
}

// The place of the pixel in its picture picks the dither's threshold.
vec4 toPixel(vec3 radiance, vec2 place) {
    vec3 shown = toSrgb(toneCurve(radiance));
#ifdef DITHER
    shown += 0.9 / 255.0 * (0.5 - fract(dot(floor(place), vec2(0.75487767, 0.56984029))));
#endif
    return vec4(shown, 1.0);
}
