package dev.skywright.image.enlarge;

import dev.skywright.core.Keyed;

/** How a picture is enlarged. */
public enum Magnification implements Keyed {
    SHARP("Sharp, for photographs"),
    NEAREST("Nearest, for pixel art");

    private final String label;

    Magnification(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
