package dev.skywright.cube.seam;

import dev.skywright.image.Image;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * What tells a picture of sky from one of ground. All values are in perceptual units, where 1 is black against white.
 *
 * @param brightness the mean of green
 * @param blueness the mean of blue less red
 * @param roughness the median difference between nearby pixels, which stars and the edges of clouds hardly raise
 * @param contrast the span of green from the darkest probe to the brightest
 */
public record Appearance(double brightness, double blueness, double roughness, double contrast) {
    private static final int PROBES = 24;
    /** Roughness is measured across 1/128 of the picture, so that it does not depend on the resolution. */
    private static final int STEP_DIVISOR = 128;

    private static final int RED = 0;
    private static final int GREEN = 1;
    private static final int BLUE = 2;

    static Appearance of(Image image) {
        int stepX = step(image.width());
        int stepY = step(image.height());
        double[] greens = new double[PROBES * PROBES];
        double[] differences = new double[greens.length];
        double blueness = 0;
        for (int probe = 0; probe < greens.length; probe++) {
            int x = position(probe % PROBES, image.width() - stepX);
            int y = position(probe / PROBES, image.height() - stepY);
            greens[probe] = value(image, x, y, GREEN);
            blueness += value(image, x, y, BLUE) - value(image, x, y, RED);
            differences[probe] = (Math.abs(greens[probe] - value(image, x + stepX, y, GREEN))
                            + Math.abs(greens[probe] - value(image, x, y + stepY, GREEN)))
                    / 2;
        }
        Arrays.sort(differences);
        DoubleSummaryStatistics green = Arrays.stream(greens).summaryStatistics();
        return new Appearance(
                green.getAverage(),
                blueness / greens.length,
                differences[differences.length / 2],
                green.getMax() - green.getMin());
    }

    /** Larger for a bright, blue picture. */
    double skyLikeness() {
        return brightness + (2 * blueness);
    }

    private static int step(int length) {
        return Math.min(length - 1, Math.max(1, length / STEP_DIVISOR));
    }

    private static int position(int index, int length) {
        return (int) ((index + 0.5) * length / PROBES);
    }

    private static double value(Image image, int x, int y, int channel) {
        return Borders.perceptualAt(image, x, y)[channel];
    }
}
