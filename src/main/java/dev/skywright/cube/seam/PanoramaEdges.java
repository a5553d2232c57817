package dev.skywright.cube.seam;

import dev.skywright.core.Progress;
import dev.skywright.image.Image;
import dev.skywright.image.Resampler;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Where an equirectangular picture must join itself: its two ends, and the two rows that each stand for one point. */
public record PanoramaEdges(Image picture) {
    private static final int RIGHT = 1;
    private static final int LEFT = 3;
    private static final int SAMPLES = 32;
    /** A pole's row is compared with the one this part of the height away, at 22.5 degrees. */
    private static final int REFERENCE_PART = 8;

    private static final int CAP_PART = 48;
    /** In perceptual units, where 1 is black against white: less cannot be seen. */
    private static final double VISIBLE_SPREAD = 0.04;
    /** A true pole's row varies far less than the reference row does. */
    private static final double PINCHED_SHARE = 0.45;

    /** The left edge against the right one. */
    public Seam wrap() {
        return Seam.between(Borders.side(picture, RIGHT), Borders.side(picture, LEFT));
    }

    /** Whether the top or bottom row holds many colours, which then meet in a star at the pole. */
    public boolean isPinched(boolean top) {
        int depth = picture.height() / REFERENCE_PART;
        // Gravel under the tripod varies along the last row too, but only a pinch runs on into the rows beside it.
        int cap = Math.max(1, picture.height() / CAP_PART);
        double edge = spread(top ? 0 : picture.height() - 1, 1);
        if (edge <= VISIBLE_SPREAD) {
            return false;
        }
        double pole = Math.min(edge, spread(top ? 0 : picture.height() - cap, cap));
        return pole > VISIBLE_SPREAD && pole > PINCHED_SHARE * spread(top ? depth : picture.height() - 1 - depth, 1);
    }

    /** The mean perceptual distance of the colours along some rows from their mean. */
    private double spread(int y, int rows) {
        Image row = Resampler.resize(picture.crop(0, y, picture.width(), rows), SAMPLES, 1, Progress.NONE);
        double sum = 0;
        for (int channel = 0; channel < 3; channel++) {
            int picked = channel;
            double[] values = IntStream.range(0, SAMPLES)
                    .mapToDouble(x -> Borders.perceptual(row.pixel(x, 0)[picked]))
                    .toArray();
            double mean = Arrays.stream(values).average().orElseThrow();
            sum += Arrays.stream(values)
                    .map(value -> Math.abs(value - mean))
                    .average()
                    .orElseThrow();
        }
        return sum / 3;
    }
}
