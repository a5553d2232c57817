package dev.skywright.cli;

import static dev.skywright.testing.disk.Projects.RED;
import static dev.skywright.testing.disk.Projects.colourOf;
import static dev.skywright.testing.disk.Projects.panorama;
import static dev.skywright.testing.disk.Projects.sceneOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.settings.ExportTarget;
import dev.skywright.testing.Run;
import dev.skywright.testing.disk.SimulatedDisk;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The real commands, with their paths on a simulated Windows disk. */
class AllowSharesTest {
    private final SimulatedDisk disk = SimulatedDisk.windows();

    @BeforeEach
    void save() throws IOException {
        Path picture = disk.write("//nas/skies/dusk.png", panorama(RED));
        SceneFile.write(
                sceneOf(picture).withExports(List.of(ExportTarget.DEFAULT.withOutput(disk.getPath("//nas/work/out")))),
                disk.getPath("C:/p/scene.json"));
        disk.takeTouchedRoots();
    }

    @AfterEach
    void close() throws IOException {
        disk.close();
    }

    private Run run(String line) {
        String[] arguments = line.split(" ");
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.run(new PrintWriter(out), new PrintWriter(err), text -> disk.getPath(text), List.of(arguments));
        return new Run(exit, out.toString(), err.toString());
    }

    @ParameterizedTest
    @CsvSource({
        "export C:/p/scene.json -o C:/out, C:/out/px.png",
        "export C:/p/scene.json --all --allow-outside, //nas/work/out/px.png",
        "export C:/p --each -o C:/out, C:/out/p/px.png",
        "collect C:/p/scene.json -o C:/out, C:/out/images/dusk.png"
    })
    void aCommandContactsAShareOnlyWithTheFlag(String line, String written) throws IOException {
        Run refused = run(line);
        assertThat(refused.exit()).isOne();
        assertThat(refused.err()).contains("//nas/", "--allow-shares");
        assertThat(disk.takeTouchedRoots()).containsExactly("C:\\");

        run(line + " --allow-shares").succeeded();
        assertThat(colourOf(disk.getPath(written))).isEqualTo(RED);
    }

    @Test
    void inspectSaysWhatItCouldNotRead() {
        Run inspected = run("inspect C:/p/scene.json");
        assertThat(inspected.out() + inspected.err())
                .contains("//nas/skies/dusk.png", "--allow-shares")
                .doesNotContain("unreachable");
        assertThat(disk.takeTouchedRoots()).containsExactly("C:\\");
    }
}
