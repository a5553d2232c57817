package dev.skywright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.settings.ExportTarget;
import dev.skywright.testing.Links;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RepeatedExportTest {
    @TempDir
    Path folder;

    private Path sceneWith(ExportTarget... targets) {
        Path file = folder.resolve("project/scene.json");
        Run.ok("import", Skies.directionFaces(folder.resolve("project/sky"), 16), "-o", file);
        SceneFile.write(SceneFile.read(file, warning -> {}).withExports(List.of(targets)), file);
        return file;
    }

    @Test
    void allExportsEveryStoredTarget() {
        Run.ok(
                "export",
                "--all",
                sceneWith(
                        ExportTarget.DEFAULT
                                .withOutput(folder.resolve("project/web"))
                                .withPreset("threejs"),
                        ExportTarget.DEFAULT
                                .withOutput(folder.resolve("project/mod.zip"))
                                .withPreset("luanti")));
        assertThat(folder.resolve("project/web/README.md")).content().contains("CubeTextureLoader");
        assertThat(folder.resolve("project/mod.zip")).isNotEmptyFile();
    }

    @Test
    void aStoredTargetNeverWritesOutsideItsProjectUnasked() throws IOException {
        Path link =
                Links.symbolic(Files.createDirectory(folder.resolve("project")).resolve("link"), folder);
        for (Path output : List.of(folder.resolve("elsewhere"), link.resolve("elsewhere"))) {
            Run.of("export", "--all", "--force", sceneWith(ExportTarget.DEFAULT.withOutput(output)))
                    .failedWith("outside", "--allow-outside");
        }
        assertThat(folder.resolve("elsewhere")).doesNotExist();
        Run.ok("export", "--all", "--allow-outside", folder.resolve("project/scene.json"));
        assertThat(folder.resolve("elsewhere/px.png")).isNotEmptyFile();
    }

    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void watchExportsAgainWhenAnImageOrTheSceneChangesAndOutlastsABrokenOne() throws IOException {
        Path scene = sceneWith();
        Path top = folder.resolve("project/sky/py.png");
        Process watcher = new ProcessBuilder(Run.command("export", scene, "--watch", "-o", folder.resolve("out")))
                .redirectErrorStream(true)
                .start();
        try {
            BufferedReader lines = watcher.inputReader();
            assertThat(lines.readLine()).startsWith("Wrote");
            Files.writeString(top, "half saved");
            assertThat(lines.readLine()).contains("error", "py.png");
            Skies.write(Skies.picture(16, 16, (x, y) -> Skies.grey(0)), top);
            assertThat(lines.readLine()).startsWith("Wrote");
            assertThat(Skies.worstError(folder.resolve("out/py.png"), top)).isZero();
            Files.writeString(scene, Files.readString(scene).replace("\"name\": \"sky\"", "\"name\": \"dusk\""));
            assertThat(lines.readLine()).contains("warning", "files of the sky \"sky\" were replaced");
            assertThat(lines.readLine()).startsWith("Wrote");
            assertThat(folder.resolve("out/README.md")).content().startsWith("# dusk");
        } finally {
            watcher.destroy();
            watcher.onExit().join();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.zip", "out", "."})
    void aWatchIgnoresWhatItWroteAndWhatIsNoImage(String output) throws IOException {
        Path sky = Skies.directionPanorama(folder.resolve("sky/dusk.png"), 32);
        Path link = Links.symbolic(folder.resolve("link"), folder.resolve("sky"));
        InputWatcher watcher = new InputWatcher(List.of(link));
        InputCommand export = (InputCommand) Main.parse(
                Verb.EXPORT,
                List.of(
                        link.toString(),
                        "--force",
                        "-o",
                        sky.resolveSibling(output).toString()),
                Path::of);
        export.run();
        watcher.ignore(export.writtenFiles());
        Files.writeString(sky.resolveSibling("export.log"), "Wrote");
        Files.writeString(sky.resolveSibling("Thumbs.db"), "clutter");
        assertThat(watcher.hasChanged()).isFalse();
        Skies.directionPanorama(sky, 64);
        assertThat(watcher.hasChanged()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {".DS_Store", "._px.png", "Thumbs.db", "desktop.ini", ".directory", "__MACOSX/px.png"})
    void systemClutterDoesNotMakeAFolderOrAZipForeign(String clutter) throws IOException {
        Path sky = Skies.directionFaces(folder.resolve("sky"), 8);
        Path out = folder.resolve("out");
        add(out.resolve(clutter));
        Run.ok("export", sky, "-o", out);
        assertThat(out.resolve(clutter)).exists();

        Path zip = folder.resolve("out.zip");
        addToZip(zip, clutter);
        Run.ok("export", sky, "-o", zip);
        addToZip(folder.resolve("mine.zip"), ".notes");
        Run.of("export", sky, "-o", folder.resolve("mine.zip")).failedWith("--force");
        add(folder.resolve("mine/.notes"));
        Run.of("export", sky, "-o", folder.resolve("mine")).failedWith("--force");
    }

    private static void addToZip(Path zip, String name) throws IOException {
        try (FileSystem entries = FileSystems.newFileSystem(zip, Map.of("create", true))) {
            add(entries.getPath("/", name));
        }
    }

    private static void add(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, "x");
    }

    /** A limit on the size of files makes a write fail half-way, as a full disk does. */
    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it needs bash's ulimit")
    void aWriteThatRunsOutOfRoomLeavesTheEarlierBundleWhole() throws IOException {
        Path earlier = Skies.directionFaces(folder.resolve("earlier"), 8);
        Path larger = Skies.noiseFaces(folder.resolve("larger"), 256, false);
        for (Path out : List.of(folder.resolve("out"), folder.resolve("out.zip"))) {
            Run.ok("export", earlier, "-o", out);
            List<String> command = new ArrayList<>(List.of("bash", "-c", "ulimit -f 64; exec \"$@\"", "limited"));
            command.addAll(Run.command("export", larger, "-o", out));
            Run.process(Map.of(), command).failedWith(out.toString(), "cannot be written");
            Run.ok("export", out, "-o", folder.resolve("back"));
            assertThat(Skies.worstFaceError(folder.resolve("back"), earlier)).isZero();
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("earlier", "larger", "out", "out.zip", "back");
        assertThat(folder.resolve("out").toFile().list()).hasSize(8);
    }
}
