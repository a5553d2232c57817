package dev.skywright.importer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.testing.Corpus;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorpusTest {
    /** Labelled diagrams whose faces do not join, and one set that is stored turned. */
    private static final Set<String> IN_DOUBT = Set.of(
            "faces-right-left-bmp",
            "hcross-axis-labels",
            "hcross-inexact",
            "hcross-third-column",
            "strip-6x1-colours",
            "strip-6x1-axis-labels",
            "grid-3x2-labels");

    @TempDir
    Path folder;

    @Test
    void everySkyHasGoodSeamsOrAWarning() throws IOException {
        for (String line : Files.readAllLines(Corpus.get("MANIFEST.tsv")).stream()
                .skip(1)
                .filter(row -> !row.startsWith("model"))
                .toList()) {
            String[] fields = line.split("\t");
            Run run = Run.ok("inspect", Corpus.get(fields[1]));
            assertThat(run.out().contains("BAD")).as(fields[0]).isEqualTo(IN_DOUBT.contains(fields[0]));
            assertThat(run.err().matches("(?s).*warning: (\\S+ has \\d+ bad seam|A thin line).*"))
                    .as(fields[0])
                    .isEqualTo(IN_DOUBT.contains(fields[0]));
        }
    }

    // The labelled copies bleed across their edges, and Pisa's 8-bit twin has been through a tone curve.
    @ParameterizedTest
    @CsvSource({
        "faces-posx-png, dds-dxt1-mips, 8",
        "faces-right-left-jpg, ktx2-rgba8-mips, 2",
        "strip-1x6-ryfjallet, ktx2-bc7-zstd, 3",
        "hcross-axis-labels, strip-6x1-axis-labels, 7",
        "hcross-axis-labels, equirect-png-axis-labels, 7",
        "equirect-exr-zip-orientation, strip-exr-cube-orientation, 2",
        "faces-px-png-pisa, faces-px-hdr-pisa, 20"
    })
    void twoCopiesOfOneSceneAgree(String one, String other, double meanError) {
        BufferedImage first = strip(one);
        BufferedImage second = strip(other);
        assertThat(IntStream.range(0, 6 * 32 * 32)
                        .map(at -> Skies.difference(first.getRGB(at / 32, at % 32), second.getRGB(at / 32, at % 32)))
                        .average()
                        .orElseThrow())
                .isLessThan(meanError);
    }

    private BufferedImage strip(String name) {
        Path strip = folder.resolve(name + ".png");
        Run.ok("export", Corpus.get(name), "--size=32", "--layout=hstrip", "--tonemap=none", "-o", strip);
        return Skies.read(strip);
    }
}
