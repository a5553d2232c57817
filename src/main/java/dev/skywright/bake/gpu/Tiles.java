package dev.skywright.bake.gpu;

import dev.skywright.cube.Face;
import dev.skywright.cube.SkyRotation;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Paints a layer's cube in tiles of whole rows. A tile is kept until its last row has been read. */
final class Tiles {
    /** Two megabytes of video memory, and far less time than a driver's watchdog allows. */
    private static final int TILE_TEXELS = 1 << 17;

    private final TilePainter gpu;
    private final LayerShader shader;
    private final SkyRotation rotation;
    private final int size;
    private final int rowsPerTile;
    private final Map<Integer, Tile> open = new ConcurrentHashMap<>();
    // Arrays are used again, as gigabytes of garbage would make the heap grow.
    private final Queue<float[]> spare = new ConcurrentLinkedQueue<>();

    Tiles(TilePainter gpu, LayerShader shader, SkyRotation rotation, int size) {
        this.gpu = gpu;
        this.shader = shader;
        this.rotation = rotation;
        this.size = size;
        rowsPerTile = Math.min(size, TILE_TEXELS / size);
    }

    void readRow(Face face, int y, float[] rgba) {
        int top = y - y % rowsPerTile;
        int key = face.ordinal() * size + top;
        Tile tile = open.computeIfAbsent(key, absent -> new Tile(face, top));
        System.arraycopy(tile.texels(), 4 * size * (y - top), rgba, 0, 4 * size);
        if (tile.rowsRead.incrementAndGet() == tile.height) {
            open.remove(key);
            spare.add(tile.texels());
        }
    }

    private final class Tile {
        private final Matrix3dc toLayer;
        private final int height;
        private final AtomicInteger rowsRead = new AtomicInteger();
        private float @Nullable [] texels;

        Tile(Face face, int top) {
            double texel = 2.0 / size;
            height = Math.min(rowsPerTile, size - top);
            toLayer = new Matrix3d(rotation.toSource())
                    .mul(new Matrix3d(
                            face.right().mul(texel, new Vector3d()),
                            face.down().mul(texel, new Vector3d()),
                            face.direction(-1, top * texel - 1, new Vector3d())));
        }

        synchronized float[] texels() {
            if (texels == null) {
                float[] painted = Objects.requireNonNullElseGet(spare.poll(), () -> new float[4 * size * rowsPerTile]);
                gpu.paint(shader, toLayer, size, height, painted);
                texels = painted;
            }
            return texels;
        }
    }
}
