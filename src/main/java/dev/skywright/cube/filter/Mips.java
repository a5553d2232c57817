package dev.skywright.cube.filter;

import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Edge;
import dev.skywright.cube.Face;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.Resampler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Mip chains whose filter reaches across the cube's edges, so that no level has a seam. */
public final class Mips {
    private Mips() {}

    /** The cube and its smaller levels. Those are floats, so that rounding does not add up from one to the next. */
    public static List<Cubemap> chain(Cubemap top, int levels, Progress progress) {
        PixelFormat format = PixelFormat.floats(top.isOpaque());
        List<Cubemap> chain = new ArrayList<>(List.of(top));
        while (chain.size() < levels) {
            Cubemap larger = chain.get(chain.size() - 1);
            chain.add(Cubemap.of(face -> {
                Image smaller = new Image(larger.size() / 2, larger.size() / 2, format);
                List<Edge> edges = IntStream.range(0, 4)
                        .mapToObj(side -> Edge.at(face, side))
                        .toList();
                Resampler.resize(
                        (y, rgba) -> readPadded(larger, face, edges, y - 1, rgba),
                        larger.size(),
                        larger.size(),
                        1,
                        smaller,
                        progress.silent());
                return smaller;
            }));
        }
        return chain;
    }

    /** Row {@code y}, from -1 to the size, of a face inside a frame of its neighbours' outermost texels. */
    private static void readPadded(Cubemap cube, Face face, List<Edge> edges, int y, float[] rgba) {
        int size = cube.size();
        int row = Math.max(0, Math.min(size - 1, y));
        Arrays.fill(rgba, 0);
        for (int x = 0; x < size; x++) {
            if (y == row) {
                cube.format().add(cube.face(face).row(y), x, 1, rgba, 4 * (x + 1));
            } else {
                addFromNeighbour(cube, edges.get(y < 0 ? 0 : 2), y < 0 ? x : size - 1 - x, rgba, x + 1);
            }
        }
        addFromNeighbour(cube, edges.get(3), size - 1 - row, rgba, 0);
        addFromNeighbour(cube, edges.get(1), row, rgba, size + 1);
    }

    private static void addFromNeighbour(Cubemap cube, Edge edge, int along, float[] rgba, int pixel) {
        int size = cube.size();
        int[] row = cube.face(edge.other()).row(Edge.row(edge.otherSide(), size - 1 - along, 0, size));
        cube.format().add(row, Edge.column(edge.otherSide(), size - 1 - along, 0, size), 1, rgba, 4 * pixel);
    }
}
