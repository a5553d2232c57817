package dev.skywright.importer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.testing.Floats;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which of the given files become the sky, and what is said about the rest. */
class ChoosingTest {
    @TempDir
    Path folder;

    private static String nameIn(Run inspection) {
        return inspection.out().lines().findFirst().orElseThrow().replaceFirst("Name: +", "");
    }

    @Test
    void anHdrFileIsNoPreviewWhateverItsName() {
        Floats.constantPanorama(folder.resolve("cloud_cover.hdr"), 2);
        Floats.constantPanorama(folder.resolve("dusk.hdr"), 4);
        Run.of("inspect", folder).failedWith("1 cloud_cover", "2 dusk");
        assertThat(nameIn(Run.ok("inspect", folder, "--sky", "cloud_cover"))).isEqualTo("cloud_cover");
    }

    @Test
    void aPreviewThatCouldBeASkyIsMentionedAndCanBeChosen() {
        Path thumb = Skies.directionPanorama(folder.resolve("dusk_thumb.png"), 32);
        Path dusk = Skies.directionPanorama(folder.resolve("dusk.png"), 64);
        Run guess = Run.ok("inspect", folder);
        assertThat(nameIn(guess)).isEqualTo("dusk");
        assertThat(guess.err()).contains("dusk_thumb.png", "was skipped");
        assertThat(nameIn(Run.ok("inspect", folder, "--sky", "dusk_thumb"))).isEqualTo("dusk_thumb");
        Run.of("inspect", thumb, dusk).failedWith("1 dusk_thumb", "2 dusk");
        assertThat(nameIn(Run.ok("inspect", thumb, dusk, "--sky", "1"))).isEqualTo("dusk_thumb");
    }

    @Test
    void aChoiceThatMatchesNothingIsAnErrorForEveryKindOfInput() {
        Path dusk = Skies.directionPanorama(folder.resolve("dusk.png"), 32);
        Run.ok("export", dusk, "-o", folder.resolve("bundle"));
        Run.ok("import", dusk, "-o", folder.resolve("dusk.json"));
        for (Path input : List.of(dusk, folder, folder.resolve("bundle"), folder.resolve("dusk.json"))) {
            Run.of("inspect", input, "--sky", "dawn").failedWith("no sky called dawn", "only dusk");
            Run.of("inspect", input, "--sky", "2").failedWith("no sky called 2");
            Run.ok("inspect", input, "--sky", "Dusk");
        }
    }

    @Test
    void everyNamedFileThatIsNotUsedGetsAWarning() throws IOException {
        Skies.directionFaces(folder, 16);
        Skies.directionPanorama(folder.resolve("preview.png"), 16);
        Files.writeString(folder.resolve("broken.png"), "oops");
        Files.writeString(folder.resolve("credits.txt"), "me");
        try (Stream<Path> files = Files.list(folder)) {
            String warnings =
                    Run.ok(Stream.concat(Stream.of("inspect"), files).toArray()).err();
            assertThat(warnings)
                    .contains("preview.png", "broken.png", "credits.txt")
                    .hasLineCount(3);
        }
    }

    @Test
    void aCrowdedFolderIsSearchedWholeOrRefused() throws IOException {
        Skies.directionFaces(folder, 8);
        addEmptyFiles(0, 12_000);
        assertThat(Run.ok("inspect", folder).out())
                .contains(Skies.FACES.stream().map(face -> face + ".png").toList());
        addEmptyFiles(12_000, 50_000);
        Run.of("inspect", folder).failedWith("more than 50000 files");
    }

    private void addEmptyFiles(int from, int to) throws IOException {
        // Links are quicker to make and delete than files.
        Path empty = Files.createFile(folder.resolve(from + ".txt"));
        for (int number = from + 1; number < to; number++) {
            Files.createLink(folder.resolve(number + ".txt"), empty);
        }
    }
}
