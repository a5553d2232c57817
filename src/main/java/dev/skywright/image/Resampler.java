package dev.skywright.image;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;

/**
 * Changes an image's size in linear light with premultiplied alpha. Shrinking weighs each texel's whole footprint
 * with soft borders, which keeps the light's sum and leaves no moire; enlarging is bilinear. No weight is negative, so
 * a sun gets no dark ring. A sky's own pictures are enlarged more sharply, by {@code Enlarger}.
 */
public final class Resampler {
    private Resampler() {}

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
        ResamplingAxis across = ResamplingAxis.of(width, margin, target.width());
        ResamplingAxis down = ResamplingAxis.of(height, margin, target.height());
        Parallel.rows(target.height(), progress, (from, to) -> {
            float[] wide = new float[4 * (width + 2 * margin)];
            float[] narrow = new float[4 * target.width()];
            float[][] sums = new float[to - from][narrow.length];
            for (int row = down.start(from); row < down.end(to - 1); row++) {
                source.readRow(row, wide);
                across.filter(wide, 0, narrow, 0);
                down.spread(narrow, row, sums, from);
            }
            for (int y = from; y < to; y++) {
                target.writeRow(y, sums[y - from]);
            }
        });
    }

    /** Fills {@code target} with weighted means of the source's pixels. */
    public static void resize(
            RowSource source,
            PixelWeights weights,
            int sourceWidth,
            ResamplingAxis across,
            ResamplingAxis down,
            Image target,
            Progress progress) {
        Parallel.rows(target.height(), progress, (from, to) -> {
            float[] wide = new float[4 * sourceWidth];
            float[] wideWeights = new float[sourceWidth];
            float[] narrow = new float[4 * target.width()];
            float[] narrowWeights = new float[target.width()];
            float[][] sums = new float[to - from][narrow.length];
            float[][] totals = new float[to - from][target.width()];
            for (int row = down.start(from); row < down.end(to - 1); row++) {
                source.readRow(row, wide);
                weights.fill(row, 0, wideWeights);
                PixelWeights.multiply(wide, wideWeights);
                across.filter(wide, 0, narrow, 0);
                down.spread(narrow, row, sums, from);
                across.filterScalars(wideWeights, 0, narrowWeights, 0);
                down.spread(narrowWeights, row, totals, from);
            }
            for (int y = from; y < to; y++) {
                PixelWeights.divide(sums[y - from], totals[y - from]);
                target.writeRow(y, sums[y - from]);
            }
        });
    }
}
