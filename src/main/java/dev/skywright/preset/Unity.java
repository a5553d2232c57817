package dev.skywright.preset;

import dev.skywright.bundle.Bundle;
import dev.skywright.bundle.Preset;
import dev.skywright.bundle.Sidecars;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.layout.Convention;
import dev.skywright.layout.Layout;
import java.nio.charset.StandardCharsets;
import java.util.UUID;

/** A material of Unity's built-in six-sided sky shader, which calls +X left. */
final class Unity {
    static final Preset PRESET = Preset.of(
            Convention.faces("unity", "Unity", "right left up down front back", "nx px py ny pz nz"),
            Preset.Proof.UNVERIFIED,
            "{id}_{stem}",
            Preset.Form.of(
                    Layout.FACES,
                    Unity::sidecars,
                    FileFormat.PNG,
                    FileFormat.JPG,
                    FileFormat.TGA,
                    FileFormat.EXR,
                    FileFormat.HDR));

    private static final String TEXTURE_META =
            """
            fileFormatVersion: 2
            guid: %s
            TextureImporter:
              serializedVersion: 11
              mipmaps:
                enableMipMap: 1
                sRGBTexture: %s
              maxTextureSize: %s
              textureSettings:
                serializedVersion: 2
                filterMode: 1
                wrapU: 1
                wrapV: 1
                wrapW: 1
              nPOTScale: 0
              textureType: 0
              textureShape: 1
              platformSettings:
              - serializedVersion: 3
                buildTarget: DefaultTexturePlatform
                maxTextureSize: %<s
                textureFormat: -1
                textureCompression: 2
            """;
    private static final String MATERIAL =
            """
            %%YAML 1.1
            %%TAG !u! tag:unity3d.com,2011:
            --- !u!21 &2100000
            Material:
              serializedVersion: 6
              m_Name: %s
              m_Shader: {fileID: 104, guid: 0000000000000000f000000000000000, type: 0}
              m_SavedProperties:
                serializedVersion: 3
                m_TexEnvs:
            %s    m_Floats:
                - _Exposure: 1
                - _Rotation: 0
                m_Colors:
                - _Tint: {r: 0.5, g: 0.5, b: 0.5, a: 0.5}
            """;
    private static final String TEXTURE_SLOT =
            """
                - _%S%sTex:
                    m_Texture: {fileID: 2800000, guid: %s, type: 3}
                    m_Scale: {x: 1, y: 1}
                    m_Offset: {x: 0, y: 0}
            """;

    private Unity() {}

    private static Sidecars sidecars(Bundle bundle) {
        Sidecars sidecars = Sidecars.steps(
                """
                1. Copy this folder, with its `.meta` files, into `Assets` with your file manager.
                2. In Window > Rendering > Lighting > Environment, set Skybox Material to `{id}.mat`.
                """);
        StringBuilder slots = new StringBuilder();
        for (String stem : bundle.preset().convention().stems()) {
            String guid = guid(bundle, bundle.picture(stem));
            int limit = Math.max(32, Integer.highestOneBit(2 * bundle.size() - 1));
            sidecars = sidecars.with(
                    bundle.picture(stem) + ".meta",
                    TEXTURE_META.formatted(guid, bundle.pixel().isHdr() ? 0 : 1, limit));
            slots.append(TEXTURE_SLOT.formatted(stem.charAt(0), stem.substring(1), guid));
        }
        String material = bundle.id() + ".mat";
        return sidecars.with(material, MATERIAL.formatted('"' + bundle.id() + '"', slots))
                .with(
                        material + ".meta",
                        """
                fileFormatVersion: 2
                guid: %s
                NativeFormatImporter:
                  mainObjectFileID: 2100000
                """
                                .formatted(guid(bundle, material)));
    }

    // The same on every export, so that scenes keep their reference to the material.
    private static String guid(Bundle bundle, String file) {
        return "a"
                + UUID.nameUUIDFromBytes((bundle.name() + "/" + file).getBytes(StandardCharsets.UTF_8))
                        .toString()
                        .replace("-", "")
                        .substring(1);
    }
}
