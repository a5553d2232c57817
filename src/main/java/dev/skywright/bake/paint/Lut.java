package dev.skywright.bake.paint;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;

/** A smooth function of two numbers from 0 to 1, computed on a grid and interpolated. */
final class Lut {
    /** Fills {@code out} with the function's values. */
    interface Function {
        void compute(double u, double v, double[] out);
    }

    private final int columns;
    private final int rows;
    private final double[][] cells;

    Lut(int columns, int rows, int channels, Function function) {
        this.columns = columns;
        this.rows = rows;
        double[][] computed = new double[columns * rows][channels];
        Parallel.each(rows, Progress.NONE, row -> {
            for (int column = 0; column < columns; column++) {
                function.compute(column / (columns - 1.0), row / (rows - 1.0), computed[row * columns + column]);
            }
        });
        cells = computed;
    }

    void read(double u, double v, double[] out) {
        double x = Curves.clamp(u, 0, 1 - 1e-9) * (columns - 1);
        double y = Curves.clamp(v, 0, 1 - 1e-9) * (rows - 1);
        int cell = ((int) y) * columns + (int) x;
        double across = x - (int) x;
        double down = y - (int) y;
        double[] first = cells[cell];
        double[] right = cells[cell + 1];
        double[] below = cells[cell + columns];
        double[] last = cells[cell + columns + 1];
        for (int channel = 0; channel < first.length; channel++) {
            double upper = first[channel] + across * (right[channel] - first[channel]);
            out[channel] = upper + down * (below[channel] + across * (last[channel] - below[channel]) - upper);
        }
    }
}
