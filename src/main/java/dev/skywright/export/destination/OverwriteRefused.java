package dev.skywright.export.destination;

import dev.skywright.core.SkywrightException;
import java.nio.file.Path;

/** An export would overwrite something that is not its own earlier bundle. */
public final class OverwriteRefused extends SkywrightException {
    private final String finding;

    public OverwriteRefused(Path file, String finding) {
        super(file, finding + ". Choose another place, or add --force to write over it.");
        this.finding = file + " " + finding + ".";
    }

    /** The message without the command line's remedy. */
    public String finding() {
        return finding;
    }
}
