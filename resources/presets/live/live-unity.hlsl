// GLSL's names, in which the sky is written.
#define vec2 float2
#define vec3 float3
#define vec4 float4
#define mix lerp
#define fract frac
#define sampler2D Texture2D

SamplerState sky_linear_clamp_sampler;
// Unity's textures start at the bottom.
#define READ(picture, place) picture.SampleLevel(sky_linear_clamp_sampler, float2((place).x, 1.0 - (place).y), 0.0)
#include "live-sky.glsl"

struct Corner {
    float4 position : POSITION;
    UNITY_VERTEX_INPUT_INSTANCE_ID
};

struct Ray {
    float4 position : SV_POSITION;
    float3 direction : TEXCOORD0;
    UNITY_VERTEX_OUTPUT_STEREO
};

Ray Vertex(Corner corner) {
    Ray ray;
    UNITY_SETUP_INSTANCE_ID(corner);
    UNITY_INITIALIZE_VERTEX_OUTPUT_STEREO(ray);
    ray.position = UnityObjectToClipPos(corner.position.xyz);
    ray.direction = corner.position.xyz;
    return ray;
}

float4 Fragment(Ray ray) : SV_Target {
    float3 color = liveSky(normalize(ray.direction), true);
#ifndef UNITY_COLORSPACE_GAMMA
    color = srgbToLinear(color);
#endif
    return float4(color, 1.0);
}
