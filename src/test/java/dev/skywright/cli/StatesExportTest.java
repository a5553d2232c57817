package dev.skywright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.skywright.image.ToneCurve;
import dev.skywright.scene.Scene;
import dev.skywright.scene.States;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.time.TimeOfDay;
import dev.skywright.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StatesExportTest {
    @TempDir
    Path folder;

    private Path out;

    /** A clocked atmosphere, whose second state is two stops darker. */
    static Path write(Path file) {
        Sky sky = Sky.of(Atmosphere.DEFAULT).withToneCurve(ToneCurve.ACES).withTimeOfDay(TimeOfDay.DEFAULT);
        Scene storm = States.adding(Scene.DEFAULT.withName("day").withSky(sky), "Storm </script>");
        SceneFile.write(States.showing(States.afterEdit(storm, storm.withSky(sky.withExposure(-2))), "clear"), file);
        return file;
    }

    @BeforeEach
    void writeScene() {
        write(folder.resolve("day.json"));
        out = folder.resolve("out");
    }

    private Run export(Path to, Object... flags) {
        return Run.of(
                Stream.concat(Stream.of("export", folder.resolve("day.json"), "-o", to, "--size", 16), Stream.of(flags))
                        .toArray());
    }

    private static JsonNode manifestOf(Path bundle) throws IOException {
        return new ObjectMapper().readTree(bundle.resolve("manifest.json").toFile());
    }

    @Test
    void eachStateIsTheBundleThatItsOwnExportWrites() throws IOException {
        assertThat(export(out, "--states", "--exposure", 1).succeeded().out()).contains("2 states");
        Path storm = out.resolve(manifestOf(out).at("/states/1/folder").asText());
        export(folder.resolve("one"), "--state", "STORM </script>", "--exposure", 1)
                .succeeded();
        export(folder.resolve("dimmed"), "--exposure", -1).succeeded();
        assertThat(storm.resolve("pz.png"))
                .hasSameBinaryContentAs(folder.resolve("one/pz.png"))
                .hasSameBinaryContentAs(folder.resolve("dimmed/pz.png"));
        assertThat(Files.mismatch(storm.resolve("pz.png"), out.resolve("clear/pz.png")))
                .isNotNegative();
    }

    @Test
    void statesHaveHoursAndALaterExportRemovesWhatItNoLongerWrites() {
        export(out, "--states", "--hours", "6,12").succeeded();
        assertThat(out.resolve("clear/0600/pz.png")).exists();
        export(out, "--states").succeeded();
        assertThat(out.resolve("clear/pz.png")).exists();
        assertThat(out.resolve("clear/0600")).doesNotExist();
    }

    @Test
    void aWrongStateListsTheRightOnes() {
        export(out, "--state", "snow").failedWith("snow", "clear, Storm");
        assertThat(export(out, "--state", "clear", "--states").exit()).isEqualTo(2);
        assertThat(out).doesNotExist();
    }
}
