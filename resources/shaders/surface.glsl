// What object.vert outputs. The position is relative to the eye or the light, along the world's axes.
#define SURFACE Surface { vec3 position; vec3 normal; vec2 uv; }
