package dev.skywright.image;

import dev.skywright.core.Keyed;

/** What an image's alpha channel holds. */
public enum AlphaEncoding implements Keyed {
    OPACITY("Opacity"),
    /** Nothing of use: the picture is opaque. */
    IGNORE("Nothing"),
    /** A multiplier of the linear colour: rgb ^ gamma x a x range. */
    RGBM("RGBM"),
    /** A multiplier of the colour before it is made linear, as in PlayCanvas and Unity: (rgb x a) ^ gamma x range. */
    RGBM_GAMMA("RGBM in gamma space"),
    /** A divisor of the linear colour: rgb ^ gamma / a x range. */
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
