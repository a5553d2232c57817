package dev.skywright.export;

import dev.skywright.core.SkywrightException;

/** The settings contradict each other. The message names the nearest that would work. */
public final class ImpossibleExport extends SkywrightException {
    ImpossibleExport(String cause, String nearest) {
        super(cause + ". The nearest possible is " + nearest + ".");
    }
}
