package dev.skywright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.scene.io.SceneFile;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackendTest {
    private static final Path SUNSET = Path.of("sample-projects/sunset/scene.json");

    @TempDir
    Path folder;

    private Object[] export(Path input, String backend) {
        return new Object[] {"export", input, "-o", folder.resolve(backend), "--size", 16, "--backend", backend};
    }

    @Test
    void theCpuBackendPaintsUsersShadersToo() throws IOException {
        Path shader = Files.writeString(
                folder.resolve("red.glsl"),
                "void mainCubemap(out vec4 c, vec2 f, vec3 o, vec3 d) { c = vec4(1.0, 0.0, 0.0, 1.0); }");
        Run.process(Map.of(), Run.command(export(shader, "cpu"))).succeeded();
        assertThat(samples(folder.resolve("cpu/px.png"))).startsWith(255, 0, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "cpu"})
    void withoutADriverAPaintedSkySaysWhatToInstallAndWritesNothing(String backend) {
        Run.withoutOpenGl(export(SUNSET, backend)).failedWith("OpenGL 3.3", "libgl1-mesa-dri");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void withoutADriverALandscapeOpensAndSaves() {
        Path alpine = Path.of("sample-projects/alpine/scene.json");
        Path copy = folder.resolve("copy.json");
        Run.withoutOpenGl("import", alpine, "-o", copy).succeeded();
        assertThat(SceneFile.read(copy, Assertions::fail)).isEqualTo(SceneFile.read(alpine, Assertions::fail));
        Run inspected = Run.withoutOpenGl("inspect", copy).succeeded();
        assertThat(inspected.out() + inspected.err()).contains("OpenGL 3.3");
    }

    @Test
    void aSkyOfPicturesNeverLoadsOpenGl() {
        List<String> command = Run.command(export(Skies.directionPanorama(folder.resolve("sky.png"), 64), "cpu"));
        command.add(1, "-verbose:class");
        assertThat(Run.process(Map.of(), command).succeeded().out())
                .contains("dev.skywright.bake.SkyBaker")
                .doesNotContain("org.lwjgl.opengl.", "org.lwjgl.egl.", "org.lwjgl.glfw.");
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
        Run.process(Map.of("LP_NUM_THREADS", "1"), otherMachine).succeeded();
        assertThat(folder.resolve("there/sky.dds")).hasSameBinaryContentAs(folder.resolve("here/sky.dds"));
    }

    private static int[] samples(Path file) throws IOException {
        BufferedImage picture = ImageIO.read(file.toFile());
        return picture.getRaster().getPixels(0, 0, picture.getWidth(), picture.getHeight(), (int[]) null);
    }
}
