package dev.skywright.importer.evidence;

import dev.skywright.cube.seam.Evidence;
import dev.skywright.image.Image;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Whether the two halves of a picture show the same thing, as the eyes of a stereo pair do. */
public final class TwinHalves {
    /** Blocks are coarse, so that the parallax between two eyes stays within one. */
    private static final int BLOCKS = 16;

    private static final int POINTS_PER_SIDE = 4;
    private static final double LEAST_CORRELATION = 0.88;
    private static final double LARGEST_MEAN_DIFFERENCE = 0.05;

    private TwinHalves() {}

    public static Evidence.Verdict verdict(Image picture, boolean sideBySide) {
        Evidence.Verdict byMeans =
                verdict(blocks(picture, sideBySide, 0, false), blocks(picture, sideBySide, 1, false));
        // Parallax moves stars on and off the sampled points. Medians leave the stars out.
        return byMeans == Evidence.Verdict.UNKNOWN
                ? verdict(blocks(picture, sideBySide, 0, true), blocks(picture, sideBySide, 1, true))
                : byMeans;
    }

    private static Evidence.Verdict verdict(double[] first, double[] second) {
        double difference = IntStream.range(0, first.length)
                .mapToDouble(at -> Math.abs(first[at] - second[at]))
                .average()
                .orElseThrow();
        // Stripes that run from one half into the other, such as a sky's horizon, make any picture's halves alike.
        subtractMeans(first, BLOCKS);
        subtractMeans(second, BLOCKS);
        if (difference >= LARGEST_MEAN_DIFFERENCE) {
            return Evidence.Verdict.REFUTED;
        }
        // The control pairs each block with one a quarter of the way further along its line.
        Evidence evidence = Evidence.NONE;
        for (int at = 0; at < BLOCKS * BLOCKS; at++) {
            int slid = at - at % BLOCKS + (at + BLOCKS / 4) % BLOCKS;
            evidence = evidence.with(penalty(first, at, second, at), penalty(first, at, second, slid));
        }
        double variance = Math.sqrt(meanProduct(first, first) * meanProduct(second, second));
        return evidence.isSignificant() && meanProduct(first, second) > LEAST_CORRELATION * variance
                ? Evidence.Verdict.PROVEN
                : Evidence.Verdict.UNKNOWN;
    }

    private static double penalty(double[] one, int block, double[] other, int otherBlock) {
        return Evidence.penalty(IntStream.range(0, 3)
                .mapToDouble(channel -> Math.abs(
                        one[channel * BLOCKS * BLOCKS + block] - other[channel * BLOCKS * BLOCKS + otherBlock]))
                .average()
                .orElseThrow());
    }

    /** The blocks of one half, in lines that run toward the other half, for one channel after another. */
    private static double[] blocks(Image picture, boolean sideBySide, int half, boolean median) {
        double width = picture.width() / (sideBySide ? 2.0 : 1) / BLOCKS;
        double height = picture.height() / (sideBySide ? 1 : 2.0) / BLOCKS;
        double[] values = new double[3 * BLOCKS * BLOCKS];
        for (int block = 0; block < BLOCKS * BLOCKS; block++) {
            int along = (block % BLOCKS) + half * BLOCKS;
            int column = sideBySide ? along : block / BLOCKS;
            int row = sideBySide ? block / BLOCKS : along;
            PictureProbe probe = new PictureProbe(picture);
            float[] colour = median
                    ? PictureProbe.median(probe.lattice(column * width, row * height, width, height, POINTS_PER_SIDE))
                    : probe.mean(column * width, row * height, width, height, POINTS_PER_SIDE);
            for (int channel = 0; channel < 3; channel++) {
                values[channel * BLOCKS * BLOCKS + block] = colour[channel];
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
