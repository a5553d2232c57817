package dev.skywright.bake.gpu;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;

/** Paints a cube in tiles of whole rows. Thread-safe. */
public final class Tiles {
    /** Two megabytes of video memory for each buffer, and far less time than a driver's watchdog allows. */
    private static final int TILE_TEXELS = 1 << 17;

    private static final int RAY_MARCHED_TILE_TEXELS = 1 << 15;

    private static final int CHANNELS = 4;

    private final TilePainter gpu;
    private final List<ShaderPass> passes;
    private final int size;
    private final Queue<IntBuffer> spare = new ConcurrentLinkedQueue<>();

    public Tiles(TilePainter gpu, List<ShaderPass> passes, int size) {
        this.gpu = gpu;
        this.passes = passes;
        this.size = size;
    }

    /** The cube in a float format, or in SRGB8 if the last pass is a display transform. */
    Cubemap cube(PixelFormat format, Progress progress) {

        Cubemap cube = Cubemap.of(face -> new Image(size, size, format));
        boolean marched =
                passes.stream().anyMatch(pass -> pass.shader().defines().contains(LayerShader.RAY_MARCHED));
        int height = Math.min(size, (marched ? RAY_MARCHED_TILE_TEXELS : TILE_TEXELS) / size);
        int perFace = (size + height - 1) / height;
        // The GPU paints one tile at a time, while other threads prepare the next and copy the last.
        Parallel.each(Face.ALL.size() * perFace, progress, index -> {
            Face face = Face.ALL.get(index / perFace);
            int top = index % perFace * height;
            paint(face, top, cube.face(face).crop(0, top, size, Math.min(height, size - top)));
        });
        return cube;
    }

    /** Fills {@code tile} with a face's rows from {@code top} on. */
    public void paint(Face face, int top, Image tile) {
        double texel = 2.0 / size;
        Matrix3dc toCube = new Matrix3d(
                face.right().mul(texel, new Vector3d()),
                face.down().mul(texel, new Vector3d()),
                face.direction(-1, top * texel - 1, new Vector3d()));
        List<LayerShader> shaders = new ArrayList<>();
        for (ShaderPass pass : passes) {
            // The first pass stays, as it also clears the tile.
            if (shaders.isEmpty() || !isClear(pass, toCube, tile.height())) {
                LayerShader shader = pass.shader()
                        .with("pixelToCube", toCube)
                        .with("firstRow", top)
                        .with("toLayer", pass.toLayer());
                Cubemap images = pass.images();
                shaders.add(
                        images == null ? shader : shader.with("texels", rows(images.face(face), top, tile.height())));
            }
        }
        IntBuffer words = Objects.requireNonNullElseGet(spare.poll(), () -> ByteBuffer.allocateDirect(
                        Integer.BYTES * CHANNELS * Math.min(TILE_TEXELS, size * size))
                .order(ByteOrder.nativeOrder())
                .asIntBuffer());
        gpu.paint(shaders, size, tile.height(), tile.format() == PixelFormat.SRGB8, words);
        copy(words, tile);
        spare.add(words);
    }

    // A tile is flat, so it lies below the horizon if its corners do.
    private boolean isClear(ShaderPass pass, Matrix3dc toCube, int height) {
        Matrix3dc toLayer = new Matrix3d(pass.toLayer()).mul(toCube);
        return pass.shader().defines().contains(LayerShader.ABOVE_HORIZON)
                && IntStream.range(0, 4)
                        .allMatch(corner ->
                                toLayer.transform(new Vector3d(corner % 2 * size, corner < 2 ? 0 : height, 1)).y <= 0);
    }

    private Table rows(Image face, int top, int height) {
        float[] texels = new float[CHANNELS * size * height];
        float[] rgba = new float[CHANNELS * size];
        for (int y = 0; y < height; y++) {
            face.readRow(top + y, rgba);
            System.arraycopy(rgba, 0, texels, y * rgba.length, rgba.length);
        }
        return new Table(size, CHANNELS, texels);
    }

    private void copy(IntBuffer words, Image tile) {
        int[] rgba = new int[CHANNELS * size];
        for (int y = 0; y < tile.height(); y++) {
            int[] row = tile.row(y);
            if (tile.format() == PixelFormat.RGB_FLOAT) {
                words.get(y * rgba.length, rgba);
                dropAlpha(rgba, row);
            } else {
                words.get(y * row.length, row);
            }
        }
    }

    private static void dropAlpha(int[] rgba, int[] rgb) {
        for (int x = 0; x < rgb.length / 3; x++) {
            rgb[3 * x] = rgba[4 * x];
            rgb[3 * x + 1] = rgba[4 * x + 1];
            rgb[3 * x + 2] = rgba[4 * x + 2];
        }
    }
}
