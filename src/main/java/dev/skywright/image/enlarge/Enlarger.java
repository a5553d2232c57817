package dev.skywright.image.enlarge;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.image.Image;
import dev.skywright.image.enlarge.LightBalance.Frame;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Enlarges a picture. {@link LanczosAxis} filters the square roots of the radiance, since in linear light a bright sky
 * would eat into dark trees, and {@link LightBalance} then restores the light.
 *
 * @param border the picture's pixels beyond its edges
 * @param area the relative solid angle of a pixel, by its place from 0 at the top to 1 at the bottom
 */
public record Enlarger(Image source, Border border, DoubleUnaryOperator area) {
    /** The most source pixels between an output pixel and one that affects it. */
    public static final int REACH = 2 * LightBalance.SPACING + LanczosAxis.TAPS / 2 + 1;

    private static final int MARGIN = LightBalance.SPACING + LanczosAxis.TAPS / 2 + 2;

    /** Undoes a part of the blur that a pixel's own area gave the picture. */
    private static final double SHARPENING = 0.025;

    /** The source rows behind one task's output rows. */
    private static final int BAND = 48;

    /** Reads beyond a picture's edges. */
    public interface Border {
        /** Adds the pixel at a place outside the picture to {@code rgba[at..at+3]}. */
        void add(int x, int y, float[] rgba, int at);
    }

    /** For a picture that ends at its edges, or whose left and right edges meet. */
    public static Enlarger of(Image source, boolean wraps) {
        return new Enlarger(
                source,
                (x, y, rgba, at) -> source.format()
                        .add(
                                source.row(Math.max(0, Math.min(source.height() - 1, y))),
                                wraps ? Math.floorMod(x, source.width()) : Math.max(0, Math.min(source.width() - 1, x)),
                                1,
                                rgba,
                                at),
                place -> 1);
    }

    /**
     * The picture at a size no smaller than its own.
     *
     * @param interpolatedAgain whether the result will be read bilinearly, whose blur is then allowed for
     */
    public Image to(int width, int height, Magnification filter, boolean interpolatedAgain, Progress progress) {
        if (filter == Magnification.NEAREST) {
            return nearest(width, height, progress);
        }
        double step = (double) source.width() / width;
        double sharpening = SHARPENING + (interpolatedAgain ? step * step / 12 : 0);
        Frame frame = new Frame(width, height, marginOf(width, source.width()), marginOf(height, source.height()));
        LanczosAxis across = new LanczosAxis(positions(width, frame.marginX(), source.width()), sharpening);
        LanczosAxis down = new LanczosAxis(positions(height, frame.marginY(), source.height()), sharpening);
        LightBalance balance =
                new LightBalance(new Frame(source.width(), source.height(), MARGIN, MARGIN), frame, area);
        Image target = new Image(width, height, source.filteredFormat());
        int bandRows = (int) ((long) BAND * height / source.height());
        Parallel.each((down.size() + bandRows - 1) / bandRows, progress.between(0, 0.7), band -> {
            int from = band * bandRows;
            int to = Math.min(down.size(), from + bandRows);
            float[][] lines = widened(across, down.start(from), down.start(to - 1) + LanczosAxis.TAPS);
            float[] rgba = new float[4 * across.size()];
            float[] inside = new float[4 * width];
            for (int y = from; y < to; y++) {
                down.filter(y, lines, down.start(from), rgba);
                square(rgba);
                balance.measure(y, rgba);
                if (y >= frame.marginY() && y < frame.marginY() + height) {
                    System.arraycopy(rgba, 4 * frame.marginX(), inside, 0, inside.length);
                    target.writeRow(y - frame.marginY(), withAlphaClamped(inside));
                }
            }
        });
        Parallel.rows(source.height() + 2 * MARGIN, progress.silent(), (from, to) -> IntStream.range(from, to)
                .forEach(y -> balance.measureSource(y, paddedRow(y))));
        balance.restore(target, frame, progress.between(0.7, 1));
        return target;
    }

