package dev.skywright.bake.paint;

import dev.skywright.cube.projection.Angles;

/** Small shaping functions. */
public final class Curves {
    private Curves() {}

    public static double clamp(double value, double least, double most) {
        return value > least ? (value < most ? value : most) : least;
    }

    /** 0 at {@code from} and 1 at {@code to}, level at both. */
    public static double smooth(double from, double to, double value) {
        double part = clamp((value - from) / (to - from), 0, 1);
        return part * part * (3 - 2 * part);
    }

    /** Degrees above the horizon of a unit direction with this height. */
    public static double elevation(double y) {
        return Math.toDegrees(Angles.atan2(y, Math.sqrt(Math.max(0, 1 - y * y))));
    }

    static double square(double value) {
        return value * value;
    }

    /** Like max(0, value), with the corner rounded over {@code width}. */
    static double softPositive(double value, double width) {
        return value > width ? value : value < -width ? 0 : square(value + width) / (4 * width);
    }

    /** The Henyey-Greenstein phase function: the light scattered per steradian at an angle with this cosine. */
    static double forwardLobe(double cosine, double asymmetry) {
        double base = 1 + asymmetry * asymmetry - 2 * asymmetry * cosine;
        return (1 - asymmetry * asymmetry) / (4 * Math.PI * base * Math.sqrt(base));
    }
}
