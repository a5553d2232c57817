uniform float gain;
uniform float maxValue;
uniform bool overdraw;

out vec4 fragment;

void emit(vec4 premultiplied) {
    fragment = overdraw ? vec4(1.0) : vec4(min(premultiplied.rgb * gain, maxValue), premultiplied.a);
}
