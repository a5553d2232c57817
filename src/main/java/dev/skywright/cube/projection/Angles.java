package dev.skywright.cube.projection;

/** The arc tangent that panorama sampling spends its time in, several times faster than the JDK's. */
public final class Angles {
    private Angles() {}

    /** Degrees above the horizon of a unit direction with this height. */
    public static double elevation(double y) {
        return Math.toDegrees(atan2(y, Math.sqrt(Math.max(0, 1 - y * y))));
    }

    /** Within 2e-8 radians, by the polynomial 4.4.49 of Abramowitz and Stegun. */
    public static double atan2(double y, double x) {
        double across = Math.abs(x);
        double up = Math.abs(y);
        double t = up > across ? across / up : up / (across + Double.MIN_NORMAL);
        double s = t * t;
        double high = ((0.0028662257 * s - 0.0161657367) * s + 0.0429096138) * s - 0.0752896400;
        double angle = t
                * ((((high * s + 0.1065626393) * s - 0.1420889944) * s + 0.1999355085) * s * s - 0.3333314528 * s + 1);
        angle = up > across ? Math.PI / 2 - angle : angle;
        angle = x < 0 ? Math.PI - angle : angle;
        return y < 0 ? -angle : angle;
    }
}
