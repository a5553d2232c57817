// A sky of your own. Skywright paints it again whenever you save this file.
// Each uniform becomes a control, and the comment after it can give a range and a label.

uniform vec3 zenith = vec3(0.004, 0.008, 0.035);  // @color
uniform vec3 horizon = vec3(0.03, 0.07, 0.12);    // @color
uniform vec3 aurora = vec3(0.1, 0.9, 0.35);       // @color
uniform float glow = 1.0;                         // @range(0, 4) How bright the curtains are.
uniform int folds = 5;                            // @range(1, 12)
uniform bool ground = true;                       // @label(Dark ground)

// rayDir has length 1. +Y is up, +Z the front and +X the right. The colour is linear light, and may exceed 1.
void mainCubemap(out vec4 fragColor, in vec2 fragCoord, in vec3 rayOri, in vec3 rayDir) {
    float up = rayDir.y;
    float around = atan(rayDir.x, rayDir.z);
    vec3 color = mix(horizon, zenith, sqrt(max(up, 0.0)));

    // Whole numbers of waves around the horizon leave no seam at the back.
    for (float curtain = 0.0; curtain < 3.0; curtain++) {
        float wave = around * float(folds) + 2.4 * curtain + 0.3 * iTime;
        float hem = 0.1 + 0.11 * curtain + 0.04 * sin(wave + sin(2.0 * around + curtain));
        float rays = 0.8 + 0.2 * sin(70.0 * around + 9.0 * sin(wave) + 5.0 * sin(23.0 * around));
        float patches = smoothstep(-0.7, 1.0, sin(3.0 * around + 2.0 * curtain + 1.0));
        float height = up - hem;
        float light = smoothstep(-0.02, 0.01, height) * exp(-11.0 * max(height, 0.0) / rays);
        vec3 tint = mix(aurora, aurora.gbg * vec3(0.6, 0.3, 1.0), smoothstep(0.03, 0.3, height));
        color += 0.5 * glow * tint * light * patches * (1.0 - smoothstep(0.6, 0.9, up));
    }

    if (ground) {
        color = mix(0.15 * horizon, color, smoothstep(-0.004, 0.004, up));
    }
    fragColor = vec4(color, 1.0);
}
