package dev.skywright.preset;

import dev.skywright.bundle.Bundle;
import dev.skywright.bundle.Preset;
import dev.skywright.bundle.Sidecars;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.layout.Convention;
import dev.skywright.layout.Layout;

/** id's engines and their descendants. At yaw 0 their camera faces the image called rt. */
final class Quake {
    static final Convention CONVENTION = Convention.faces("quake", "Quake", "rt lf up dn ft bk", "pz nz py ny px nx");

    static final Preset QUAKE = Preset.of(
                    CONVENTION,
                    Preset.Proof.RUN,
                    "gfx/env/{id}_{stem}",
                    Preset.Form.of(
                            Layout.FACES,
                            bundle -> Sidecars.steps(
                                    """
                    Copy `gfx` into your mod's folder. Give the map's worldspawn the key `sky` with the value `{id}_`,
                    or type `sky {id}_` in the console (`loadsky {id}_` in DarkPlaces).
                    """),
                            FileFormat.TGA))
            .withPowersOfTwo(1, 4096);

    static final Preset QUAKE3 = Preset.of(
                    CONVENTION.as("quake3", "Quake 3"),
                    Preset.Proof.DERIVED,
                    "env/{id}_{stem}",
                    Preset.Form.of(Layout.FACES, Quake::shader, FileFormat.TGA, FileFormat.JPG))
            .withPowersOfTwo(1, 2048);

    static final Preset GOLDSRC = Preset.of(
                    CONVENTION.as("goldsrc", "GoldSrc"),
                    Preset.Proof.DERIVED,
                    "gfx/env/{id}{stem}",
                    Preset.Form.of(
                            Layout.FACES,
                            bundle -> Sidecars.steps(
                                    "Copy `gfx` into your mod's folder, and set the map's `skyname` to `{id}`.\n"),
                            FileFormat.TGA))
            .withPowersOfTwo(256, 256)
            .opaque();

    private Quake() {}

    private static Sidecars shader(Bundle bundle) {
        return Sidecars.steps(
                        """
                        Copy `env` and `scripts` into `baseq3` or your mod's folder, and add `{id}` to `scripts/shaderlist.txt`.
                        Paint the sky's brushes with `textures/skies/{id}`.
                        """)
                .with(
                        "scripts/" + bundle.id() + ".shader",
                        bundle.fill(
                                """
                        textures/skies/{id}
                        {
                            qer_editorimage env/{id}_rt.{ext}
                            surfaceparm sky
                            surfaceparm noimpact
                            surfaceparm nolightmap
                            skyParms env/{id} - -
                        }
                        """));
    }
}
