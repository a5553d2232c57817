// The twin of Compositor.java, for the pixels of the screen.
uniform sampler2D backdrop;
uniform bool backmost;
uniform mat3 pixelToWorld;
// As in parallax-layer.glsl.
uniform vec3 cameraOffset;
uniform mat3 worldToCube;
// Masks follow the whole sky's rotation.
uniform mat3 cubeToSky;
// The lowest and the highest elevation that show, and half the width of the edges, in degrees.
uniform vec3 mask;
uniform float opacity;

vec3 directionInCube() {
    vec3 world = normalize(pixelToWorld * vec3(gl_FragCoord.xy, 1.0));
    float along = dot(cameraOffset, world);
    float reach = sqrt(along * along + 1.0 - dot(cameraOffset, cameraOffset)) - along;
    return worldToCube * (cameraOffset + world * reach);
}

float maskedOpacity(vec3 direction) {
#ifdef MASKED
    float elevation = elevationDegrees(cubeToSky * direction);
    float lower = mask.x == -90.0 ? 1.0 : ease(-mask.z, mask.z, elevation - mask.x);
    float upper = mask.y == 90.0 ? 1.0 : ease(-mask.z, mask.z, mask.y - elevation);
    return opacity * lower * upper;
#else
    return opacity;
#endif
}

vec4 blendOverBackdrop(vec4 source) {
    vec4 under = backmost ? vec4(0.0) : texelFetch(backdrop, ivec2(gl_FragCoord.xy), 0);
#if defined(BLEND_NORMAL)
    return under * (1.0 - source.a) + source;
#elif defined(BLEND_ADD)
    return vec4(under.rgb + source.rgb, under.a);
#elif defined(BLEND_MULTIPLY)
    return vec4(under.rgb * (1.0 - source.a + source.rgb), under.a);
#elif defined(BLEND_SCREEN)
    return vec4(under.rgb + source.rgb - min(under.rgb, 1.0) * min(source.rgb, 1.0), under.a);
#endif
}
