struct Box {
    vec3 offset; // the camera's place inside the layer, whose radius is 1
    mat3 toCube; // undoes the spin, and goes from the right-handed world to the left-handed cube
    float scale;
};

// Premultiplied light along a world direction.
vec4 lookUp(samplerCube sky, Box box, vec3 direction) {
    // The direction keeps its length: normalising it would nudge the mip level of a face seen texel for texel.
    float along = dot(box.offset, normalize(direction));
    float reach = sqrt(along * along + 1.0 - dot(box.offset, box.offset)) - along;
    vec3 hit = box.offset * length(direction) + direction * reach;
    return texture(sky, box.toCube * hit) * vec4(vec3(box.scale), 1.0);
}
