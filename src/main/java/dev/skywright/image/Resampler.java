package dev.skywright.image;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import java.util.Arrays;

/**
 * Changes an image's size in linear light with premultiplied alpha. Shrinking weighs each texel's whole footprint
 * with soft borders, which keeps the light's sum and leaves no moire; enlarging is bilinear. No weight is negative, so
 * a sun gets no dark ring.
 */
public final class Resampler {
    private Resampler() {}

    /** The source pixels and weights behind each pixel along one axis. */
    private record Axis(int[] first, float[][] weights) {
        /** Maps {@code span} source pixels, with {@code margin} more on each side, onto {@code size} pixels. */
        static Axis of(int span, int margin, int size) {
            Axis axis = new Axis(new int[size], new float[size][]);
            double scale = (double) span / size;
            double box = Math.max(1, scale);
            double soft = scale > 1 ? scale / 2 : 0;
            int last = span + 2 * margin - 1;
            for (int index = 0; index < size; index++) {
                double left = margin + (index + 0.5) * scale - box / 2;
                int from = (int) Math.floor(left - soft / 2);
                int to = (int) Math.ceil(left + box + soft / 2) - 1;
                int first = Math.max(0, from);
                float[] weights = new float[Math.min(last, to) - first + 1];
                for (int pixel = from; pixel <= to; pixel++) {
                    double cover = ramp(pixel + 1 - left, soft)
                            - ramp(pixel - left, soft)
                            - ramp(pixel + 1 - left - box, soft)
                            + ramp(pixel - left - box, soft);
                    // Weight that falls outside is mirrored back in, so border pixels count as much as any other.
                    int inside = pixel < 0 ? -pixel - 1 : pixel > last ? 2 * last + 1 - pixel : pixel;
                    weights[Math.max(0, Math.min(weights.length - 1, inside - first))] += (float) (cover / box);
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
            return position >= width / 2 ? position : Math.pow(position + width / 2, 2) / (2 * width);
        }
    }

    public static Image resize(Image source, int width, int height, Progress progress) {
        if (source.width() == width && source.height() == height) {
            return source;
        }
        Image target = new Image(width, height, source.filteredFormat());
        resize(source, source.width(), source.height(), 0, target, progress);
        return target;
    }

    /** The image shrunk, if need be, until its longer side is {@code limit}. */
    public static Image limit(Image source, int limit, Progress progress) {
        double scale = Math.min(1, (double) limit / Math.max(source.width(), source.height()));
        int width = (int) Math.max(1, Math.round(source.width() * scale));
        return resize(source, width, (int) Math.max(1, Math.round(source.height() * scale)), progress);
    }

    /** Fills {@code target} from rows that reach {@code margin} pixels beyond the wanted area on every side. */
    public static void resize(RowSource source, int width, int height, int margin, Image target, Progress progress) {
        Axis across = Axis.of(width, margin, target.width());
        Axis down = Axis.of(height, margin, target.height());
        Parallel.rows(target.height(), progress, (from, to) -> {
            float[] wide = new float[4 * (width + 2 * margin)];
            float[] narrow = new float[4 * target.width()];
            float[][] sums = new float[to - from][narrow.length];
            for (int row = down.first[from]; row < down.first[to - 1] + down.weights[to - 1].length; row++) {
                source.readRow(row, wide);
                filterRow(wide, across, narrow);
                for (int y = from; y < to; y++) {
                    int tap = row - down.first[y];
                    if (tap >= 0 && tap < down.weights[y].length) {
                        addScaled(narrow, down.weights[y][tap], sums[y - from]);
                    }
                }
            }
            for (int y = from; y < to; y++) {
                target.writeRow(y, sums[y - from]);
            }
        });
    }

    private static void filterRow(float[] source, Axis axis, float[] target) {
        Arrays.fill(target, 0);
        for (int x = 0; x < axis.first.length; x++) {
            int at = 4 * axis.first[x];
            for (float weight : axis.weights[x]) {
                target[4 * x] += weight * source[at];
                target[4 * x + 1] += weight * source[at + 1];
                target[4 * x + 2] += weight * source[at + 2];
                target[4 * x + 3] += weight * source[at + 3];
                at += 4;
            }
        }
    }

    private static void addScaled(float[] values, float weight, float[] sums) {
        for (int index = 0; index < values.length; index++) {
            sums[index] += weight * values[index];
        }
    }
}
