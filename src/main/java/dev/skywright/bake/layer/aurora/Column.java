package dev.skywright.bake.layer.aurora;

/**
 * An upright, glowing column of an aurora. Lengths are kilometres, from the viewer.
 *
 * @param radius at which its light ends
 * @param strength its light for each kilometre of its height
 * @param base the height of its lower border above the viewer's horizontal plane
 * @param softness how far its light reaches below that border
 * @param top the strength of its upper colour against that of its lower one
 */
record Column(
        double x, double z, double radius, double strength, double base, double height, double softness, double top) {
    /** The height that stands for the whole column when its distance from the viewer is needed. */
    private static final double MIDDLE_KM = 130;

    /** The top's peak and its reach above that, in heights, as in aurora.frag. */
    private static final double TOP_REACH = 0.42 + 0.95;

    /** The distance to the middle of a column that stands at a place. */
    static double range(double x, double z) {
        return Math.sqrt(x * x + z * z + MIDDLE_KM * MIDDLE_KM);
    }

    /** The same light, spread over an angle in radians. */
    Column blurred(double angle) {
        double blur = angle * range(x, z);
        return new Column(
                x,
                z,
                Math.sqrt(radius * radius + blur * blur),
                strength,
                base,
                height,
                Math.sqrt(softness * softness + blur * blur),
                top);
    }

    double azimuth() {
        return StrictMath.atan2(x, z);
    }

    /** Half the azimuths that it covers, in radians. */
    double halfWidth() {
        double distance = Math.sqrt(x * x + z * z);
        // Rays near the zenith see a near column from every side.
        return distance > 1.5 * radius ? StrictMath.asin(radius / distance) : Math.PI;
    }

    /** The sine of the lowest elevation at which it is seen. */
    double lowest() {
        return sine(base - softness, Math.sqrt(x * x + z * z) + radius);
    }

    /** The sine of the highest. */
    double highest() {
        return sine(base + TOP_REACH * height + softness, Math.sqrt(x * x + z * z) - 1.5 * radius);
    }

    private static double sine(double up, double along) {
        return up <= 0 ? 0 : along <= 0 ? 1 : up / Math.sqrt(up * up + along * along);
    }
}
