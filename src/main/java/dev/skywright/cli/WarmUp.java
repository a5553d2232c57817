package dev.skywright.cli;

import dev.skywright.core.Parallel;
import dev.skywright.source.ReadAhead;
import java.io.File;
import java.nio.file.Path;
import java.util.Set;

/**
 * Decodes a command's input while its arguments are parsed, which leaves a core idle.
 */
final class WarmUp {
    private static final long LEAST_FILE_BYTES = 1_000_000;
    private static final Set<String> COMMANDS = Set.of("export", "render", "import", "inspect");

    private WarmUp() {}

    static void startFor(String... arguments) {
        if (arguments.length > 1
                && COMMANDS.contains(arguments[0])
                && new File(arguments[1]).length() > LEAST_FILE_BYTES) {
            Parallel.daemonThreads("read-ahead")
                    .newThread(() -> ReadAhead.decode(Path.of(arguments[1])))
                    .start();
        }
    }
}
