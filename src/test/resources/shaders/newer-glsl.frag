// One of its six variants uses a function of GLSL 4.00.
out vec4 pixel;

void main() {
#if defined(KIND_A)
    pixel = vec4(1.0);
#elif defined(KIND_B)
#ifdef FUSED
    pixel = fma(gl_FragCoord, gl_FragCoord, gl_FragCoord);
#endif
#endif
}
