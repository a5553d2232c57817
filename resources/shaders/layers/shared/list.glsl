// Reads a texture that DataTexture.list made: a list, wrapped into rows of 2048.
vec4 item(sampler2D list, int index) {
    return texelFetch(list, ivec2(index & 2047, index >> 11), 0);
}
