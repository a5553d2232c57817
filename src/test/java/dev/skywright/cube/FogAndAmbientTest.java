package dev.skywright.cube;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.skywright.bundle.Preset;
import dev.skywright.preset.Presets;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manifest's fog and ambient colours, against their integrals. */
class FogAndAmbientTest {
    @TempDir
    Path folder;

    private JsonNode manifestOf(Object input, Object... flags) throws IOException {
        Path out = Files.createTempDirectory(folder, "out");
        Run.ok(Stream.concat(Stream.of("export", input, "-o", out), Stream.of(flags))
                .toArray());
        return new ObjectMapper().readTree(out.resolve("manifest.json").toFile());
    }

    private Path faces(ToIntFunction<double[]> sky) {
        return Skies.faces(folder.resolve("faces"), 64, to -> {
            Vector3d unit = new Vector3d(to).normalize();
            return sky.applyAsInt(new double[] {unit.x, unit.y, unit.z});
        });
    }

    private static int grey(double linear) {
        return Skies.grey(Skies.toSrgb8(linear));
    }

    private static void assertNear(JsonNode manifest, String pointer, double expected) {
        assertThat(manifest.at(pointer + "/1").asDouble()).as(pointer).isCloseTo(expected, within(0.006));
    }

    /** Under radiance a + b y, a matte surface with the normal n shows a + 2/3 b n.y. */
    @Test
    void aSkyThatBrightensUpward() throws IOException {
        Path sky = faces(to -> grey(0.4 + 0.3 * to[1]));
        JsonNode manifest = manifestOf(sky);
        assertNear(manifest, "/ambient/sky", 0.6);
        assertNear(manifest, "/ambient/equator", 0.4);
        assertNear(manifest, "/ambient/ground", 0.2);
        assertNear(manifest, "/fog/color", 0.4 + 0.3 * Math.sin(Math.toRadians(1.5)));
        assertNear(manifestOf(sky, "--exposure", -1), "/ambient/sky", 0.3);
    }

    @Test
    void aSunOnTheHorizonIsLeftOutAndItsGlowIsSunward() throws IOException {
        JsonNode manifest =
                manifestOf(faces(to -> grey(to[0] > Math.cos(Math.toRadians(4)) ? 1 : to[0] > 0 ? 0.3 : 0.1)));
        assertNear(manifest, "/fog/color", 0.2);
        assertNear(manifest, "/fog/sunward", 0.3);
    }

    @Test
    void everyPresetsReadmeHasItsColoursFilledIn() throws IOException {
        Path sky = faces(to -> 0xFF336699);
        for (Preset preset : Presets.ALL) {
            Path out = folder.resolve(preset.key());
            Run.ok("export", sky, "--preset", preset.key(), "-o", out);
            assertThat(out.resolve("README.md"))
                    .content()
                    .as(preset.key())
                    .containsPattern("(?i)336699|0\\.0331\\d*f?, 0\\.13|0\\.2\\d*,? 0\\.4|51 102 153")
                    .doesNotContainPattern("\\{(fog|sunward|sky|equator|ground)");
        }
    }
}
