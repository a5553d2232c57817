package dev.skywright.importer.project;

import dev.skywright.core.SkywrightException;
import java.nio.file.Path;

/**
 * Why a declaring file gives no sky.
 *
 * @param text the whole message, which starts with a file
 * @param damage whether pictures were lost, as opposed to a sky that never had any
 */
public record Problem(Path file, String text, boolean damage) {
    static Problem of(Path file, SkywrightException failure) {
        return new Problem(file, failure.text(), !(failure instanceof NoPictures));
    }

    /** A sound sky that the engine computes, or whose pictures come with the game. */
    static final class NoPictures extends SkywrightException {
        private static final long serialVersionUID = 1;

        NoPictures(Path file, String causeAndRemedy) {
            super(file, causeAndRemedy);
        }
    }
}
