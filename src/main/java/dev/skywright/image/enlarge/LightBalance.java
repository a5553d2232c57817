package dev.skywright.image.enlarge;

import dev.skywright.core.Curves;
import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.image.Image;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Gives an enlarged picture its source's light back, place by place. A filter that does not ring gains or loses a tenth
 * of a star or a sun.
 *
 * <p>Both pictures' light is gathered at the nodes of a coarse grid, with bilinear weights. Each node's difference is
 * then shared out with the same weights, in proportion to the square of the radiance, which changes a sun and hardly the
 * sky around it.
 */
final class LightBalance {
    /** The most source pixels between two nodes. */
    static final int SPACING = 4;

    private static final float MAX_CHANGE = 0.5f;

    /** A smaller share of the light is left uncorrected, so that an even sky stays exactly even. */
    private static final double ROUNDING = 1e-5;

    private final Axis sourceColumns;
    private final Axis sourceRows;
    private final Axis columns;
    private final Axis rows;
    private final IntToDoubleFunction sourceAreas;
    private final IntToDoubleFunction areas;

    /** For each row, what it gives to each column of nodes. */
    private final double[][] sourceLight;

    private final double[][] light;
    private final double[][] squares;

    /** For each pixel along an axis with its margins, the node before it and the weight of the one after. */
    private record Axis(int nodes, int[] before, float[] share) {
        /** There is a node on each border, and two spare ones beyond it for the margins. */
        static Axis of(int size, int margin, int cells) {
            Axis axis = new Axis(cells + 5, new int[size + 2 * margin], new float[size + 2 * margin]);
            for (int pixel = 0; pixel < axis.before.length; pixel++) {
                double place = Curves.clamp(2 + (pixel - margin + 0.5) * cells / size, 0, cells + 3.5);
                axis.before[pixel] = (int) place;
                axis.share[pixel] = (float) (place % 1);
            }
            return axis;
        }

        /** For each node, the weighted sum of its pixels' areas. */
        double[] covered(IntToDoubleFunction areas) {
            double[] sums = new double[nodes];
            for (int pixel = 0; pixel < before.length; pixel++) {
                sums[before[pixel]] += (1 - share[pixel]) * areas.applyAsDouble(pixel);
                sums[before[pixel] + 1] += share[pixel] * areas.applyAsDouble(pixel);
            }
            return sums;
        }
    }

    /** The size of a picture without its margins, and the widths of those. */
    record Frame(int width, int height, int marginX, int marginY) {}

    /** {@code area} is the relative solid angle of a pixel, by its place from 0 at the top to 1 at the bottom. */
    LightBalance(Frame source, Frame target, DoubleUnaryOperator area) {
        int across = (source.width + SPACING - 1) / SPACING;
        int down = (source.height + SPACING - 1) / SPACING;
        sourceColumns = Axis.of(source.width, source.marginX, across);
        sourceRows = Axis.of(source.height, source.marginY, down);
        columns = Axis.of(target.width, target.marginX, across);
        rows = Axis.of(target.height, target.marginY, down);
        sourceAreas = areasOf(source, area);
        areas = areasOf(target, area);
        sourceLight = new double[sourceRows.before.length][columns.nodes];
        light = new double[rows.before.length][columns.nodes];
        squares = new double[rows.before.length][columns.nodes];
    }

    private static IntToDoubleFunction areasOf(Frame frame, DoubleUnaryOperator area) {
        return y -> area.applyAsDouble((y - frame.marginY + 0.5) / frame.height) / frame.width / frame.height;
    }

    /** Rows and columns count from the corner of the margins. Any thread may give a row. */
    void measureSource(int y, float[] rgba) {
        gather(sourceColumns, rgba, sourceLight[y], new double[columns.nodes]);
    }

    void measure(int y, float[] rgba) {
        gather(columns, rgba, light[y], squares[y]);
    }

