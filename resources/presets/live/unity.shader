// The built-in pipeline and URP both draw a skybox with a shader of this kind.
Shader "Skywright/{id}" {
    SubShader {
        Tags { "Queue" = "Background" "RenderType" = "Background" "PreviewType" = "Skybox" }
        Cull Off
        ZWrite Off

        Pass {
            CGPROGRAM
            #pragma target 3.5
            #pragma vertex Vertex
            #pragma fragment Fragment
            #include "UnityCG.cginc"
            #include "live-unity.hlsl"
            ENDCG
        }
    }
}
