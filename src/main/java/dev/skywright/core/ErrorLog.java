package dev.skywright.core;

import dev.skywright.core.system.OperatingSystem;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;

/** Keeps the stack traces of failures that nobody foresaw, for a bug report. */
public record ErrorLog(Path stateFolder) {
    private static final long MOST_BYTES = 1 << 20;

    public static ErrorLog ofThisUser() {
        return new ErrorLog(Product.stateFolder());
    }

    public Path file() {
        return stateFolder.resolve("skywright.log");
    }

    /** The text to show for any failure. One that the user cannot act on is logged too. */
    public String explain(Throwable failure) {
        if (failure instanceof SkywrightException known) {
            return known.text();
        }
        if (failure instanceof OutOfMemoryError) {
            return "Ran out of memory. Use a smaller size, or raise the limit with SKYWRIGHT_JAVA_OPTS=-Xmx16g.";
        }
        String what =
                "Unexpected error: " + failure.toString().lines().findFirst().orElse("") + ". ";
        try {
            append(failure);
            return what + "The details are in " + file() + ".";
        } catch (IOException unwritable) {
            return what + "The details could not be written to " + file() + ".";
        }
    }

    private void append(Throwable failure) throws IOException {
        StringWriter entry = new StringWriter();
        entry.write("\n%s Skywright %s, Java %s, %s\n"
                .formatted(Instant.now(), Product.version(), Runtime.version(), OperatingSystem.description()));
        failure.printStackTrace(new PrintWriter(entry));
        synchronized (ErrorLog.class) {
            Files.createDirectories(stateFolder);
            if (file().toFile().length() > MOST_BYTES) {
                Files.move(file(), stateFolder.resolve("skywright.old.log"), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.writeString(file(), entry.toString(), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        }
    }
}
