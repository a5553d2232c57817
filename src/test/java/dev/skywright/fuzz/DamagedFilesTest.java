package dev.skywright.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A bug in one of our parsers is no SkywrightException, so it is thrown here. */
class DamagedFilesTest {
    private static final int ROUNDS = 120;
    private static final int HEADER_BYTES = 400;

    @TempDir
    Path folder;

    @Test
    void aFileCutShortOrWithAByteChangedGivesAResultOrAClearError() throws IOException {
        FuzzSeeds.main(new String[] {folder.toString()});
        Random random = new Random(1);
        try (Stream<Path> seeds = Files.list(folder)) {
            for (Path seed : seeds.sorted().toList()) {
                byte[] whole = Files.readAllBytes(seed);
                assertThat(ReaderFuzzer.outcome(whole))
                        .as(seed.toString())
                        .doesNotStartWith("fuzzed:")
                        .doesNotStartWith("line ");
                assertThat(ReaderFuzzer.outcome(Arrays.copyOf(whole, 70)))
                        .as(seed.toString())
                        .matches("(?s)(fuzzed:|line ).*");
                for (int round = 0; round < ROUNDS; round++) {
                    byte[] changed = whole.clone();
                    // Every other change falls in the header, where it does most.
                    int at = random.nextInt(round % 2 == 0 ? whole.length : Math.min(whole.length, HEADER_BYTES));
                    changed[at] ^= (byte) (1 << random.nextInt(round % 4 < 2 ? 4 : 8));
                    assertThat(ReaderFuzzer.outcome(changed))
                            .as("%s at %s", seed, at)
                            .doesNotContain("Exception");
                    assertThat(ReaderFuzzer.outcome(Arrays.copyOf(whole, at)))
                            .as("%s cut at %s", seed, at)
                            .doesNotContain("Exception");
                }
            }
        }
    }
}
