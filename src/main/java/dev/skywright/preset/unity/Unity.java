package dev.skywright.preset.unity;

import dev.skywright.bundle.Bundle;
import dev.skywright.bundle.LiveForm;
import dev.skywright.bundle.Preset;
import dev.skywright.bundle.Sidecars;
import dev.skywright.bundle.SunFigures;
import dev.skywright.cube.ibl.Sun;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.layout.Convention;
import dev.skywright.layout.Layout;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** Materials of Unity's own sky shaders, for the built-in pipeline and URP. The six-sided shader calls +X left. */
public final class Unity {
    private static final FileFormat[] FORMATS = {
        FileFormat.PNG, FileFormat.JPG, FileFormat.TGA, FileFormat.EXR, FileFormat.HDR
    };

    public static final Preset PRESET = Preset.of(
                    Convention.faces("unity", "Unity", "right left up down front back", "nx px py ny pz nz")
                            // Skybox/Panoramic has +X at its centre.
                            .turningPanoramas(270),
                    Preset.Proof.UNVERIFIED,
                    "{id}_{stem}",
                    Preset.Form.of(Layout.FACES, Unity::sixSided, FORMATS),
                    Preset.Form.of(Layout.HSTRIP, Unity::cubemap, FORMATS).upTo(UnityAssets.LARGEST_STRIP_FACE),
                    Preset.Form.of(Layout.EQUIRECT, Unity::panorama, FORMATS).upTo(4096))
            // Unity leaves a texture with mips uncompressed unless its sides are powers of two.
            .withUsualSize(Preset::nearestPowerOfTwo)
            .playing(new LiveForm(
                    LiveForm.Player.RUNTIME, UnityLive.RESOURCES, LiveForm.USUAL_SIZE, UnityLive::sidecars));

    // File IDs among Unity's built-in resources.
    private static final int CUBEMAP_SHADER = 103;
    private static final int SIX_SIDED_SHADER = 104;
    private static final int PANORAMIC_SHADER = 108;

    private static final String STEPS =
            """
            For the built-in pipeline and URP. HDRP takes no skybox material: use the `unity-hdrp` preset there.

            1. Copy this folder, with its `.meta` files, into `Assets` with your file manager.
            2. In Window > Rendering > Lighting > Environment, set Skybox Material to `{id}.mat`.
            3. Press Generate Lighting in that window. Since Unity 2023.2 the ambient light does not follow the sky until you do.
            """;
    private static final String MATERIAL =
            """
            --- !u!21 &2100000
            Material:
              serializedVersion: 6
              m_Name: "%s"
              m_Shader: {fileID: %s, guid: 0000000000000000f000000000000000, type: 0}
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
                - %s:
                    m_Texture: %s
                    m_Scale: {x: 1, y: 1}
                    m_Offset: {x: 0, y: 0}
            """;
    private static final String LIGHT =
            """
            --- !u!1 &100
            GameObject:
              serializedVersion: 6
              m_Component:
              - component: {fileID: 101}
              - component: {fileID: 102}
              m_Name: Sun
              m_IsActive: 1
            --- !u!4 &101
            Transform:
              m_GameObject: {fileID: 100}
              m_LocalRotation: {x: %s, y: %s, z: %s, w: %s}
              m_LocalPosition: {x: 0, y: 0, z: 0}
              m_LocalScale: {x: 1, y: 1, z: 1}
              m_Father: {fileID: 0}
            --- !u!108 &102
            Light:
              serializedVersion: 10
              m_GameObject: {fileID: 100}
              m_Enabled: 1
              m_Type: 1
              m_Color: {r: %s, g: %s, b: %s, a: 1}
              m_Intensity: %s
              m_Shadows:
                m_Type: 2
                m_Strength: 1
            """;
    /** Stands in the prefab of a sky in which no sun was found. */
    private static final String NO_LIGHT = LIGHT.formatted(0, 0, 0, 1, 1, 1, 1, 0);

    private Unity() {}

