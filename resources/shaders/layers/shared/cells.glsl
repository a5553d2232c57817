// The cell of a grid on a cube that holds a direction. The six faces lie below one another.
// The faces and their axes are those of an OpenGL cube map.
ivec2 cellOf(vec3 d, float cells) {
    vec3 size = abs(d);
    vec3 onFace = size.x >= size.y && size.x >= size.z ? vec3(vec2(-d.z * sign(d.x), -d.y) / size.x, d.x > 0.0 ? 0.0 : 1.0)
        : size.y >= size.z ? vec3(vec2(d.x, d.z * sign(d.y)) / size.y, d.y > 0.0 ? 2.0 : 3.0)
        : vec3(vec2(d.x * sign(d.z), -d.y) / size.z, d.z > 0.0 ? 4.0 : 5.0);
    return ivec2(clamp((onFace.xy + 1.0) * cells / 2.0, 0.0, cells - 1.0) + vec2(0.0, onFace.z * cells));
}
