package dev.skywright.cube.seam;

/**
 * How well two sides meet.
 *
 * @param mismatch their mean difference, where 1 is black against white
 * @param detail the same within each picture, just beside the edge
 * @param score the mismatch in units of the detail beside it: 1 or less cannot be seen
 */
public record Seam(double mismatch, double detail, double score) {
    static final double BAD_SCORE = 2.5;
    // Compression alone leaves about this much between faces that belong together.
    private static final double NOISE_FLOOR = 1.0 / 255;

    public Seam(double mismatch, double detail) {
        this(mismatch, detail, mismatch / (detail + NOISE_FLOOR));
    }

    public static Seam between(Borders.Line one, Borders.Line other) {
        return new Seam(one.mismatch(other), (one.detail() + other.detail()) / 2);
    }

    public boolean isBad() {
        return score() > BAD_SCORE;
    }

    /** What arranging minimises. It is logarithmic, so that one broken edge cannot outvote the rest. */
    public double cost() {
        return Math.log1p(mismatch / NOISE_FLOOR);
    }
}