    private static Sidecars sixSided(Bundle bundle) {
        UnityAssets assets = new UnityAssets(bundle);
        Sidecars sidecars = Sidecars.steps(STEPS);
        StringBuilder slots = new StringBuilder();
        for (String stem : bundle.preset().convention().stems()) {
            String picture = bundle.picture(stem);
            sidecars = assets.withTexture(sidecars, picture, bundle.size());
            String property = "_%S%sTex".formatted(stem.charAt(0), stem.substring(1));
            slots.append(TEXTURE_SLOT.formatted(property, assets.reference(UnityAssets.TEXTURE, picture)));
        }
        return finish(assets, sidecars, SIX_SIDED_SHADER, slots.toString());
    }

    private static Sidecars cubemap(Bundle bundle) {
        UnityAssets assets = new UnityAssets(bundle);
        String picture = bundle.picture("sky");
        Sidecars steps = Sidecars.steps(STEPS + "\n`" + picture + "` imports as a Cubemap, for any other use too.\n");
        return finish(assets, assets.withCubemap(steps, picture), CUBEMAP_SHADER, cubeSlot(assets, picture));
    }

    private static Sidecars panorama(Bundle bundle) {
        UnityAssets assets = new UnityAssets(bundle);
        String picture = bundle.picture("sky");
        int width = Layout.EQUIRECT.projection().orElseThrow().width(bundle.size());
        Sidecars sidecars = assets.withTexture(Sidecars.steps(STEPS), picture, width);
        // Mips draw a line where the longitude wraps.
        String meta = sidecars.files().getOrDefault(picture + ".meta", "");
        return finish(
                assets,
                sidecars.with(
                        picture + ".meta",
                        meta.replace("enableMipMap: 1", "enableMipMap: 0").replace("wrapU: 1", "wrapU: 0")),
                PANORAMIC_SHADER,
                TEXTURE_SLOT.formatted("_MainTex", assets.reference(UnityAssets.TEXTURE, picture)));
    }

    private static String cubeSlot(UnityAssets assets, String picture) {
        return TEXTURE_SLOT.formatted("_Tex", assets.reference(UnityAssets.CUBEMAP, picture));
    }

    private static Sidecars finish(UnityAssets assets, Sidecars textures, int shader, String slots) {
        Bundle bundle = assets.bundle();
        Sidecars sidecars = withMaterial(assets, textures, bundle.id(), shader, slots);
        if (!bundle.splitSun()) {
            return sidecars;
        }
        sidecars = withMaterial(
                assets,
                assets.withSunlessCubemap(sidecars),
                bundle.id() + "_sunless",
                CUBEMAP_SHADER,
                cubeSlot(assets, bundle.sunlessPicture()));
        return assets.withPrefab(
                        sidecars,
                        bundle.id() + "_sun.prefab",
                        bundle.sun().map(Unity::light).orElse(NO_LIGHT))
                .sunlit(bundle, Unity::sunSteps);
    }

    private static Sidecars withMaterial(UnityAssets assets, Sidecars sidecars, String name, int shader, String slots) {
        return assets.withAsset(sidecars, name + ".mat", UnityAssets.MATERIAL, MATERIAL.formatted(name, shader, slots));
    }

    // A light shines along its own +Z.
    private static String light(Sun sun) {
        SunFigures figures = new SunFigures(sun);
        Quaterniond turn = new Quaterniond()
                .rotationYXZ(Math.toRadians(figures.travelYawRight()), Math.toRadians(figures.elevation()), 0);
        Vector3d color = figures.srgb();
        return LIGHT.formatted((Object[])
                SunFigures.numbers(" ", turn.x, turn.y, turn.z, turn.w, color.x, color.y, color.z, figures.matte())
                        .split(" ", -1));
    }

    private static String sunSteps(Sun sun) {
        SunFigures figures = new SunFigures(sun);
        return """
                1. Replace the scene's Directional Light with `{id}_sun.prefab`. It has Rotation %s, Color `%s` and
                   Intensity %s. That is for URP: the built-in pipeline takes intensities with gamma, so enter %s there.
                2. Unity would count the visible sun again in its ambient light and reflections. To prevent that, set Skybox
                   Material to `{id}_sunless.mat` and press Generate Lighting.
                3. Add a Skybox component to the camera, with `{id}.mat` as its Custom Skybox, so that the sun stays in view.
                """
                .formatted(
                        SunFigures.numbers(", ", figures.elevation(), figures.travelYawRight(), 0),
                        figures.hex(),
                        SunFigures.number(figures.matte()),
                        SunFigures.number(figures.matteInGamma()));
    }
}
