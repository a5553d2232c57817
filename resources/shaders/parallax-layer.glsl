struct ParallaxLayer {
    vec3 offset; // the camera's place inside the layer, whose radius is 1
    mat3 toCube; // undoes the spin, and goes from the right-handed world to the left-handed cube
    float scale;
};

// Premultiplied radiance along a world direction.
vec4 sampleLayer(samplerCube sky, ParallaxLayer layer, vec3 direction) {
    // The direction keeps its length: normalising it would nudge the mip level of a face seen texel for texel.
    float along = dot(layer.offset, normalize(direction));
    float reach = sqrt(along * along + 1.0 - dot(layer.offset, layer.offset)) - along;
    vec3 hit = layer.offset * length(direction) + direction * reach;
    return texture(sky, layer.toCube * hit) * vec4(vec3(layer.scale), 1.0);
}
