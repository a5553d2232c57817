package dev.skywright.bake.layer.mountains;

import dev.skywright.bake.layer.shared.TilingNoise;
import dev.skywright.core.Curves;
import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import org.joml.SimplexNoise;

/**
 * Mountains as rivers leave them. By the stream power law, land in balance with its uplift is steep where little water
 * has gathered and gentle where much has. Heights and drainage are solved in turn, on ever finer grids, so each grid adds
 * smaller valleys to those of the last.
 */
final class Erosion {
    /** The rounds on each grid, from the coarsest. Each grid has twice the columns of the one before. */
    private static final int[] ROUNDS = {8, 5, 4, 3, 2};

    /** The drainage area at which a hillside becomes a valley. */
    private static final double CHANNEL_AREA = 0.03;

    /** How much gentler than the hillside the smallest gullies become. */
    private static final double GULLY_DEPTH = 0.55;

    /** How much the rock's hardness varies, at the scale of each grid. */
    private static final double HARDNESS = 0.4;

    /** How far each new grid is bent, in its cells, so that no valley stays straight. */
    private static final double MEANDER = 1.6;

    private final SplittableRandom random;
    private final float shift;

    /** What a grid needs that does not depend on the grids before it. */
    private record Fields(PolarGrid grid, float[] uplift, float[] hardness, float[] bendAcross, float[] bendAlong) {}

    private Erosion(int seed) {
        random = new SplittableRandom(seed);
        shift = (float) random.nextDouble(200);
    }

    static float[] heights(PolarGrid finest, int seed, Progress progress) {
        return new Erosion(seed).solve(finest, progress);
    }

    private float[] solve(PolarGrid finest, Progress progress) {
        float[] gentleness = {};
        float[] heights = {};
        CompletableFuture<Fields> next = fieldsAhead(finest, 0);
        for (int level = 0; level < ROUNDS.length; level++) {
            Fields fields = Parallel.join(next);
            if (level + 1 < ROUNDS.length) {
                next = fieldsAhead(finest, level + 1);
            }
            PolarGrid grid = fields.grid;
            float[] uplift = fields.uplift;
            float[] hardness = fields.hardness;
            gentleness = level == 0 ? grid.map((x, z) -> 1) : refined(fields, gentleness);
            for (int round = 0; round < ROUNDS[level]; round++) {
                progress.report((double) grid.columns() / finest.columns());
                float[] slopes = new float[grid.cells()];
                for (int cell = 0; cell < slopes.length; cell++) {
                    slopes[cell] = (float) (uplift[cell] * gentleness[cell] * (1 + HARDNESS * hardness[cell]));
                }
                FastMarching land = new FastMarching(grid, slopes);
                heights = land.heights();
                if (round < ROUNDS[level] - 1 || !grid.equals(finest)) {
                    carve(grid, drainage(grid, land), gentleness);
                }
            }
        }
        return heights;
    }

    /** Marching keeps one core busy, so the others make the next grid's noise meanwhile. */
    private CompletableFuture<Fields> fieldsAhead(PolarGrid finest, int level) {
        PolarGrid grid = new PolarGrid(finest.columns() >> (ROUNDS.length - 1 - level));
        return Parallel.start(() -> new Fields(
                grid,
                grid.map(this::uplift),
                noise(grid, 0.23, 3 * level),
                noise(grid, 0.13, 3 * level + 1),
                noise(grid, 0.13, 3 * level + 2)));
    }

