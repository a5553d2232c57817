package dev.skywright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.testing.Links;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An import loses nothing that was at its output. */
class ImportCommandTest {
    @TempDir
    Path folder;

    private Path dusk;
    private Path scene;

    @BeforeEach
    void importFaces() {
        dusk = Skies.directionPanorama(folder.resolve("dusk.png"), 32);
        scene = folder.resolve("scene.json");
        Run.ok("import", Skies.directionFaces(folder.resolve("day"), 8), "-o", scene);
    }

    @Test
    void aPlainImportIsReplacedWithoutABackup() {
        Run.ok("import", dusk, "-o", scene);
        Run.ok("import", dusk, "-o", scene);
        assertThat(scene).content().contains("dusk.png");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("day", "dusk.png", "scene.json");
    }

    @ParameterizedTest
    @CsvSource({
        "'\"exposure\": 0', '\"exposure\": 2'",
        "'\"name\": \"day\"', '\"name\": \"mine\"'",
        "px.png, nx.png",
        "px.png, moved.png",
        "'\"format\"', '/* a note */ \"format\"'",
        "'\"format\"', '\"notes\": 1, \"format\"'"
    })
    void anyEditIsKeptInABackup(String from, String to) throws IOException {
        String edited = Files.readString(scene).replace(from, to);
        Files.writeString(scene, edited);
        Path backup = folder.resolve("scene.backup.json");
        assertThat(Run.ok("import", dusk, "-o", scene).out()).contains(backup.toString());
        assertThat(backup).hasContent(edited);
        assertThat(scene).content().contains("dusk.png");
    }

    @Test
    void aDamagedSceneNeedsForceAndNoBackupReplacesAnother() throws IOException {
        for (String text : new String[] {"{ first", "{ second"}) {
            Files.writeString(scene, text);
            Run.of("import", dusk, "-o", scene).failedWith("--force");
            Run.ok("import", dusk, "-o", scene, "--force");
        }
        assertThat(folder.resolve("scene.backup.json")).hasContent("{ first");
        assertThat(folder.resolve("scene.backup-2.json")).hasContent("{ second");
    }

    @Test
    void theSkysOwnFilesAreNeverReplaced() throws IOException {
        Path zip = folder.resolve("sky.zip");
        Run.ok("export", dusk, "-o", zip);
        Path link = Links.symbolic(folder.resolve("link.png"), dusk);
        Run.of("import", zip, "-o", zip, "--force").failedWith("own images");
        Run.of("import", dusk, "-o", link, "--force").failedWith("own images");
        Run.of("render", dusk, "-o", link).failedWith("own images");
        assertThat(Skies.read(dusk).getWidth()).isEqualTo(32);
    }
}
