package dev.skywright.image;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;

/** Repairs the values in float images that are no light: infinite, NaN or negative. */
public final class BadPixels {
    private static final float BRIGHTEST = 1e37f;
    private static final int HEADROOM = Integer.MAX_VALUE - Float.floatToRawIntBits(BRIGHTEST);

    private final LongAdder infinite = new LongAdder();
    private final LongAdder undefined = new LongAdder();

    /** Infinity becomes the image's brightest value, NaN the mean of its neighbours in the row, and the negative 0. */
    public Image repair(Image unfinished) {
        if (unfinished.format() != PixelFormat.RGB_FLOAT && unfinished.format() != PixelFormat.RGBA_FLOAT) {
            return unfinished;
        }
        int words = unfinished.format().words();
        Queue<int[]> suspects = new ConcurrentLinkedQueue<>();
        Parallel.each(unfinished.height(), Progress.NONE, y -> {
            if (words == 4 || !isPlainLight(unfinished.row(y))) {
                suspects.add(unfinished.row(y));
            }
        });
        DoubleAccumulator peak = new DoubleAccumulator(Math::max, 1);
        Parallel.each(
                suspects.isEmpty() ? 0 : unfinished.height(),
                Progress.NONE,
                y -> peak.accumulate(brightest(unfinished.row(y))));
        Parallel.map(List.copyOf(suspects), Progress.NONE, row -> repairRow(row, words, peak.floatValue()));
        return unfinished;
    }

    /** The sign bit is set in a negative value, and adding the headroom sets it in one that is too large. */
    private static boolean isPlainLight(int[] row) {
        int signs = 0;
        for (int bits : row) {
            signs |= bits | (bits + HEADROOM);
        }
        return signs >= 0;
    }

    // Floats that are finite and not negative sort as their bits do.
    private static float brightest(int[] row) {
        int brightest = 0;
        for (int bits : row) {
            brightest = bits < 0x7F800000 && bits > brightest ? bits : brightest;
        }
        return Float.intBitsToFloat(brightest);
    }

    private int[] repairRow(int[] row, int channels, float peak) {
        for (int at = 0; at < row.length; at++) {
            float value = Float.intBitsToFloat(row[at]);
            float most = channels == 4 && (at & 3) == 3 ? 1 : BRIGHTEST;
            if (value >= 0 && value <= most) {
                continue;
            }
            if (Float.isNaN(value)) {
                undefined.increment();
                value = neighbours(row, at, channels);
            } else if (Float.isInfinite(value)) {
                infinite.increment();
                value = value > 0 ? peak : 0;
            }
            row[at] = Float.floatToRawIntBits(Math.max(0, Math.min(most, value)));
        }
        return row;
    }

    private static float neighbours(int[] row, int at, int channels) {
        float sum = 0;
        int count = 0;
        for (int other : new int[] {at - channels, at + channels}) {
            if (other >= 0 && other < row.length && Float.isFinite(Float.intBitsToFloat(row[other]))) {
                sum += Float.intBitsToFloat(row[other]) / 2;
                count++;
            }
        }
        return count == 1 ? 2 * sum : sum;
    }

    /** Negative values get no note, since resampling and colour conversion leave some in many sound files. */
    public void report(Consumer<String> notes) {
        if (infinite.sum() + undefined.sum() > 0) {
            notes.accept("%s infinite and %s NaN values were repaired.".formatted(infinite, undefined));
        }
    }
}
