package dev.skywright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.core.io.FileNames;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
    @TempDir
    Path folder;

    private Path in(String name) {
        return folder.resolve("in").resolve(name);
    }

    private Run each(Object... inputs) {
        return Run.of(Stream.concat(
                        Stream.of("export", "--each", "-o", folder.resolve("out"), "--size", 16), Stream.of(inputs))
                .toArray());
    }

    private List<String> bundles() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("out"))) {
            return files.map(FileNames::name).sorted().toList();
        }
    }

    @Test
    void everyKindOfSkyInAFolderGetsItsOwnBundle() throws IOException {
        Skies.directionPanorama(in("Dusk_01.png"), 256);
        Skies.directionPanorama(in("more/dusk_01.jpg"), 256);
        Skies.directionFaces(in("more/cave"), 32);
        Skies.directionPanorama(in("preview.png"), 64);
        Files.writeString(in("licence.txt"), "free");
        Files.writeString(in("settings.json"), "{}");
        Run.ok("import", in("Dusk_01.png"), "-o", in("composed.json"));
        Run.ok("export", in("Dusk_01.png"), "-o", in("packed.zip"));

        Run run = each(in("")).succeeded();
        assertThat(bundles()).containsExactly("Dusk_01", "cave", "composed", "dusk_01-2", "packed");
        assertThat(run.out().lines().toList()).last().asString().startsWith("Exported 5 of 5 skies");
        assertThat(run.err()).contains("preview.png: was skipped");
        for (String name : bundles()) {
            assertThat(Skies.worstFaceError(folder.resolve("out").resolve(name), Skies::colour))
                    .as(name)
                    .isLessThan(6);
        }
    }

    @Test
    void itGoesOnPastBadFilesAndNamesEach() throws IOException {
        Path good = Skies.directionPanorama(in("good.png"), 128);
        Path cut = Files.write(in("cut.png"), Arrays.copyOf(Files.readAllBytes(good), 300));
        Run run = each(cut, in("absent.hdr"), good);
        assertThat(run.exit()).isEqualTo(1);
        assertThat(bundles()).containsExactly("good");
        assertThat(run.out()).contains("Exported 1 of 3 skies", "2 failed");
        assertThat(run.err())
                .contains("error: " + cut, "error: " + in("absent.hdr"))
                .doesNotContain("Exception");
    }

    @Test
    void sixNumberedPanoramasAreSixSkiesAndSixNamedFacesAreOne() throws IOException {
        List<Path> inputs = new ArrayList<>();
        IntStream.rangeClosed(1, 6)
                .forEach(number -> inputs.add(Skies.directionPanorama(in("sky_" + number + ".png"), 128)));
        Skies.FACES.forEach(
                face -> inputs.add(Skies.write(Skies.face(face, 16, Skies::colour), in("cave_" + face + ".png"))));
        each(inputs.toArray()).succeeded();
        assertThat(bundles()).containsExactly("cave", "sky_1", "sky_2", "sky_3", "sky_4", "sky_5", "sky_6");
    }

    @Test
    void aSecondRunDoesNotTakeItsOwnBundlesForInputs() throws IOException {
        Skies.directionPanorama(folder.resolve("one.png"), 128);
        each(folder).succeeded();
        assertThat(each(folder).succeeded().out()).contains("Exported 1 of 1 sky ");
        assertThat(bundles()).containsExactly("one");
    }

    @Test
    void noSkyIsAnErrorAndContradictionsAreWrongUsage() throws IOException {
        each(Files.createDirectories(in(""))).failedWith("holds no sky");
        assertThat(each(in(""), "--watch").exit()).isEqualTo(2);
        assertThat(each(in(""), "--sky", 1).exit()).isEqualTo(2);
    }
}
