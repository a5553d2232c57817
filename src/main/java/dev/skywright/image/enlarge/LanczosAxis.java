package dev.skywright.image.enlarge;

import java.util.Arrays;

/**
 * A slightly sharpened Lanczos filter along one axis, with a limit on its overshoot.
 *
 * <p>A value may leave the range of its two nearest pixels only as far as the slopes on both sides of them suggest a
 * peak. Beside a flat area it cannot, so a sun has no ring.
 */
final class LanczosAxis {
    static final int TAPS = 8;
    private static final int LOBES = 3;

    /** The share of the gentler slope that a value may overshoot by. */
    private static final float OVERSHOOT = 0.5f;

    /** The same as a share of the darker pixel, which keeps every value positive. */
    private static final float MAX_OVERSHOOT = 0.25f;

    private final int[] first;
    private final float[] weights;

    /**
     * @param positions where each output pixel's centre lies, counted in source pixels from the centre of the first
     * @param sharpening the weight that each pixel takes from either neighbour
     */
    LanczosAxis(double[] positions, double sharpening) {
        first = new int[positions.length];
        weights = new float[TAPS * positions.length];
        double[] lanczos = new double[TAPS + 2];
        for (int index = 0; index < positions.length; index++) {
            first[index] = (int) Math.floor(positions[index]) - LOBES;
            double sum = 0;
            for (int tap = 1; tap < TAPS - 1; tap++) {
                double distance = Math.PI * (positions[index] - first[index] - tap);
                lanczos[tap + 1] = distance == 0
                        ? 1
                        : LOBES * StrictMath.sin(distance) * StrictMath.sin(distance / LOBES) / (distance * distance);
                sum += lanczos[tap + 1];
            }
            for (int tap = 0; tap < TAPS; tap++) {
                weights[TAPS * index + tap] = (float)
                        (((1 + 2 * sharpening) * lanczos[tap + 1] - sharpening * (lanczos[tap] + lanczos[tap + 2]))
                                / sum);
            }
        }
    }

    int size() {
        return first.length;
    }

    /** The first source pixel behind an output pixel. */
    int start(int index) {
        return first[index];
    }

    /** Makes one output line from the source's lines, of which {@code lines[0]} is line {@code offset}. */
    void filter(int index, float[][] lines, int offset, float[] result) {
        int at = first[index] - offset;
        int weight = TAPS * index;
        // Short loops over whole arrays, which the JIT compiler turns into vector instructions.
        Arrays.fill(result, 0);
        for (int tap = 0; tap < TAPS; tap += 2) {
            addPair(lines[at + tap], weights[weight + tap], lines[at + tap + 1], weights[weight + tap + 1], result);
        }
        limit(lines[at + 2], lines[at + 3], lines[at + 4], lines[at + 5], result);
    }

    private static void addPair(float[] one, float oneWeight, float[] other, float otherWeight, float[] sums) {
        for (int at = 0; at < sums.length; at++) {
            sums[at] += oneWeight * one[at] + otherWeight * other[at];
        }
    }

    private static void limit(float[] before, float[] left, float[] right, float[] after, float[] values) {
        for (int at = 0; at < values.length; at++) {
            float low = Math.min(left[at], right[at]);
            float slope = Math.min(Math.abs(left[at] - before[at]), Math.abs(after[at] - right[at]));
            float room = Math.min(OVERSHOOT * slope, MAX_OVERSHOOT * low);
            values[at] = Math.max(low - room, Math.min(Math.max(left[at], right[at]) + room, values[at]));
        }
    }
}
