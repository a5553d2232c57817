package dev.skywright.importer.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.skywright.bundle.ManifestFile;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeclarationsTest extends ProjectCase {
    @ParameterizedTest
    @CsvSource({
        "unity, faces",
        "unity, hstrip",
        "unity, equirect",
        "unity-hdrp, hstrip",
        "godot, 2x3",
        "godot, equirect",
        "optifine, 3x2",
        "quake3, faces",
        "source, faces"
    })
    void aBundleWithoutItsManifestComesBackTheSame(String preset, String layout) throws IOException {
        Path faces = Skies.faces(folder.resolve("faces"), 2 * SIZE, ProjectCase::sky);
        Path bundle = folder.resolve("bundle");
        Run.ok("export", faces, "--preset", preset, "--layout", layout, "--split-sun", "-o", bundle);
        Files.delete(bundle.resolve(ManifestFile.NAME));
        assertThat(Declarations.isDeclared(layers(bundle, "").get(0))).isTrue();
        assertThat(layers(bundle, "")).hasSize(1);
        assertThat(error(ProjectCase::sky, bundle)).isLessThan(4);
    }

    @Test
    void anEarlierExportIntoTheInputFolderIsNoSecondSky() throws IOException {
        Path input = panorama(".skies/lake.png", 64, 32).getParent();
        Run.ok("export", input, "--preset", "unity", "-o", input.resolve("out"));
        assertThat(Run.ok("inspect", input).out()).contains("lake.png").doesNotContain("Unity");
    }

    @Test
    void aQuake3ShaderNamesItsBox() throws IOException {
        List<String> held = List.of("rt pz", "lf nz", "up py", "dn ny", "ft px", "bk nx");
        for (String face : held) {
            grid(".mod/Textures/Far/Hills_" + face.substring(0, 2) + ".png", face.substring(3), SIZE, SIZE);
            grid("private/hills_" + face.substring(0, 2) + ".png", face.substring(3), SIZE, SIZE);
        }
        Path script = write(
                ".mod/scripts/a.shader",
                """
                // skyparms env/old - -
                textures/a { skyParms textures\\far\\hills 512 - }
                textures/b { SKYPARMS "textures/far/hills" - - }
                textures/c { skyparms - 512 - }
                """);
        Path mod = folder.resolve(".mod");
        for (Path input : List.of(script, mod, mod.resolve("Textures/Far/Hills_up.png"), zip(mod, "mod.pk3"))) {
            assertThat(error(ProjectCase::sky, input)).as("%s", input).isZero();
        }
        assertThat(refusal(write(".mod/scripts/b.shader", "a { skyparms full 512 - }")))
                .contains("cloud");
        assertThat(refusal(write(".mod/scripts/c.shader", "a { skyparms ../private/hills - - }")))
                .contains("not inside");
    }

    @ParameterizedTest
    @CsvSource({
        "unity-material-refused, Night.mat",
        "unity-material-refused, .",
        "godot-resource-refused, world.tres",
        "godot-resource-refused, ."
    })
    void reportedProjects(String name, String file) throws IOException {
        Path input = Path.of("../shared/reported", name, file);
        assumeTrue(Files.exists(input), "the reported inputs are not at ../shared/reported");
        assertThat(error(
                        to -> {
                            double length = Math.sqrt(to[0] * to[0] + to[1] * to[1] + to[2] * to[2]);
                            int colour = 0xFF;
                            for (int channel = 0; channel < 3; channel++) {
                                double value = 0.5
                                        + 0.38 * to[channel] / length
                                        + 0.08 * Math.sin(7 * to[(channel + 2) % 3] / length + 1);
                                colour = colour << 8 | (int) Math.round(255 * value);
                            }
                            return colour;
                        },
                        input))
                .isLessThan(5);
    }
}
