package dev.skywright.bake.pass;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.SkyRotation;
import dev.skywright.image.DisplayTransform;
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
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Runs passes for a cube, in tiles of whole rows. Thread-safe. */
public final class Tiles {
    /** Two megabytes of video memory for each buffer. */
    private static final int TILE_TEXELS = 1 << 17;

    /** What a filter above a floor can reach of the texels below it. */
    private static final int FLOOR_MARGIN_TEXELS = 4;

    private static final int CHANNELS = 4;
    /** Read-back buffers. Only a garbage collection frees a direct buffer, so all bakes share them. */
    private static final Queue<IntBuffer> SPARE_BUFFERS = new ConcurrentLinkedQueue<>();

    private final TilePainter painter;
    private final List<ShaderPass> passes;
    private final int size;
    private final boolean draft;
    private final @Nullable SkyRotation floor;
    private final int tileTexels;

    /** A {@code draft} is not supersampled around its spots. Tiles that lie well below a {@code floor} stay black. */
    public Tiles(TilePainter painter, List<ShaderPass> passes, int size, boolean draft, @Nullable SkyRotation floor) {
        this.floor = floor;
        this.painter = painter;
        this.passes = passes;
        this.size = size;
        this.draft = draft;
        tileTexels =
                passes.stream().mapToInt(pass -> pass.shader().pixelsPerDraw()).reduce(TILE_TEXELS, Math::min);
    }

    /** The cube's radiance, in one of the float formats. */
    public Cubemap cube(PixelFormat format, Progress progress) {
        return cube(format, List.of(), patch -> patch.convert(format), progress);
    }

    /** An opaque cube in 8 bits, after a display transform. */
    public Cubemap displayed(DisplayTransform look, Progress progress) {
        LayerShader display = LayerShader.ofPass("display")
                .defining("CURVE_" + look.toneCurve().name(), look.dither() ? "DITHER" : "NO_DITHER")
                .with("gain", look.gain());
        return cube(
                PixelFormat.SRGB8,
                List.of(display),
                patch -> look.apply(patch, PixelFormat.SRGB8, false, Progress.NONE),
                progress);
    }

    private Cubemap cube(PixelFormat format, List<LayerShader> last, UnaryOperator<Image> encode, Progress progress) {
        Cubemap.requireMemory(size, format);
        Cubemap cube = Cubemap.of(face -> new Image(size, size, format));
        List<FaceWindow> tiles = Face.ALL.stream()
                .flatMap(face -> FaceWindow.whole(face, size).strips(tileTexels).stream())
                .filter(tile -> floor == null || !tile.liesBelow(floor.toSource(), FLOOR_MARGIN_TEXELS * 2.0 / size))
                .toList();
        try {
            // The GPU paints one tile at a time, while other threads prepare the next and copy the last.
            Parallel.each(tiles.size(), progress, index -> {
                FaceWindow tile = tiles.get(index);
                paint(tile, last, cube.face(tile.face()).crop(0, tile.top(), size, tile.height()));
            });
            if (!draft) {
                Supersampler spots = new Supersampler(this, passes);
                Face.ALL.forEach(face -> spots.refine(FaceWindow.whole(face, size), cube.face(face), encode));
            }
        } finally {
            painter.sweep();
        }
        return cube;
    }

    /** The radiance in the middle of the front face. */
    public Image front(int width, int height) {
        int left = (size - width) / 2;
        int top = (size - height) / 2;
        try {
            return radiance(new FaceWindow(Face.PZ, size, left, top, left + width, top + height));
        } finally {
            painter.sweep();
        }
    }

    /** A window of the cube, or of a finer one. */
    Image radiance(FaceWindow window) {
        Image image = new Image(window.width(), window.height(), PixelFormat.RGBA_FLOAT);
        for (FaceWindow tile : window.strips(tileTexels)) {
            paint(tile, List.of(), image.crop(0, tile.top() - window.top(), tile.width(), tile.height()));
        }
        return image;
    }

    private void paint(FaceWindow tile, List<LayerShader> last, Image result) {
        List<LayerShader> shaders = new ArrayList<>();
        for (ShaderPass pass : passes) {
            // The first layer stays, as it also clears the tile.
            if (pass.shader().has("FIRST") || !isClear(pass, tile)) {
                shaders.add(shaderFor(pass, tile));
            }
        }
        last.forEach(shader -> shaders.add(shader.with("firstRow", tile.top())));
        IntBuffer words = Objects.requireNonNullElseGet(
                SPARE_BUFFERS.poll(), () -> ByteBuffer.allocateDirect(Integer.BYTES * CHANNELS * TILE_TEXELS)
                        .order(ByteOrder.nativeOrder())
                        .asIntBuffer());
        painter.paint(shaders, tile.width(), tile.height(), result.format() == PixelFormat.SRGB8, words);
        copy(words, result);
        SPARE_BUFFERS.add(words);
    }

    private LayerShader shaderFor(ShaderPass pass, FaceWindow tile) {
        // Around a spot, the other layers stop at their natural detail, so that they dim it alike at every size.
        Spot spot = pass.shader().spot();
        double finest = Math.min(2.0 / size, spot == null ? Spot.NATURAL_TEXEL_ANGLE : spot.texelAngle());
        LayerShader shader = pass.shader()
                .atTexelAngle(Math.max(finest, tile.texelAngle()))
                .with("pixelToCube", tile.pixelToCube())
                .with("toLayer", pass.toLayer());
        Cubemap texels = pass.texels();
        return texels == null
                ? shader
                : shader.with(TilePainter.TILE_TEXELS, texelsUnder(tile, texels.face(tile.face())));
    }

    private static boolean isClear(ShaderPass pass, FaceWindow tile) {
        Spot spot = pass.shader().spot();
        if (spot != null && pass.shader().has(LayerShader.WITHIN_SPOT)) {
            return spot.partOf(tile, pass.toLayer()).isEmpty();
        }
        return pass.shader().has(LayerShader.ABOVE_HORIZON) && tile.liesBelow(pass.toLayer(), 0);
    }

    /** A supersampled tile repeats each of the face's texels, so that their mean stays the same. */
    private static DataTexture texelsUnder(FaceWindow tile, Image face) {
        int repeats = tile.size() / face.width();
        float[] texels = new float[CHANNELS * tile.width() * tile.height()];
        float[] rgba = new float[CHANNELS * face.width()];
        int run = repeats == 1 ? tile.width() : 1;
        for (int y = 0; y < tile.height(); y++) {
            face.readRow((tile.top() + y) / repeats, rgba);
            for (int x = 0; x < tile.width(); x += run) {
                System.arraycopy(
                        rgba,
                        CHANNELS * ((tile.left() + x) / repeats),
                        texels,
                        CHANNELS * (y * tile.width() + x),
                        CHANNELS * run);
            }
        }
        return new DataTexture(tile.width(), CHANNELS, texels);
    }

    private static void copy(IntBuffer words, Image tile) {
        int[] rgba = new int[CHANNELS * tile.width()];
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
