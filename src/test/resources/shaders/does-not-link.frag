// It compiles, but no stage defines the function that it calls.
vec4 undefined();
out vec4 pixel;

void main() {
    pixel = undefined();
}
