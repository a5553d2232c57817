// A sun's disc and its glare. Each integrates to 1 over the sphere, however coarse the texels.
uniform vec3 sun;
uniform float sunRadius;
// The share of the sun's light that is spread into glare.
uniform float glareShare;

float drawnRadius() {
    return max(sunRadius, 1.2 * texelAngle);
}

float discCoverage(vec3 direction) {
    float edge = 1.2 * texelAngle;
    return ease(drawnRadius() + edge, drawnRadius() - edge, distance(direction, sun));
}

float discSolidAngle() {
    return PI * (square(drawnRadius()) + square(1.2 * texelAngle) / 5.0);
}

// A direction's offset from the sun, along two axes that are square to it.
vec2 fromSun(vec3 direction) {
    vec3 right = normalize(vec3(sun.z, 0.0, -sun.x) + vec3(1e-6, 0.0, 0.0));
    return vec2(dot(direction, right), dot(direction, cross(sun, right)));
}

// Falls with the cube of the distance. "beyond" is the solid angle between the limb and the direction, over pi.
float glareLobe(float beyond, float width) {
    float spread = square(width) + square(texelAngle) + 2.0 * sunRadius * width;
    float base = 1.0 + beyond / spread;
    return 1.0 / (2.0 * PI * spread * base * sqrt(base));
}

// Uneven streaks around the sun, whose mean is 0.
float glareStreaks(vec2 offset) {
    float angle = safeAtan(offset.y, offset.x);
    float footprint = texelAngle / max(length(offset), 1e-6);
    float sum = 0.0;
    float count = 5.0;
    for (int wave = 0; wave < 9; wave++) {
        sum += sin(count * angle + 2.4 * float(wave * wave)) * ease(2.0, 0.7, count * footprint) * inversesqrt(count + 12.0);
        count = floor(1.42 * count + 1.0);
    }
    return sum;
}

// A tight bloom inside a wide veil, which has the given share of each channel.
vec3 sunGlare(vec3 direction, vec3 veil) {
    float away = distance(direction, sun);
    float beyond = max(away * away - square(drawnRadius()), 0.0);
    float streaked = 1.0;
    if (away < 0.7) {
        streaked += 0.33 * ease(0.7, 0.1, away) * ease(0.0, 0.002, beyond) * glareStreaks(fromSun(direction));
    }
    return max(streaked, 0.0) * ((1.0 - veil) * glareLobe(beyond, 0.016) + veil * glareLobe(beyond, 0.07));
}
