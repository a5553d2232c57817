package dev.skywright.preset;

import dev.skywright.bundle.Bundle;
import dev.skywright.bundle.Preset;
import dev.skywright.bundle.Sidecars;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.layout.Convention;
import dev.skywright.layout.Layout;

/** Resource packs for Minecraft's Java edition. */
final class Minecraft {
    static final Preset PANORAMA = Preset.of(
            Convention.faces("minecraft-panorama", "Minecraft panorama", "0 1 2 3 4 5", "pz px nz nx py ny"),
            Preset.Proof.DERIVED,
            "assets/minecraft/textures/gui/title/background/panorama_{stem}",
            Preset.Form.of(Layout.FACES, Minecraft::pack, FileFormat.PNG));

    static final Preset OPTIFINE = Preset.of(
            Convention.packed("optifine", "OptiFine", "ny py nz / nx pz px"),
            Preset.Proof.DERIVED,
            "assets/minecraft/optifine/sky/world0/sky1",
            Preset.Form.of(
                    Layout.GRID_3X2,
                    bundle -> pack(bundle)
                            .with(
                                    "assets/minecraft/optifine/sky/world0/sky1.properties",
                                    """
                    source=./sky1.png
                    blend=replace
                    rotate=false
                    weather=clear rain thunder
                    """),
                    FileFormat.PNG));

    private Minecraft() {}

    // Games before format 65 read the first two keys, and later ones the last two.
    private static Sidecars pack(Bundle bundle) {
        return Sidecars.steps(
                        "Put this folder or zip into `resourcepacks`, and switch it on under Options > Resource Packs.\n")
                .with(
                        "pack.mcmeta",
                        """
                        {
                          "pack": {
                            "description": %s,
                            "pack_format": 15,
                            "supported_formats": [15, 99],
                            "min_format": 15,
                            "max_format": 99
                          }
                        }
                        """
                                .formatted(bundle.quotedName()));
    }
}
