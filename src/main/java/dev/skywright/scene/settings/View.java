package dev.skywright.scene.settings;

import dev.skywright.core.Keyed;

/** What the picture shows. */
public enum View implements Keyed {
    COLOR,
    /** The depth buffer's values, from black at 0 to white at 1. */
    DEPTH,
    /** Distance along the view, from black at the near plane to white at the far one. */
    LINEAR_DEPTH,
    /** How many fragments were shaded for each pixel. */
    OVERDRAW;

    @Override
    public String label() {
        return this == COLOR ? "Colour" : Keyed.super.label();
    }
}
