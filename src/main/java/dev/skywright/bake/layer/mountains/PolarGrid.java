package dev.skywright.bake.layer.mountains;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A log-polar grid around the viewer. Its cells are square and grow with their distance, so that all look equally large.
 * Lengths are in distances to the foot of the mountains.
 */
record PolarGrid(int columns) {
    /** The radius of the first row. shaders/layers/mountains/relief.glsl knows it too. */
    static final double INNER_RADIUS = 0.2;

    /** Puts the last row 15 units out. */
    private static final int ROWS_PER_16_COLUMNS = 11;

    int rows() {
        return columns * ROWS_PER_16_COLUMNS / 16;
    }

    int cells() {
        return columns * rows();
    }

    /** The angle across a cell. */
    double step() {
        return 2 * Math.PI / columns;
    }

    double radius(int row) {
        return INNER_RADIUS * StrictMath.exp((row + 0.5) * step());
    }

    double azimuth(int column) {
        return (column + 0.5) * step() - Math.PI;
    }

    /** Columns go round, and rows stop at the edges. */
    int index(int column, int row) {
        // Nearly every column is in range, and a division would take most of the erosion's time.
        int wrapped = column >= 0 && column < columns ? column : Math.floorMod(column, columns);
        return Math.max(0, Math.min(rows() - 1, row)) * columns + wrapped;
    }

    /** A function of the place (x, z) at every cell. */
    float[] map(DoubleBinaryOperator field) {
        double[] sines = IntStream.range(0, columns)
                .mapToDouble(column -> StrictMath.sin(azimuth(column)))
                .toArray();
        double[] cosines = IntStream.range(0, columns)
                .mapToDouble(column -> StrictMath.cos(azimuth(column)))
                .toArray();
        float[] values = new float[cells()];
        Parallel.each(rows(), Progress.NONE, row -> {
            double radius = radius(row);
            for (int column = 0; column < columns; column++) {
                values[row * columns + column] =
                        (float) field.applyAsDouble(radius * sines[column], radius * cosines[column]);
            }
        });
        return values;
    }

    /** Interpolates between cells, whose middles are at whole numbers. */
    double sample(float[] values, double column, double row) {
        int left = (int) Math.floor(column);
        int near = (int) Math.floor(row);
        return org.joml.Math.lerp(
                org.joml.Math.lerp(values[index(left, near)], values[index(left + 1, near)], column - left),
                org.joml.Math.lerp(values[index(left, near + 1)], values[index(left + 1, near + 1)], column - left),
                row - near);
    }

    /** A box blur whose radius in cells may change from row to row. */
    float[] blurred(float[] values, IntToDoubleFunction radiusOfRow) {
        double[] radii = IntStream.range(0, rows()).mapToDouble(radiusOfRow).toArray();
        float[] across = new float[values.length];
        float[] both = new float[values.length];
        Parallel.each(
                rows(),
                Progress.NONE,
                row -> blurLine(values, across, columns, column -> index(column, row), column -> radii[row]));
        Parallel.each(
                columns,
                Progress.NONE,
                column -> blurLine(across, both, rows(), row -> index(column, row), row -> radii[row]));
        return both;
    }

    private void blurLine(float[] from, float[] to, int length, IntUnaryOperator cell, IntToDoubleFunction radius) {
        int margin = columns / 8;
        double[] integral = new double[length + 2 * margin + 2];
        for (int at = 1; at < integral.length; at++) {
            integral[at] = integral[at - 1] + from[cell.applyAsInt(at - 1 - margin)];
        }
        for (int at = 0; at < length; at++) {
            double half = Math.min(margin, radius.applyAsDouble(at)) + 0.5;
            double middle = at + margin + 0.5;
            to[cell.applyAsInt(at)] =
                    (float) ((at(integral, middle + half) - at(integral, middle - half)) / (2 * half));
        }
    }

    private static double at(double[] values, double position) {
        int before = (int) position;
        return org.joml.Math.lerp(values[before], values[before + 1], position - before);
    }
}
