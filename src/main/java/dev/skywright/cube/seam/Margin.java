package dev.skywright.cube.seam;

import dev.skywright.cube.Edge;
import dev.skywright.image.Image;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The lines of pixels that run beside one side of a picture. Depth 0 is the outermost line, and each runs clockwise.
 *
 * @param side counted clockwise from 0 at the top
 */
record Margin(Image picture, int side) {
    static final int TOP = 0;
    static final int RIGHT = 1;
    static final int BOTTOM = 2;
    static final int LEFT = 3;

    /** A long line is measured on about this many of its pixels. */
    private static final int MAX_PROBES = 512;

    int length() {
        return side % 2 == 0 ? picture.width() : picture.height();
    }

    /** The number of lines, which is the picture's size across this side. */
    int depth() {
        return side % 2 == 0 ? picture.height() : picture.width();
    }

    /** One line's linear RGBA. */
    float[] line(int depth) {
        return pixels(depth, length());
    }

    private float[] pixels(int depth, int count) {
        int inside = Math.min(depth, depth() - 1);
        float[] rgba = new float[4 * count];
        for (int at = 0; at < count; at++) {
            int along = (int) ((at + 0.5) * length() / count);
            picture.format().add(row(along, inside), column(along, inside), 1, rgba, 4 * at);
        }
        return rgba;
    }

    /** Overwrites one line of a picture that is still being made. */
    void write(int depth, float[] rgba) {
        for (int along = 0; along < length(); along++) {
            picture.format().store(rgba, 4 * along, row(along, depth), column(along, depth));
        }
    }

    /** One line as the mean perceptual RGBA of {@code count} segments. In those units a star or a sun weighs little. */
    float[] segments(int depth, int count) {
        // An odd stride picks the same pixels from either end of a line, and does not lock onto a pattern of blocks.
        int stride = (length() / MAX_PROBES) | 1;
        float[] rgba = pixels(depth, length() / stride);
        for (int at = 0; at < rgba.length; at++) {
            rgba[at] = at % 4 == 3 ? rgba[at] : Borders.perceptual(rgba[at]);
        }
        return averaged(rgba, count);
    }

    private int[] row(int along, int depth) {
        return picture.row(Edge.row(side, along, depth, picture.height()));
    }

    private int column(int along, int depth) {
        return Edge.column(side, along, depth, picture.width());
    }

    /** Box-filters a line of RGBA to {@code count} samples. */
    static float[] averaged(float[] rgba, int count) {
        double span = rgba.length / 4.0 / count;
        float[] means = new float[4 * count];
        for (int sample = 0; sample < count; sample++) {
            double from = sample * span;
            double to = Math.min(rgba.length / 4.0, from + span);
            for (int pixel = (int) from; pixel < to; pixel++) {
                double weight = (Math.min(to, pixel + 1) - Math.max(from, pixel)) / span;
                for (int channel = 0; channel < 4; channel++) {
                    means[4 * sample + channel] += (float) (weight * rgba[4 * pixel + channel]);
                }
            }
        }
        return means;
    }

    static float[] reversed(float[] rgba) {
        float[] reversed = new float[rgba.length];
        for (int at = 0; at < rgba.length; at += 4) {
            System.arraycopy(rgba, at, reversed, rgba.length - 4 - at, 4);
        }
        return reversed;
    }

    /** Each channel's running median along a line, which drops spikes and keeps steps. */
    static float[] medians(float[] rgba, int radius) {
        int count = rgba.length / 4;
        float[] medians = new float[rgba.length];
        for (int at = 0; at < rgba.length; at++) {
            int from = Math.max(0, at / 4 - radius);
            int first = 4 * from + at % 4;
            medians[at] = (float) quantile(Math.min(count, at / 4 + radius + 1) - from, 0.5, i -> rgba[first + 4 * i]);
        }
        return medians;
    }

    static double quantile(int count, double share, IntToDoubleFunction values) {
        double[] sorted = IntStream.range(0, count).mapToDouble(values).toArray();
        Arrays.sort(sorted);
        return sorted[Math.min(count - 1, (int) (share * count))];
    }

    /** The brightest colour channel of one sample. */
    static float brightness(float[] rgba, int sample) {
        return Math.max(rgba[4 * sample], Math.max(rgba[4 * sample + 1], rgba[4 * sample + 2]));
    }
}
