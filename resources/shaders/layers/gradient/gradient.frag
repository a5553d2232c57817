// Colours by elevation, from the LUT of GradientProgram.java, with flat bands and a glow toward the sun.
#include "passes/layer.glsl"

uniform sampler2D colours;
// From the horizon to a pole, or 0 for a smooth gradient.
uniform float bandCount;
uniform vec3 sun;
uniform float glow;
uniform float glowSize;
uniform vec3 glowColor;

// A band at a pole is this many times as high as one at the horizon.
const float BAND_GROWTH = 6.0;

// "heading" is the level part of a direction, of length 1.
vec3 colourAt(vec2 heading, float elevation) {
    vec3 colour = lookUp(colours, vec2(elevation / 180.0 + 0.5, 0.0)).rgb;
    if (glow == 0.0) {
        return colour;
    }
    vec3 offset = vec3(heading * cos(radians(elevation)), sin(radians(elevation))).xzy - sun;
    // The glow of a low sun spreads along the horizon.
    offset.y *= 1.0 + square(1.0 - abs(sun.y));
    float share = glow / square(1.0 + 0.414 * dot(offset, offset) / square(glowSize));
    // Mixed in linear light, the glow's faint edge would wash out a dark sky.
    vec3 root = mix(sqrt(max(colour, 0.0)), sqrt(glowColor), share);
    return root * root;
}

// The first band has the horizon's colour and the last has the pole's, where the glow would otherwise pinch.
float elevationOfBand(float band) {
    return 90.0 * (pow(BAND_GROWTH, clamp(band / (bandCount - 1.0), 0.0, 1.0)) - 1.0) / (BAND_GROWTH - 1.0);
}

vec4 paint(vec3 direction) {
    float elevation = elevationDegrees(direction);
    vec2 heading = direction.xz / max(length(direction.xz), 1e-9);
    vec3 colour = colourAt(heading, elevation);
    if (bandCount > 0.0) {
        float growth = 1.0 + (BAND_GROWTH - 1.0) * abs(elevation) / 90.0;
        float band = bandCount * log(growth) / log(BAND_GROWTH);
        float bandsPerTexel = bandCount * (BAND_GROWTH - 1.0) / (growth * log(BAND_GROWTH)) * degrees(texelAngle) / 90.0;
        float edge = round(band);
        vec3 inner = colourAt(heading, sign(elevation) * elevationOfBand(edge - 1.0));
        vec3 outer = colourAt(heading, sign(elevation) * elevationOfBand(edge));
        vec3 stepped = mix(inner, outer, clamp(0.5 + (band - edge) / bandsPerTexel, 0.0, 1.0));
        colour = mix(stepped, colour, ease(0.7, 1.5, bandsPerTexel));
    }
    return vec4(colour, 1.0);
}
