package dev.skywright.image;

import dev.skywright.core.Keyed;

/** What an image's alpha channel holds. */
public enum AlphaEncoding implements Keyed {
    OPACITY("Opacity"),
    /** Nothing of use: the picture is opaque. */
    IGNORE("Nothing"),
    /** A multiplier of the colour. */
    RGBM("RGBM"),
    /** A divisor of the colour. */
    RGBD("RGBD"),
    /** An exponent that the colour's channels share, as in a Radiance file. */
    RGBE("RGBE");

    private final String label;

    AlphaEncoding(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