    private static void gather(Axis axis, float[] rgba, double[] sums, double[] squareSums) {
        int x = 0;
        while (x < axis.before.length) {
            int node = axis.before[x];
            double whole = 0;
            double later = 0;
            double wholeSquares = 0;
            double laterSquares = 0;
            for (; x < axis.before.length && axis.before[x] == node; x++) {
                double value = rgba[4 * x] + rgba[4 * x + 1] + rgba[4 * x + 2];
                whole += value;
                later += axis.share[x] * value;
                wholeSquares += value * value;
                laterSquares += axis.share[x] * value * value;
            }
            sums[node] += whole - later;
            sums[node + 1] += later;
            squareSums[node] += wholeSquares - laterSquares;
            squareSums[node + 1] += laterSquares;
        }
    }

    private double[][] atNodes(Axis axis, double[][] byRow, IntToDoubleFunction rowAreas) {
        double[][] sums = new double[axis.nodes][columns.nodes];
        for (int y = 0; y < byRow.length; y++) {
            double area = rowAreas.applyAsDouble(y);
            for (int node = 0; node < columns.nodes; node++) {
                sums[axis.before[y]][node] += area * (1 - axis.share[y]) * byRow[y][node];
                sums[axis.before[y] + 1][node] += area * axis.share[y] * byRow[y][node];
            }
        }
        return sums;
    }

    /** The two pictures' pixels cover a node a little unequally, which must not count as a difference in light. */
    private static double[] ratios(double[] source, double[] target) {
        return IntStream.range(0, source.length)
                .mapToDouble(node -> source[node] > 0 ? target[node] / source[node] : 1)
                .toArray();
    }

    /** Corrects the picture in place, once every row of both has been measured. */
    void restore(Image picture, Frame frame, Progress progress) {
        double[][] gains = atNodes(sourceRows, sourceLight, sourceAreas);
        double[][] found = atNodes(rows, light, areas);
        double[][] weights = atNodes(rows, squares, areas);
        double[] down = ratios(sourceRows.covered(sourceAreas), rows.covered(areas));
        double[] across = ratios(sourceColumns.covered(x -> 1), columns.covered(x -> 1));
        for (int y = 0; y < gains.length; y++) {
            for (int x = 0; x < columns.nodes; x++) {
                double lacking = down[y] * across[x] * gains[y][x] - found[y][x];
                boolean isRounding = Math.abs(lacking) < ROUNDING * found[y][x];
                gains[y][x] = weights[y][x] > Float.MIN_NORMAL && !isRounding ? lacking / weights[y][x] : 0;
            }
        }
        Parallel.rows(picture.height(), progress, (from, to) -> {
            float[] rgba = new float[4 * picture.width()];
            float[] inRow = new float[columns.nodes];
            for (int y = from; y < to; y++) {
                int node = rows.before[y + frame.marginY];
                float share = rows.share[y + frame.marginY];
                for (int x = 0; x < inRow.length; x++) {
                    inRow[x] = (float) ((1 - share) * gains[node][x] + share * gains[node + 1][x]);
                }
                picture.readRow(y, rgba);
                correct(inRow, frame.marginX, rgba);
                picture.writeRow(y, rgba);
            }
        });
    }

    private void correct(float[] gains, int margin, float[] rgba) {
        for (int x = 0; x < rgba.length / 4; x++) {
            int node = columns.before[x + margin];
            float gain = gains[node] + columns.share[x + margin] * (gains[node + 1] - gains[node]);
            float change = gain * (rgba[4 * x] + rgba[4 * x + 1] + rgba[4 * x + 2]);
            float factor = 1 + (change > MAX_CHANGE ? MAX_CHANGE : change < -MAX_CHANGE ? -MAX_CHANGE : change);
            rgba[4 * x] *= factor;
            rgba[4 * x + 1] *= factor;
            rgba[4 * x + 2] *= factor;
        }
    }
}
