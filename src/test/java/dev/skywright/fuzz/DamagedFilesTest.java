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

class DamagedFilesTest {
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
                for (int round = 0; round < 40; round++) {
                    byte[] changed = whole.clone();
                    changed[random.nextInt(changed.length)] ^= (byte) (1 << random.nextInt(4));
                    assertThat(ReaderFuzzer.outcome(changed)).doesNotContain("Exception");
                }
            }
        }
    }
}
