package dev.skywright.importer.evidence;

import dev.skywright.image.Image;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Whether the two halves of a picture show the same thing, as the eyes of a stereo pair do. */
public final class TwinHalves {
    /** Blocks are coarse, so that the parallax between two eyes stays within one. */
    private static final int BLOCKS = 16;

    private static final int POINTS_PER_SIDE = 4;
    private static final double LEAST_CORRELATION = 0.88;
    /** Halves with less structure than this, in perceptual units, are alike for no reason. */
    private static final double LEAST_DEVIATION = 0.012;

    private static final double LARGEST_MEAN_DIFFERENCE = 0.05;

    private TwinHalves() {}

    public static boolean match(Image picture, boolean sideBySide) {
        double[] first = blocks(picture, sideBySide, 0);
        double[] second = blocks(picture, sideBySide, 1);
        double difference = IntStream.range(0, first.length)
                .mapToDouble(at -> Math.abs(first[at] - second[at]))
                .average()
                .orElseThrow();
        // Stripes that run from one half into the other, such as a sky's horizon, make any picture's halves alike.
        subtractMeans(first, BLOCKS);
        subtractMeans(second, BLOCKS);
        double variance = Math.sqrt(meanProduct(first, first) * meanProduct(second, second));
        return difference < LARGEST_MEAN_DIFFERENCE
                && variance > LEAST_DEVIATION * LEAST_DEVIATION
                && meanProduct(first, second) > LEAST_CORRELATION * variance;
    }

    /** The blocks of one half, in lines that run toward the other half, for one channel after another. */
    private static double[] blocks(Image picture, boolean sideBySide, int half) {
        double width = picture.width() / (sideBySide ? 2.0 : 1) / BLOCKS;
        double height = picture.height() / (sideBySide ? 1 : 2.0) / BLOCKS;
        double[] values = new double[3 * BLOCKS * BLOCKS];
        for (int block = 0; block < BLOCKS * BLOCKS; block++) {
            int along = (block % BLOCKS) + half * BLOCKS;
            int column = sideBySide ? along : block / BLOCKS;
            int row = sideBySide ? block / BLOCKS : along;
            float[] mean = new PictureProbe(picture).mean(column * width, row * height, width, height, POINTS_PER_SIDE);
            for (int channel = 0; channel < 3; channel++) {
                values[channel * BLOCKS * BLOCKS + block] = mean[channel];
            }
        }
        return values;
    }

    private static void subtractMeans(double[] values, int run) {
        for (int start = 0; start < values.length; start += run) {
            double mean = Arrays.stream(values, start, start + run).average().orElseThrow();
            for (int at = start; at < start + run; at++) {
                values[at] -= mean;
            }
        }
    }

    private static double meanProduct(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(at -> one[at] * other[at])
                .average()
                .orElseThrow();
    }
}
