// Grades a layer or the whole sky. Grader.java does the same for a sky of cubes alone, and explains the steps.
uniform mat3 gradeMatrix;
uniform float gradeContrast;
uniform float gradeLeastCoverage;

// 1, or the brightest channel if that is above white.
float gradeWhite(vec3 colour) {
    return max(max(colour.r, colour.g), max(colour.b, 1.0));
}

vec3 gradeEncoded(vec3 linear) {
    vec3 c = clamp(linear, 0.0, 1.0);
    return mix(1.055 * pow(max(c, 1e-6), vec3(1.0 / 2.4)) - 0.055, 12.92 * c, lessThanEqual(c, vec3(0.0031308)));
}

// Reads each channel of a row of texels at its own position from 0 to 1. The rows of the result are those reads.
mat3 gradeReads(sampler2D table, vec3 position) {
    float size = float(textureSize(table, 0).x);
    vec3 at = (position * (size - 1.0) + 0.5) / size;
    return mat3(
        textureLod(table, vec2(at.r, 0.5), 0.0).rgb,
        textureLod(table, vec2(at.g, 0.5), 0.0).rgb,
        textureLod(table, vec2(at.b, 0.5), 0.0).rgb);
}

#ifdef GRADE_CURVE
uniform sampler2D gradeCurve;
#endif

#ifdef GRADE_LUT
uniform sampler2D gradeShaper;
uniform sampler3D gradeLattice;
uniform float gradeLutAmount;
uniform float gradeGain;

// Tetrahedral interpolation, as in ColorLut.java.
vec3 gradeLookUp(vec3 encoded) {
    mat3 shaped = gradeReads(gradeShaper, encoded);
    int last = textureSize(gradeLattice, 0).x - 1;
    vec3 place = clamp(vec3(shaped[0].r, shaped[1].g, shaped[2].b), 0.0, 1.0) * float(last);
    ivec3 first = min(ivec3(place), last - 1);
    vec3 part = place - vec3(first);
    float most = max(part.r, max(part.g, part.b));
    float least = min(part.r, min(part.g, part.b));
    float middle = part.r + part.g + part.b - most - least;
    ivec3 second = part.r == most ? ivec3(1, 0, 0) : part.g == most ? ivec3(0, 1, 0) : ivec3(0, 0, 1);
    ivec3 third = part.b == least ? ivec3(1, 1, 0) : part.g == least ? ivec3(1, 0, 1) : ivec3(0, 1, 1);
    return (1.0 - most) * texelFetch(gradeLattice, first, 0).rgb
        + (most - middle) * texelFetch(gradeLattice, first + second, 0).rgb
        + (middle - least) * texelFetch(gradeLattice, first + third, 0).rgb
        + least * texelFetch(gradeLattice, first + 1, 0).rgb;
}

vec3 gradeByTable(vec3 shown) {
    vec3 encoded = gradeEncoded(shown);
    vec3 c = clamp(mix(encoded, gradeLookUp(encoded), gradeLutAmount), 0.0, 1.0);
    return mix(pow((c + 0.055) / 1.055, vec3(2.4)), c / 12.92, lessThanEqual(c, vec3(0.04045)));
}
#endif

vec3 gradedColour(vec3 straight) {
    vec3 colour = gradeMatrix * straight;
    float upToWhite = clamp(dot(colour, vec3(0.2126, 0.7152, 0.0722)), exp2(-24.0), 1.0);
    colour = max(colour, min(straight, 0.0)) * pow(upToWhite / 0.18, gradeContrast - 1.0);
#ifdef GRADE_CURVE
    mat3 curved = gradeReads(gradeCurve, gradeEncoded(colour / gradeWhite(colour)));
    colour = gradeWhite(colour) * vec3(curved[0].r, curved[1].r, curved[2].r);
#endif
#if defined(GRADE_LUT) && defined(GRADE_AS_SHOWN)
    colour = inverseToneCurve(gradeByTable(toneCurve(min(gradeGain * colour, 1e6)))) / gradeGain;
#elif defined(GRADE_LUT)
    float white = gradeWhite(gradeGain * colour);
    colour = white * gradeByTable(gradeGain * colour / white) / gradeGain;
#endif
    return colour;
}

vec4 graded(vec4 texel) {
    float coverage = texel.a > 1e-30 ? max(texel.a, gradeLeastCoverage) : 1.0;
    vec3 colour = coverage * gradedColour(texel.rgb / coverage);
#if defined(GRADE_CURVE) || defined(GRADE_LUT)
    if (coverage > texel.a) {
        colour = max(colour - (coverage - texel.a) * gradedColour(vec3(0.0)), 0.0);
    }
#endif
    return vec4(colour, texel.a);
}