    /** How fast the land rises. It is 0 on the valley floor, in the main valleys and along the grid's edge. */
    private double uplift(double x, double z) {
        double radius = Math.sqrt(x * x + z * z);
        double broad = field(0.2, x, z, 0);
        double massifs = field(0.5, x, z, 1);
        double shore = radius * (1 + 0.3 * massifs + 0.2 * broad);
        // Two main valleys wind along contours of noise that cross under the viewer, and open views into the distance.
        double first = field(0.17, x, z, 2) - field(0, 0, 0, 2) + 0.1 * massifs;
        double second = field(0.13, x, z, 3) - field(0, 0, 0, 3) - 0.08 * massifs;
        double fromValley = Math.min(Math.abs(first), 1.4 * Math.abs(second));
        return Curves.clamp((shore - 0.6) / 0.6, 0, 1)
                * Curves.clamp((fromValley - 0.035) / 0.16, 0, 1)
                * (1 + 0.42 * massifs + 0.2 * broad)
                * Curves.smoothstep(14, 11, radius);
    }

    private double field(double frequency, double x, double z, int stream) {
        return SimplexNoise.noise((float) (frequency * x + shift), (float) (frequency * z + 17.3 * stream));
    }

    /** Noise with the same number of waves for each cell everywhere, which closes round the grid. */
    private float[] noise(PolarGrid grid, double wavesPerCell, int stream) {
        int waves = (int) (grid.columns() * wavesPerCell);
        TilingNoise noise = new TilingNoise(waves, new SplittableRandom(Float.floatToIntBits(shift) + 7919L * stream));
        float[] values = new float[grid.cells()];
        Parallel.each(grid.rows(), Progress.NONE, row -> {
            for (int column = 0; column < grid.columns(); column++) {
                double value = noise.at((double) column / grid.columns(), (double) row / grid.columns());
                values[row * grid.columns() + column] = (float) Curves.clamp(value / 2, -1, 1);
            }
        });
        return values;
    }

    private static float[] refined(Fields fields, float[] coarse) {
        PolarGrid grid = fields.grid;
        PolarGrid before = new PolarGrid(grid.columns() / 2);
        float[] across = fields.bendAcross;
        float[] along = fields.bendAlong;
        float[] fine = new float[grid.cells()];
        Parallel.each(grid.rows(), Progress.NONE, row -> {
            for (int column = 0; column < grid.columns(); column++) {
                int cell = row * grid.columns() + column;
                fine[cell] = (float) before.sample(
                        coarse, (column + MEANDER * across[cell] - 0.5) / 2, (row + MEANDER * along[cell] - 0.5) / 2);
            }
        });
        return fine;
    }

    /** The area that drains through each cell. Chance helps to choose the way down, or streams would follow the grid. */
    private float[] drainage(PolarGrid grid, FastMarching land) {
        float[] areas = grid.map((x, z) -> (x * x + z * z) * grid.step() * grid.step());
        float[] heights = land.heights();
        for (int rank = areas.length - 1; rank >= 0 && heights[land.order()[rank]] > 0; rank--) {
            int cell = land.order()[rank];
            int row = cell / grid.columns();
            int column = cell - row * grid.columns();
            int receiver = cell;
            double steepest = 0;
            double diagonalWeight = 1 / (2 - random.nextDouble());
            for (int way = 0; way < 9; way++) {
                int neighbour = grid.index(column + way % 3 - 1, row + way / 3 - 1);
                double drop = (heights[cell] - heights[neighbour]) * (way % 2 == 0 ? diagonalWeight : 1);
                if (drop > steepest) {
                    steepest = drop;
                    receiver = neighbour;
                }
            }
            areas[receiver] += receiver == cell ? 0 : areas[cell];
        }
        return areas;
    }

    /** Moves each cell's share of the full steepness halfway to what its water calls for. */
    private static void carve(PolarGrid grid, float[] areas, float[] gentleness) {
        Parallel.each(grid.rows(), Progress.NONE, row -> {
            double ownArea = Curves.square(grid.radius(row) * grid.step());
            for (int cell = row * grid.columns(); cell < (row + 1) * grid.columns(); cell++) {
                double gully = 1 - GULLY_DEPTH * (1 - Math.sqrt(Math.sqrt(ownArea / areas[cell])));
                gentleness[cell] =
                        (float) Math.sqrt(gentleness[cell] * gully / Math.sqrt(1 + areas[cell] / CHANNEL_AREA));
            }
        });
    }
}
