package dev.skywright.cube.seam;

/**
 * A paired significance test for measures of pixels. Each sample says how much better one hypothesis fits there than
 * another. The sum counts only if it is large beside the samples' own scatter, so neither a few stars nor a flat or
 * black picture can prove anything, while a faint but consistent difference does.
 *
 * @param sum the total gain
 * @param variance the sum's variance if the gains were only noise
 */
public record Evidence(double sum, double variance) {
    public static final Evidence NONE = new Evidence(0, 0);

    /** What a measure of pixels says about a hypothesis. Only a known verdict may outrank a path, a name or a shape. */
    public enum Verdict {
        PROVEN,
        UNKNOWN,
        REFUTED
    }

    /** In standard deviations. */
    private static final double SIGNIFICANT = 2.5;

    /** The least scatter of a gain, which rounding to 8 bits causes. */
    private static final double ROUNDING = 0.25;

    private static final double CODE = 1.0 / 255;

    /** The penalty for a perceptual difference. It is logarithmic, so that a star weighs little more than a cloud. */
    public static double penalty(double difference) {
        return StrictMath.log1p(Math.abs(difference) / CODE);
    }

    /** With one more sample, at which the hypothesis and its rival have these {@link #penalty penalties}. */
    public Evidence with(double own, double rival) {
        double gain = rival - own;
        return new Evidence(sum + gain, variance + gain * gain + ROUNDING * ROUNDING);
    }

    public boolean isSignificant() {
        return exceeds(SIGNIFICANT);
    }

    boolean exceeds(double deviations) {
        return sum > deviations * Math.sqrt(variance);
    }
}
