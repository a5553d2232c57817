package dev.skywright.scene.settings;

import dev.skywright.core.Keyed;

/** The geometry that the sky is drawn on. */
public enum SkyShape implements Keyed {
    BOX,
    /** A sphere seen from inside. */
    DOME,
    /** A rectangle that covers the screen. */
    QUAD
}
