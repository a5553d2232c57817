package dev.skywright.core;

/** Small shaping functions. */
public final class Curves {
    private Curves() {}

    public static double clamp(double value, double min, double max) {
        return value > min ? (value < max ? value : max) : min;
    }

    /** 0 at {@code from} and 1 at {@code to}, level at both. */
    public static double smoothstep(double edge0, double edge1, double value) {
        double t = clamp((value - edge0) / (edge1 - edge0), 0, 1);
        return t * t * (3 - 2 * t);
    }

    public static double square(double value) {
        return value * value;
    }

    /** The Henyey-Greenstein phase function: the light scattered per steradian at an angle with this cosine. */
    public static double henyeyGreenstein(double cosTheta, double asymmetry) {
        double base = 1 + asymmetry * asymmetry - 2 * asymmetry * cosTheta;
        return (1 - asymmetry * asymmetry) / (4 * Math.PI * base * Math.sqrt(base));
    }
}
