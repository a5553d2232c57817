package dev.skywright.bake.layer.toonclouds;

import dev.skywright.bake.pass.DataTexture;
import dev.skywright.bake.pass.LayerShader;
import dev.skywright.cube.Face;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** For each cell of a cube, the puffs that can show in it, from the nearest to the first that fills the cell. */
final class PuffGrid {
    /** Along a face. shaders/layers/toon-clouds/toon-clouds.frag knows it too. */
    private static final int CELLS = 96;

    private static final int CELL_COUNT = 6 * CELLS * CELLS;

    /** The radius of the largest cell, plus the most that the shader widens an edge, in radians. */
    private static final double MARGIN = Math.sqrt(2) / CELLS + 0.003;

    /** The share of a puff's radius that is opaque, whatever its soft edge and its facets. */
    private static final double SOLID = 0.7;

    private static final List<Vector3dc> CENTRES = IntStream.range(0, CELL_COUNT)
            .<Vector3dc>mapToObj(cell -> Face.ALL
                    .get(cell / (CELLS * CELLS))
                    .direction(
                            (2.0 * (cell % CELLS) + 1) / CELLS - 1,
                            (2.0 * (cell / CELLS % CELLS) + 1) / CELLS - 1,
                            new Vector3d())
                    .normalize())
            .toList();

    private final DataTexture cellStarts;
    private final DataTexture cellEntries;
    private final DataTexture puffs;

    PuffGrid(List<Puff> unsorted) {
        FloatBuffer texels = FloatBuffer.allocate(Puff.FLOATS * unsorted.size());
        boolean[] filled = new boolean[CELL_COUNT];
        // Pairs of a cell and a puff's number.
        IntStream.Builder found = IntStream.builder();
        for (Puff puff : nearestFirst(unsorted)) {
            int number = texels.position() / Puff.FLOATS;
            if (findCells(puff, filled, cell -> found.add(cell).add(number))) {
                puff.put(texels);
            }
        }
        int[] pairs = found.build().toArray();
        float[] starts = new float[CELL_COUNT + 1];
        for (int pair = 0; pair < pairs.length; pair += 2) {
            starts[pairs[pair]]++;
        }
        for (int cell = 0; cell < CELL_COUNT; cell++) {
            starts[cell + 1] += starts[cell];
        }
        // Each cell is filled from its end, which leaves its start in the table.
        float[] entries = new float[pairs.length / 2];
        for (int pair = pairs.length - 2; pair >= 0; pair -= 2) {
            starts[pairs[pair]]--;
            entries[(int) starts[pairs[pair]]] = pairs[pair + 1];
        }
        cellStarts = DataTexture.list(1, starts);
        cellEntries = DataTexture.list(1, entries);
        puffs = DataTexture.list(4, Arrays.copyOf(texels.array(), texels.position()));
    }

    /** Sorts primitive keys, which is several times as quick as a comparator. Positive floats sort as their bits do. */
    private static List<Puff> nearestFirst(List<Puff> puffs) {
        return IntStream.range(0, puffs.size())
                .mapToLong(index ->
                        (long) Float.floatToIntBits((float) puffs.get(index).depth()) << 32 | index)
                .sorted()
                .mapToObj(key -> puffs.get((int) key))
                .toList();
    }

    /** Gives the cells that a puff touches and that are not yet filled, and says if there are any. Marks those that it fills. */
    private static boolean findCells(Puff puff, boolean[] filled, IntConsumer cells) {
        boolean any = false;
        double radius = puff.radius() + 0.003 * puff.centre().length();
        double margin = MARGIN * (puff.centre().length() + puff.radius()) * puff.stretch();
        Vector3d axis = new Vector3d();
        for (Face face : Face.ALL) {
            double z = face.direction(0, 0, axis).dot(puff.centre());
            double x = face.direction(1, 0, axis).dot(puff.centre()) - z;
            double y = face.direction(0, 1, axis).dot(puff.centre()) - z;
            if (z + 2 * radius < Math.max(Math.abs(x), Math.abs(y))) {
                continue;
            }
            int left = bound(x, z, radius, -1);
            int right = bound(x, z, radius, 1);
            int bottom = bound(y, z, radius, 1);
            for (int row = bound(y, z, radius, -1); row <= bottom; row++) {
                int first = (face.ordinal() * CELLS + row) * CELLS;
                for (int cell = first + left; cell <= first + right; cell++) {
                    if (!filled[cell] && touches(puff, cell, margin, filled)) {
                        cells.accept(cell);
                        any = true;
                    }
                }
            }
        }
        return any;
    }

    /** The column or row of one of the two tangents to a circle at (x, z). */
    private static int bound(double x, double z, double radius, int side) {
        double square = z * z - radius * radius;
        double slope = z <= radius ? side : (x * z + side * radius * Math.sqrt(x * x + square)) / square;
        return (int) Math.max(0, Math.min(CELLS - 1, (slope + 1) * CELLS / 2));
    }

    private static boolean touches(Puff puff, int cell, double margin, boolean[] filled) {
        Vector3dc ray = CENTRES.get(cell);
        double miss = puff.miss(ray);
        filled[cell] = miss + margin < SOLID * puff.radius()
                && puff.along(ray) * (ray.y() - MARGIN) > puff.floor() + 0.2 * puff.radius();
        return miss - margin < puff.radius();
    }

    long bytes() {
        return cellStarts.bytes() + cellEntries.bytes() + puffs.bytes();
    }

    LayerShader addTo(LayerShader shader) {
        return shader.with("cellStarts", cellStarts)
                .with("cellEntries", cellEntries)
                .with("puffs", puffs);
    }
}
