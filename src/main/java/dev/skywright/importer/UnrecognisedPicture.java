package dev.skywright.importer;

import dev.skywright.core.SkywrightException;
import dev.skywright.importer.reading.Reading;
import dev.skywright.importer.reading.Readings;
import java.nio.file.Path;
import java.util.List;

/** A picture that is more likely one face than any kind of sky. The editor goes on with the guess, and offers the rest. */
public final class UnrecognisedPicture extends SkywrightException {
    private static final int OFFERED = 8;

    private final transient Path file;

    UnrecognisedPicture(Path file, String dimensions, List<Reading> readings) {
        super(
                file,
                "a " + dimensions + " image is not a whole sky in any known layout.\nGive all six faces, or read it as "
                        + Readings.nameWithFlags(
                                readings.stream().limit(OFFERED).toList()) + ".");
        this.file = file;
    }

    public Path file() {
        return file;
    }
}
