package dev.skywright.preset;

import dev.skywright.bundle.Bundle;
import dev.skywright.bundle.LiveData;
import dev.skywright.bundle.LiveForm;
import dev.skywright.bundle.Preset;
import dev.skywright.bundle.Sidecars;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.image.texel.Pixel;
import dev.skywright.layout.Convention;
import dev.skywright.layout.Layout;
import java.util.List;
import java.util.regex.Pattern;

/** Resource packs for Minecraft. */
final class Minecraft {
    private static final String STEMS = "0 1 2 3 4 5";
    private static final String SLOTS = "pz px nz nx py ny";

    /** OptiFine keeps every layer in video memory. */
    private static final int LIVE_SIZE = 512;

    private static final String OPTIFINE_VERSIONS =
            """
            It needs OptiFine, with Custom Sky on under Video Settings > Quality. It is for Java Edition 1.8.9 and later:
            before 1.20 the game calls the pack incompatible, and loads it once you confirm.
            """;

    static final Preset PANORAMA = Preset.of(
            Convention.faces("minecraft-panorama", "Minecraft panorama", STEMS, SLOTS),
            Preset.Proof.DERIVED,
            "assets/minecraft/textures/gui/title/background/panorama_{stem}",
            Preset.Form.of(
                    Layout.FACES,
                    bundle -> javaPack(bundle, "It is for Java Edition 1.20 and later.\n"),
                    FileFormat.PNG));

    static final Preset OPTIFINE = Preset.of(
                    Convention.packed("optifine", "OptiFine", "ny py nz / nx pz px"),
                    Preset.Proof.DERIVED,
                    "assets/minecraft/optifine/sky/world0/sky1",
                    Preset.Form.of(Layout.GRID_3X2, Minecraft::optiFine, FileFormat.PNG))
            .playing(
                    new LiveForm(LiveForm.Player.MINECRAFT, OptiFineLayers.FOLDER, LIVE_SIZE, Minecraft::liveOptiFine));

    // The pack has a folder of its own, since its manifest.json is not the bundle's.
    static final Preset BEDROCK = Preset.of(
            Convention.faces("minecraft-bedrock", "Minecraft Bedrock", STEMS, SLOTS),
            Preset.Proof.UNVERIFIED,
            "{id}/textures/environment/overworld_cubemap/cubemap_{stem}",
            Preset.Form.of(Layout.FACES, Minecraft::bedrockPack, FileFormat.PNG).loading(FileFormat.PNG, Pixel.RGBA8));

    private static final String NO_LIGHT =
            "Minecraft has no directional light that a resource pack can aim, and takes no light from these pictures.\n";

    private static final String LAYER =
            """
            source=%s
            blend=replace
            rotate=false
            weather=clear rain thunder
            startFadeIn=%2$s:30
            endFadeIn=%2$s:31
            startFadeOut=%2$s:29
            endFadeOut=%2$s:30
            """;

    private Minecraft() {}

    // Older OptiFine refuses a layer without fade times, and a layer with them is off for an instant each day.
    // So there are two, which are off at different hours.
    private static Sidecars optiFine(Bundle bundle) {
        Sidecars sidecars = javaPack(bundle, OPTIFINE_VERSIONS);
        // Up to 1.12 the folder was called mcpatcher.
        for (String folder : List.of("optifine", "mcpatcher")) {
            String source = folder.equals("optifine") ? "./sky1.png" : "optifine/sky/world0/sky1.png";
            String layers = "assets/minecraft/" + folder + "/sky/world0/";
            sidecars = sidecars.with(layers + "sky1.properties", LAYER.formatted(source, "03"))
                    .with(layers + "sky2.properties", LAYER.formatted(source, "15"));
        }
        return sidecars;
    }

    private static Sidecars liveOptiFine(Bundle bundle, LiveData data) {
        String steps =
                """

                The sky fades by the game's clock. Leave Sun & Moon on under Video Settings > Details: the game draws those, and
                the sky is lit from where they are. A state whose name has "rain" or "overcast" in it shows in rain, and one with
                "thunder" or "storm" in a thunderstorm.
                """;
        return OptiFineLayers.addTo(javaPack(bundle, OPTIFINE_VERSIONS + steps), data);
    }

    // Games before format 65 read the first two keys, and later ones the last two. The range has no end, since the
    // format's number rises with every release.
    private static Sidecars javaPack(Bundle bundle, String versions) {
        return Sidecars.steps(
                        "Put this folder or zip into `resourcepacks`, and switch it on under Options > Resource Packs.\n"
                                + versions)
                .sunlit(bundle, sun -> NO_LIGHT)
                .with(
                        "pack.mcmeta",
                        """
                        {
                          "pack": {
                            "description": %s,
                            "pack_format": 15,
                            "supported_formats": [15, %s],
                            "min_format": 15,
                            "max_format": %<s
                          }
                        }
                        """
                                .formatted(bundle.quotedName(), Integer.MAX_VALUE));
    }

    private static Sidecars bedrockPack(Bundle bundle) {
        String manifest = bundle.id() + "/manifest.json";
        return Sidecars.steps(
                        """
                        1. The folder `{id}` is the pack. Copy it into `com.mojang/development_resource_packs`, or zip it, rename the
                           zip to `{id}.mcpack` and open that.
                        2. Activate it under Settings > Global Resources, and switch on Beautiful Skies under Video.

                        The pack loads in 1.16 and later. It is marked as an add-on, since a plain resource pack switches Vibrant Visuals
                        off. If you add Vibrant Visuals settings to it, or the game still greys that mode out, give `{id}/manifest.json`
                        `"capabilities": ["pbr"]` and a `min_engine_version` of `[1, 21, 120]`. Older games then refuse the pack.
                        """)
                .sunlit(bundle, sun -> NO_LIGHT)
                .with(
                        manifest,
                        """
                        {
                          "format_version": 2,
                          "header": {
                            "uuid": "%s",
                            "name": %s,
                            "description": "A sky made with Skywright",
                            "version": [1, 0, 0],
                            "min_engine_version": [1, 16, 0]
                          },
                          "modules": [
                            {
                              "uuid": "%s",
                              "type": "resources",
                              "version": [1, 0, 0]
                            }
                          ],
                          "metadata": {
                            "product_type": "addon"
                          }
                        }
                        """
                                .formatted(
                                        uuid(bundle, manifest, "header"),
                                        bundle.quotedName(),
                                        uuid(bundle, manifest, "modules")));
    }

    private static String uuid(Bundle bundle, String manifest, String section) {
        Pattern id = Pattern.compile("\"" + section + "\":[\\s\\[{]*\"uuid\": \"([0-9a-f-]{36})\"");
        return bundle.identity()
                .kept(manifest, id)
                .orElseGet(() -> bundle.identity().fresh(section).toString());
    }
}
