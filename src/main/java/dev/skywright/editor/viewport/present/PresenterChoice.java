package dev.skywright.editor.viewport.present;

import dev.skywright.core.Keyed;

/** The values of --presenter. */
public enum PresenterChoice implements Keyed {
    /** DriftFX where it has a zero-copy transfer, and otherwise PixelBuffer. */
    AUTO,
    PIXELBUFFER,
    DRIFTFX
}
