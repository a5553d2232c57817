package dev.skywright.image;

import java.util.function.IntPredicate;

/** The source pixels and weights behind each pixel along one axis of a {@link Resampler}. */
public final class ResamplingAxis {
    private final int[] first;
    private final float[][] weights;

    private ResamplingAxis(int size) {
        first = new int[size];
        weights = new float[size][];
    }

    /** Maps {@code span} source pixels, with {@code margin} more on each side, onto {@code size} pixels. */
    public static ResamplingAxis of(int span, int margin, int size) {
        return of(span, margin, 0, size, border -> true);
    }

    /** {@code offset} moves the span by a part of a source pixel. {@code isSoft} says which borders between pixels, from 0 to {@code size}, are ramps. The others are steps. */
    public static ResamplingAxis of(int span, int margin, double offset, int size, IntPredicate isSoft) {
        ResamplingAxis axis = new ResamplingAxis(size);
        double scale = (double) span / size;
        double box = Math.max(1, scale);
        double soft = scale > 1 ? scale / 2 : 0;
        int last = span + 2 * margin - 1;
        for (int index = 0; index < size; index++) {
            double left = margin + offset + (index + 0.5) * scale - box / 2;
            double rise = isSoft.test(index) ? soft : 0;
            double fall = isSoft.test(index + 1) ? soft : 0;
            int from = (int) Math.floor(left - rise / 2);
            int to = (int) Math.ceil(left + box + fall / 2) - 1;
            int first = Math.max(0, from);
            float[] weights = new float[Math.min(last, to) - first + 1];
            for (int pixel = from; pixel <= to; pixel++) {
                double cover = ramp(pixel + 1 - left, rise)
                        - ramp(pixel - left, rise)
                        - ramp(pixel + 1 - left - box, fall)
                        + ramp(pixel - left - box, fall);
                // Weight that falls outside is mirrored back in, so border pixels count as much as any other.
                int inside = pixel < 0 ? -pixel - 1 : pixel > last ? 2 * last + 1 - pixel : pixel;
                weights[Math.max(0, Math.min(weights.length - 1, inside - first))] +=
                        (float) (Math.max(0, cover) / box);
            }
            axis.first[index] = first;
            axis.weights[index] = weights;
        }
        return axis;
    }

    /** The integral of a step at 0 that rises over {@code width}. */
    private static double ramp(double position, double width) {
        if (position <= -width / 2) {
            return 0;
        }
        return position >= width / 2 ? position : (position + width / 2) * (position + width / 2) / (2 * width);
    }

    /** The first source pixel behind a pixel. */
    public int start(int index) {
        return first[index];
    }

    /** The source pixel after the last one behind a pixel. */
    public int end(int index) {
        return first[index] + weights[index].length;
    }

    /** The share of a source pixel in a pixel. */
    public float weight(int index, int sourcePixel) {
        int tap = sourcePixel - first[index];
        return tap >= 0 && tap < weights[index].length ? weights[index][tap] : 0;
    }

    /** Adds its share of the source's row {@code row} to each of {@code sums}, which are the rows from {@code from} on. */
    public void spread(float[] rgba, int row, float[][] sums, int from) {
        for (int y = 0; y < sums.length; y++) {
            int tap = row - first[from + y];
            if (tap >= 0 && tap < weights[from + y].length) {
                addScaled(rgba, weights[from + y][tap], sums[y]);
            }
        }
    }

    public static void addScaled(float[] values, float weight, float[] sums) {
        for (int index = 0; index < sums.length; index++) {
            sums[index] += weight * values[index];
        }
    }

    /** Fills {@code target} with the pixels from {@code from} on. {@code source} begins at pixel {@code sourceStart}. */
    public void filter(float[] source, int sourceStart, float[] target, int from) {
        for (int x = 0; x < target.length / 4; x++) {
            int at = 4 * (first[from + x] - sourceStart);
            float red = 0;
            float green = 0;
            float blue = 0;
            float alpha = 0;
            for (float weight : weights[from + x]) {
                red += weight * source[at];
                green += weight * source[at + 1];
                blue += weight * source[at + 2];
                alpha += weight * source[at + 3];
                at += 4;
            }
            target[4 * x] = red;
            target[4 * x + 1] = green;
            target[4 * x + 2] = blue;
            target[4 * x + 3] = alpha;
        }
    }

    /** As {@link #filter}, for one value to a pixel. */
    public void filterScalars(float[] source, int sourceStart, float[] target, int from) {
        for (int x = 0; x < target.length; x++) {
            int at = first[from + x] - sourceStart;
            float sum = 0;
            for (float weight : weights[from + x]) {
                sum += weight * source[at++];
            }
            target[x] = sum;
        }
    }
}