    private static int marginOf(int size, int sourceSize) {
        return (int) Math.ceil((double) LightBalance.SPACING * size / sourceSize);
    }

    private static double[] positions(int size, int margin, int sourceSize) {
        return IntStream.range(-margin, size + margin)
                .mapToDouble(pixel -> MARGIN + (pixel + 0.5) * sourceSize / size - 0.5)
                .toArray();
    }

    /** A row of the source with its margins, counted from their corner. */
    private float[] paddedRow(int row) {
        int y = row - MARGIN;
        int width = source.width();
        float[] padded = new float[4 * (width + 2 * MARGIN)];
        boolean inside = y >= 0 && y < source.height();
        if (inside) {
            float[] rgba = new float[4 * width];
            source.readRow(y, rgba);
            System.arraycopy(rgba, 0, padded, 4 * MARGIN, rgba.length);
        }
        for (int x = -MARGIN; x < width + MARGIN; x += inside && x == -1 ? width + 1 : 1) {
            border.add(x, y, padded, 4 * (x + MARGIN));
        }
        return padded;
    }

    /** The square roots of some padded rows, filtered across. They are transposed meanwhile, so that one filter serves both axes. */
    private float[][] widened(LanczosAxis across, int from, int to) {
        float[][] columns = new float[source.width() + 2 * MARGIN][4 * (to - from)];
        for (int y = from; y < to; y++) {
            float[] rgba = paddedRow(y);
            for (int at = 0; at < rgba.length; at++) {
                columns[at >> 2][4 * (y - from) + (at & 3)] = rgba[at] > 0 ? (float) Math.sqrt(rgba[at]) : 0;
            }
        }
        float[][] lines = new float[to - from][4 * across.size()];
        float[] column = new float[4 * lines.length];
        for (int x = 0; x < across.size(); x++) {
            across.filter(x, columns, 0, column);
            for (int y = 0; y < lines.length; y++) {
                float[] line = lines[y];
                line[4 * x] = column[4 * y];
                line[4 * x + 1] = column[4 * y + 1];
                line[4 * x + 2] = column[4 * y + 2];
                line[4 * x + 3] = column[4 * y + 3];
            }
        }
        return lines;
    }

    private static void square(float[] values) {
        for (int at = 0; at < values.length; at++) {
            values[at] *= values[at];
        }
    }

    private static float[] withAlphaClamped(float[] rgba) {
        for (int at = 3; at < rgba.length; at += 4) {
            rgba[at] = rgba[at] > 1 ? 1 : rgba[at];
        }
        return rgba;
    }

    /** Pixels come out unequally wide unless the scale is whole, which must not change the light of a sun that lies in one. */
    private Image nearest(int width, int height, Progress progress) {
        int[] columns = nearestOf(width, source.width());
        int[] rows = nearestOf(height, source.height());
        int[] widths = new int[source.width()];
        Arrays.stream(columns).forEach(column -> widths[column]++);
        double[] heights = new double[source.height()];
        IntStream.range(0, height).forEach(y -> heights[rows[y]] += area.applyAsDouble((y + 0.5) / height));
        double meanArea = (double) width / source.width() * height / source.height();
        return Image.compute(width, height, source.filteredFormat(), progress, (y, rgba) -> {
            float[] row = new float[4 * source.width()];
            source.readRow(rows[y], row);
            double rowShare = meanArea * area.applyAsDouble((rows[y] + 0.5) / source.height()) / heights[rows[y]];
            for (int at = 0; at < rgba.length; at++) {
                int column = columns[at >> 2];
                float value = row[4 * column + (at & 3)];
                rgba[at] = value > 1 ? (float) (1 + (value - 1) * rowShare / widths[column]) : value;
            }
        });
    }

    private static int[] nearestOf(int size, int sourceSize) {
        return IntStream.range(0, size)
                .map(pixel -> (int) ((pixel + 0.5) * sourceSize / size))
                .toArray();
    }
}
