// The layers, painted for this very view.
uniform sampler2D live;
uniform vec3 pixelToLive; // the scale across, the scale upward, and the offset upward

// For a pixel of the tile, whose rows count from the foot.
vec4 livePicture(vec2 pixel) {
    return textureLod(live, pixel * pixelToLive.xy + vec2(0.0, pixelToLive.z), 0.0);
}
