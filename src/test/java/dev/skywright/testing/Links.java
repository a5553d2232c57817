package dev.skywright.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.condition.OS;

/** Makes links for tests. */
public final class Links {
    private Links() {}

    /** Skips the test on Windows, where a link needs a privilege, and where Wine only pretends to make one. */
    public static Path symbolic(Path link, Path target) throws IOException {
        Assumptions.assumeFalse(OS.WINDOWS.isCurrentOs(), "symbolic links are not tested on Windows");
        return Files.createSymbolicLink(link, target);
    }
}
