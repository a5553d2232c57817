package dev.skywright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.core.io.Zips;
import dev.skywright.testing.Run;
import dev.skywright.testing.Shaders;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class ShaderCommandsTest {

    @TempDir
    Path folder;

    private Path shader;
    private Path scene;
    private Path out;

    @BeforeEach
    void writeProject() {
        shader = Shaders.write(folder.resolve("a b/sky é.glsl"), "", "c = vec4(rd.z > 0.5, rd.y > 0.5, 0.2158605, 0);");
        scene = Shaders.scene(folder.resolve("project/scene.json"), shader);
        out = folder.resolve("out");
    }

    private static int pixel(Path picture) throws IOException {
        return ImageIO.read(picture.toFile()).getRGB(2, 2);
    }

    @Test
    void aShaderThatTheUserNamesRunsWithoutTheFlag() throws IOException {
        Run.ok("export", shader, "-o", out, "--size", 8);
        assertThat(pixel(out.resolve("pz.png"))).isEqualTo(0xFFFF0080);
        assertThat(pixel(out.resolve("py.png"))).isEqualTo(0xFF00FF80);
    }

    @Test
    void aScenesShaderNeedsTheFlagWhateverTheSceneSays() throws IOException {
        Files.writeString(
                scene,
                Files.readString(scene)
                        .replace("\"samples\"", "\"allowed\": true, \"allowShaders\": true, \"samples\""));
        Run.of("export", scene, "-o", out, "--size", 8).failedWith("sky é.glsl", "--allow-shaders");
        Run.of("export", scene, "-o", out, "--size", 8, "--capture").failedWith("--allow-shaders");
        Run.of("render", scene, "-o", folder.resolve("shot.png"), "--size", "8x8")
                .failedWith("--allow-shaders");
        assertThat(Run.of("export", scene, "-o", out, "--each", "--size", 8).err())
                .contains("--allow-shaders");
        assertThat(Run.ok("inspect", scene).err()).contains("warning: " + shader, "--allow-shaders");
        assertThat(out).doesNotExist();
        assertThat(folder.resolve("shot.png")).doesNotExist();

        Run.ok("export", scene, "-o", out, "--size", 8, "--allow-shaders");
        assertThat(pixel(out.resolve("nz.png"))).isEqualTo(0xFF000080);
        Run.ok("render", scene, "-o", folder.resolve("shot.png"), "--size", "8x8", "--allow-shaders");
        assertThat(pixel(folder.resolve("shot.png"))).isEqualTo(0xFFFF0080);
    }

    @Test
    void eachTakesNamedShadersButNotThoseInAFolder() {
        Run.of("export", shader.getParent(), "--each", "-o", out, "--size", 4).failedWith("holds no sky");
        Run.ok("export", shader, "--each", "-o", out, "--size", 4);
        assertThat(out.resolve("sky é/px.png")).exists();
    }

    @Test
    void aCollectedZipHoldsTheShaderAndStillNeedsTheFlag() throws IOException {
        Path zip = folder.resolve("project.zip");
        Run.ok("collect", scene, "-o", zip);
        assertThat(Zips.list(zip)).contains(zip.resolve("shaders/sky é.glsl"));
        Files.delete(shader);
        Run.of("export", scene, "-o", out, "--allow-shaders").failedWith("sky é.glsl", "no such file");
        Run.of("export", zip, "-o", out, "--size", 8).failedWith("--allow-shaders");
        Run.ok("export", zip, "-o", out, "--size", 8, "--allow-shaders");
        assertThat(pixel(out.resolve("pz.png"))).isEqualTo(0xFFFF0080);
    }

    @Test
    void anErrorNamesTheLineAndWritesNothing() {
        Shaders.write(shader, "", "c = a;\nc = b;\nc = d;\nc = e;\nc = g;");
        Run.of("export", shader, "-o", out, "--size", 8).failedWith(shader + ": line 3: ", "line 6: ", "and 1 more");
        assertThat(out).doesNotExist();
        assertThat(Run.of("export", shader, "-o", out, "--shader-seconds", 0).exit())
                .isEqualTo(2);
    }

    @Test
    void withoutOpenGlTheSceneIsSavedAndItsExportSaysWhatIsMissing() {
        Path copy = folder.resolve("project/copy.json");
        Run.withoutOpenGl("import", scene, "-o", copy).succeeded();
        assertThat(copy).hasSameTextualContentAs(scene).content().contains("\"../a b/sky é.glsl\"");
        Run.withoutOpenGl("export", scene, "-o", out, "--allow-shaders").failedWith("sky é.glsl", "needs OpenGL");

        assertThat(out).doesNotExist();
    }

    @Test
    @Timeout(120)
    void aWatchOutlivesAnErrorAndItsChildEndsWithIt() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(Run.command("export", shader, "-o", out, "--size", 8, "--watch"))
                .redirectErrorStream(true);
        // The child would not start with this collector beside its own.
        builder.environment().put("JAVA_TOOL_OPTIONS", "-XX:+UseParallelGC");
        Process watch = builder.start();
        try {
            Iterator<String> lines = watch.inputReader(StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.matches("(Wrote|error).*"))
                    .iterator();
            assertThat(lines.next()).startsWith("Wrote");
            Shaders.write(shader, "", "c = nope;");
            assertThat(lines.next()).contains("line 3");
            Shaders.write(shader, "", "c = vec4(0, 1, 1, 1);");
            assertThat(lines.next()).startsWith("Wrote");
            assertThat(pixel(out.resolve("pz.png"))).isEqualTo(0xFF00FFFF);
            List<ProcessHandle> children = watch.children()
                    // Windows also gives a process a console host.
                    .filter(child -> !child.info().command().orElse("").contains("conhost"))
                    .toList();
            assertThat(children).hasSize(1);
            watch.destroyForcibly();
            // Where nothing reaps an orphan, it stays in the list of processes without its command.
            while (children.get(0).info().command().isPresent()) {
                LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
            }
        } finally {
            watch.destroyForcibly();
        }
    }
}
