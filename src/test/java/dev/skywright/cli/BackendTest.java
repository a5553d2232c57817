package dev.skywright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.cube.Face;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.testing.Run;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackendTest {
    private static final Path SUNSET = Path.of("sample-projects/sunset/scene.json");
    private static final Map<String, String> NO_GL =
            Map.of("DISPLAY", "", "__EGL_VENDOR_LIBRARY_FILENAMES", "/nowhere");

    @TempDir
    Path folder;

    private Object[] export(String name, String backend) {
        // At this size a face is two tiles, of which the second is short.
        return new Object[] {"export", SUNSET, "-o", folder.resolve(name), "--size", 400, "--backend", backend};
    }

    @Test
    void withoutOpenGlAutoWarnsAndWritesTheCpusBytesWhichTheGpuMatches() throws IOException {
        Run.ok(export("cpu", "cpu"));
        assertThat(Run.ok(export("gpu", "gpu")).err()).doesNotContain("GPU");
        assertThat(Run.process(NO_GL, Run.command(export("auto", "auto")))
                        .succeeded()
                        .err())
                .containsOnlyOnce("The GPU cannot paint the layers, so the CPU does");
        for (Face face : Face.ALL) {
            String name = face.key() + ".png";
            Path cpu = folder.resolve("cpu").resolve(name);
            assertThat(folder.resolve("auto").resolve(name)).hasSameBinaryContentAs(cpu);
            int[] expected = samples(cpu);
            int[] painted = samples(folder.resolve("gpu").resolve(name));
            assertThat(IntStream.range(0, expected.length)
                            .map(at -> Math.abs(expected[at] - painted[at]))
                            .average()
                            .orElseThrow())
                    .isLessThan(0.1);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 1100})
    void withoutOpenGlALandscapeOpensAndSavesAndItsExportSaysWhatIsMissing(int size) {
        Path alpine = Path.of("sample-projects/alpine/scene.json");
        Path copy = folder.resolve("copy.json");
        Run.process(NO_GL, Run.command("import", alpine, "-o", copy)).succeeded();
        assertThat(SceneFile.read(copy, Assertions::fail)).isEqualTo(SceneFile.read(alpine, Assertions::fail));
        Run.process(NO_GL, Run.command("inspect", copy)).succeeded();
        Run.process(NO_GL, Run.command("export", copy, "-o", folder.resolve("out"), "--size", size))
                .failedWith("\"Cloud volume\"", "OpenGL 3.3");
        Run.process(NO_GL, Run.command("export", copy, "-o", folder.resolve("out"), "--size", size, "--backend", "cpu"))
                .failedWith("\"Cloud volume\"", "--backend cpu");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void withoutOpenGlTheGpuBackendIsAnErrorAndTheCpuIsSilent() {
        Run.process(NO_GL, Run.command("export", SUNSET, "-o", folder.resolve("gpu"), "--size", 16, "--backend", "gpu"))
                .failedWith("--backend cpu", "OpenGL 3.3");
        assertThat(folder.resolve("gpu")).doesNotExist();
        assertThat(Run.process(
                                NO_GL,
                                Run.command(
                                        "export",
                                        SUNSET,
                                        "-o",
                                        folder.resolve("cpu"),
                                        "--size",
                                        192,
                                        "--backend",
                                        "cpu"))
                        .succeeded()
                        .err())
                .doesNotContain("GPU");
    }

    @Test
    void theCpusBytesDoNotDependOnTheCoresOrTheMathLibrary() {
        Function<String, Object[]> export = name -> new Object[] {
            "export",
            SUNSET,
            "-o",
            folder.resolve(name),
            "--size",
            48,
            "--rotate",
            13,
            "--format",
            "dds",
            "--pixel",
            "rgba32f",
            "--backend",
            "cpu"
        };
        Run.ok(export.apply("here"));
        List<String> otherMachine = Run.command(export.apply("there"));
        otherMachine.addAll(
                1,
                List.of(
                        "-XX:+IgnoreUnrecognizedVMOptions",
                        "-XX:+UnlockDiagnosticVMOptions",
                        "-XX:-UseLibmIntrinsic",
                        "-XX:ActiveProcessorCount=1"));
        Run.process(Map.of(), otherMachine).succeeded();
        assertThat(folder.resolve("there/sky.dds")).hasSameBinaryContentAs(folder.resolve("here/sky.dds"));
    }

    private static int[] samples(Path file) throws IOException {
        BufferedImage picture = ImageIO.read(file.toFile());
        return picture.getRaster().getPixels(0, 0, picture.getWidth(), picture.getHeight(), (int[]) null);
    }
}
