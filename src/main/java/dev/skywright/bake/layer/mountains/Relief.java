package dev.skywright.bake.layer.mountains;

import dev.skywright.bake.pass.DataTexture;
import dev.skywright.core.Cache;
import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.scene.layer.Mountains;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The shape of the land on a {@link PolarGrid}, scaled so that its high peaks reach 1.
 *
 * @param surface for each cell, the gradient along x and z, and how far it stands above its near and its wider
 *     neighbourhood, as a slope
 * @param peaks the greatest height in each block of cells, with those next to it
 * @param summit the greatest height of all
 * @param steepest the slope that hardly any cell exceeds
 */
record Relief(DataTexture heights, DataTexture surface, float[] peaks, double summit, double steepest) {
    static final PolarGrid GRID = new PolarGrid(1536);

    /** The cells along a block's side. */
    static final int BLOCK = 8;

    /** The high peaks are looked for within this radius. */
    private static final double NEAR_RADIUS = 3.5;

    private static final double NEARLY_ALL = 0.998;
    private static final int SAMPLE_STRIDE = 29;

    /** The radius of the blur that leaves hills. */
    private static final double HILL_BLUR = 0.14;

    private static final double NEAR_CELLS = 3;
    private static final double WIDE_CELLS = 22;
    private static final Cache<List<Object>, float[]> SHAPES =
            new Cache<>(values -> (long) Float.BYTES * values.length);
    private static final Cache<List<Object>, Relief> RELIEFS =
            new Cache<>(relief -> relief.heights.bytes() + relief.surface.bytes());

    static Relief of(Mountains land, Progress progress) {
        return RELIEFS.get(List.of(land.landform(), land.seed(), land.ruggedness()), () -> {
            float[] sharp = SHAPES.get(List.of(land.landform(), land.seed()), () -> switch (land.landform()) {
                case MOUNTAINS -> Erosion.heights(GRID, land.seed(), progress);
                case DUNES -> Dunes.heights(GRID, land.seed());
            });
            return of(normalised(rounded(sharp, 1 - land.ruggedness())));
        });
    }

    static Relief of(float[] heights) {
        float[] surface = surface(heights);
        double steepest = nearlyGreatest(GRID.cells(), cell -> Math.hypot(surface[4 * cell], surface[4 * cell + 1]));
        float[] peaks = peaks(heights);
        float summit = 0;
        for (float peak : peaks) {
            summit = Math.max(summit, peak);
        }
        return new Relief(table(1, heights), table(4, surface), peaks, summit, steepest);
    }

    private static DataTexture table(int channels, float[] values) {
        return new DataTexture(GRID.columns(), 1, channels, DataTexture.Wrap.TILING, values);
    }

    private static float[] rounded(float[] sharp, double softness) {
        IntToDoubleFunction radius = row -> HILL_BLUR * softness * softness / (GRID.radius(row) * GRID.step());
        return GRID.blurred(GRID.blurred(sharp, radius), radius);
    }

    private static float[] normalised(float[] heights) {
        int near = ((int) (StrictMath.log(NEAR_RADIUS / PolarGrid.INNER_RADIUS) / GRID.step())) * GRID.columns();
        float highest = (float) Math.max(Float.MIN_NORMAL, nearlyGreatest(near, cell -> heights[cell]));
        for (int cell = 0; cell < heights.length; cell++) {
            heights[cell] /= highest;
        }
        return heights;
    }

    /** A value that hardly any of the first cells exceed. */
    private static double nearlyGreatest(int cells, IntToDoubleFunction value) {
        double[] sample = IntStream.range(0, cells / SAMPLE_STRIDE)
                .mapToDouble(index -> value.applyAsDouble(index * SAMPLE_STRIDE))
                .sorted()
                .toArray();
        return sample[(int) (NEARLY_ALL * sample.length)];
    }

    private static float[] surface(float[] heights) {
        float[] near = GRID.blurred(heights, row -> NEAR_CELLS);
        float[] wide = GRID.blurred(near, row -> WIDE_CELLS);
        float[] sines = GRID.map((x, z) -> x / Math.sqrt(x * x + z * z));
        float[] cosines = GRID.map((x, z) -> z / Math.sqrt(x * x + z * z));
        float[] values = new float[4 * heights.length];
        Parallel.each(GRID.rows(), Progress.NONE, row -> {
            double width = GRID.radius(row) * GRID.step();
            for (int column = 0; column < GRID.columns(); column++) {
                int cell = GRID.index(column, row);
                double outward =
                        (heights[GRID.index(column, row + 1)] - heights[GRID.index(column, row - 1)]) / (2 * width);
                double rightward =
                        (heights[GRID.index(column + 1, row)] - heights[GRID.index(column - 1, row)]) / (2 * width);
                values[4 * cell] = (float) (outward * sines[cell] + rightward * cosines[cell]);
                values[4 * cell + 1] = (float) (outward * cosines[cell] - rightward * sines[cell]);
                values[4 * cell + 2] = (float) ((heights[cell] - near[cell]) / (NEAR_CELLS * width));
                values[4 * cell + 3] = (float) ((near[cell] - wide[cell]) / (WIDE_CELLS * width));
            }
        });
        return values;
    }

    private static float[] peaks(float[] heights) {
        int columns = GRID.columns() / BLOCK;
        float[] peaks = new float[GRID.cells() / (BLOCK * BLOCK)];
        for (int block = 0; block < peaks.length; block++) {
            for (int row = -1; row <= BLOCK; row++) {
                for (int column = -1; column <= BLOCK; column++) {
                    int cell = GRID.index(block % columns * BLOCK + column, block / columns * BLOCK + row);
                    peaks[block] = Math.max(peaks[block], heights[cell]);
                }
            }
        }
        return peaks;
    }
}
