package dev.skywright.preset;

import dev.skywright.bundle.Preset;
import dev.skywright.core.Spelling;
import dev.skywright.layout.Convention;
import dev.skywright.preset.unity.Unity;
import dev.skywright.preset.unity.UnityHdrp;
import dev.skywright.preset.web.AFrame;
import dev.skywright.preset.web.Babylon;
import dev.skywright.preset.web.Cesium;
import dev.skywright.preset.web.PlayCanvas;
import dev.skywright.preset.web.ThreeJs;
import dev.skywright.preset.web.WebPage;
import java.util.List;
import java.util.Optional;

/** The list of presets. */
public final class Presets {
    /** The property by which an exported Godot Environment says that its panorama is rolled to face the camera. */
    public static final String GODOT_FRONT = "metadata/sky_front";

    public static final List<Preset> ALL = List.of(
            Generic.PRESET,
            OpenGl.PRESET,
            ThreeJs.PRESET,
            Babylon.PRESET,
            PlayCanvas.PRESET,
            AFrame.PRESET,
            Cesium.PRESET,
            WebPage.PRESET,
            Blender.PRESET,
            Unity.PRESET,
            UnityHdrp.PRESET,
            Unreal.PRESET,
            Godot.PRESET,
            Bevy.PRESET,
            JMonkey.PRESET,
            LibGdx.PRESET,
            Filament.PRESET,
            Raylib.PRESET,
            Quake.QUAKE,
            Quake.QUAKE3,
            Quake.GOLDSRC,
            SourceEngine.PRESET,
            Source2.PRESET,
            Minecraft.PANORAMA,
            Minecraft.OPTIFINE,
            Minecraft.BEDROCK,
            Luanti.PRESET,
            Roblox.PRESET);

    private Presets() {}

    /** The preset that {@code typed} names, in any {@link Spelling}. */
    public static Optional<Preset> find(String typed) {
        return Spelling.find(ALL, Preset::key, Preset::label, typed);
    }

    public static List<Convention> conventions() {
        return ALL.stream().map(Preset::convention).toList();
    }

    public static Convention convention(String key) {
        return conventions().stream()
                .filter(convention -> convention.key().equals(key))
                .findFirst()
                .orElseThrow();
    }
}
