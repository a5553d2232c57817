package dev.skywright.cube.projection;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.image.Image;
import dev.skywright.image.ResamplingAxis;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Shrinks an equirectangular picture and turns it about the vertical. Neither mixes rows with columns, so the filter is
 * applied along each axis in turn, with the rows weighted by their solid angles.
 */
final class EquirectResampler {
    /** No source row lies under more output rows than this. */
    private static final int OPEN_ROWS = 3;

    /** Near a pole, the parts of a row that a border cuts differ much in solid angle, so rows are weighted in slices. */
    private static final int SLICES = 16;

    private final Image source;
    private final Image target;
    private final ResamplingAxis across;
    private final ResamplingAxis down;
    private final double[] areas;
    private final int margin;
    private final int wholeShift;

    private EquirectResampler(Image source, Image target, double yaw) {
        this.source = source;
        this.target = target;
        double shift = -yaw / 360 * source.width();
        wholeShift = (int) Math.floor(shift);
        margin = source.width() / target.width() + 2;
        across = ResamplingAxis.of(source.width(), margin, shift - wholeShift, target.width(), border -> true);
        down = Equirect.PROJECTION.rows(SLICES * source.height(), 0, target.height());
        areas = IntStream.range(0, SLICES * source.height())
                .mapToDouble(y -> StrictMath.sin(Math.PI * (y + 0.5) / (SLICES * source.height())))
                .toArray();
    }

    /** Fills a target that is no larger than the source along either axis. Positive yaw carries the picture to the right. */
    static Image fill(Image target, Image source, double yaw, Progress progress) {
        Parallel.rows(target.height(), progress, new EquirectResampler(source, target, yaw)::fillBand);
        return target;
    }

    private void fillBand(int from, int to) {
        float[] row = new float[4 * source.width()];
        float[][] sums = new float[OPEN_ROWS][row.length];
        float[] padded = new float[row.length + 8 * margin];
        float[] narrow = new float[4 * target.width()];
        int due = from;
        for (int sourceY = down.start(from) / SLICES; due < to; sourceY++) {
            source.readRow(sourceY, row);
            for (int y = due; y < to && down.start(y) / SLICES <= sourceY; y++) {
                ResamplingAxis.addScaled(row, share(y, sourceY), sums[y % OPEN_ROWS]);
            }
            for (; due < to && (down.end(due) - 1) / SLICES == sourceY; due++) {
                wrap(sums[due % OPEN_ROWS], padded);
                Arrays.fill(sums[due % OPEN_ROWS], 0);
                across.filter(padded, 0, narrow, 0);
                target.writeRow(due, narrow);
            }
        }
    }

    private float share(int y, int sourceY) {
        return (float) (area(y, SLICES * sourceY, SLICES * (sourceY + 1)) / area(y, down.start(y), down.end(y)));
    }

    private double area(int y, int firstSlice, int endSlice) {
        double sum = 0;
        for (int slice = firstSlice; slice < endSlice; slice++) {
            sum += down.weight(y, slice) * areas[slice];
        }
        return sum;
    }

    /** Copies a row, moved by the whole pixels of the turn and continued around its ends. */
    private void wrap(float[] row, float[] padded) {
        int from = 4 * Math.floorMod(wholeShift - margin, source.width());
        for (int at = 0; at < padded.length; from = 0) {
            int length = Math.min(row.length - from, padded.length - at);
            System.arraycopy(row, from, padded, at, length);
            at += length;
        }
    }
}
