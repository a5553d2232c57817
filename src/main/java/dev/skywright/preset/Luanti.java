package dev.skywright.preset;

import dev.skywright.bundle.Bundle;
import dev.skywright.bundle.FogNotes;
import dev.skywright.bundle.Preset;
import dev.skywright.bundle.Sidecars;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.layout.Convention;
import dev.skywright.layout.Layout;

/** A mod for Luanti, formerly Minetest. The top and bottom images are turned to join the east face, and the front is north. */
final class Luanti {
    static final Preset PRESET = Preset.of(
            Convention.faces("luanti", "Luanti", "east west top bottom north south", "px nx py:r1 ny:r3 pz nz"),
            Preset.Proof.RUN,
            "textures/{id}_{stem}",
            Preset.Form.of(Layout.FACES, Luanti::sidecars, FileFormat.PNG, FileFormat.JPG));

    private Luanti() {}

    private static Sidecars sidecars(Bundle bundle) {
        return Sidecars.steps(
                        """
                        This folder is a mod. Copy it into `mods`, and enable `{id}` for your world.
                        """)
                .sunlit(
                        bundle,
                        sun ->
                                "Luanti has no directional light that a mod can aim freely: its own follows the time of day."
                                        + " It takes no light from these pictures.\n")
                .with("mod.conf", bundle.fill("name = {id}\ndescription = A sky made with Skywright\n"))
                .with(
                        "init.lua",
                        """
                        minetest.register_on_joinplayer(function(player)
                            player:set_sky({
                                type = "skybox",
                                base_color = "#%s",
                                textures = {%s},
                                clouds = false,
                            })
                            player:set_sun({visible = false, sunrise_visible = false})
                            player:set_moon({visible = false})
                            player:set_stars({visible = false})
                        end)
                        """
                                .formatted(
                                        bundle.air()
                                                .map(air -> FogNotes.fill(air, "{fog.hex}"))
                                                .orElse("ffffff"),
                                        bundle.quoted("", "top bottom east west south north")
                                                .replace("textures/", "")));
    }
}
