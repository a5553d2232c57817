package dev.skywright.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Other people's skies, kept beside the checkout. */
public final class Corpus {
    private Corpus() {}

    /** Skips the test where the corpus is absent. */
    public static Path get(String name) {
        Path root = Path.of("../shared/corpus").toAbsolutePath().normalize();
        Assumptions.assumeTrue(Files.isDirectory(root), "skipped: there is no corpus at ../shared/corpus");
        return root.resolve(name);
    }
}
