package dev.skywright.bake.gpu;

import dev.skywright.core.SkywrightException;
import dev.skywright.cube.Face;
import dev.skywright.cube.SkyRotation;
import dev.skywright.image.RowSource;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Gives a layer's rows from the GPU, as far as the backend asks for that and the GPU works. Thread-safe. */
public final class GpuLayers {
    /** Below this face size, opening a context and building a shader take longer than painting in Java. */
    private static final int SMALLEST_AUTO_SIZE = 192;

    private final TilePainter gpu;
    private final Supplier<Backend> backend;
    private final Consumer<String> warn;
    private final AtomicBoolean failed = new AtomicBoolean();

    public GpuLayers(TilePainter gpu, Supplier<Backend> backend, Consumer<String> warn) {
        this.gpu = gpu;
        this.backend = backend;
        this.warn = warn;
    }

    /** Whether a bake of this face size should try the GPU. */
    public boolean suits(int size) {
        return switch (backend.get()) {
            case AUTO -> size >= SMALLEST_AUTO_SIZE && !failed.get();
            case GPU -> true;
            case CPU -> false;
        };
    }

    /** The rows of a layer's cube, each to be read once. From a failure on they come from {@code fallback}. */
    public Function<Face, RowSource> rows(
            LayerShader shader, SkyRotation rotation, int size, Function<Face, RowSource> fallback) {
        Tiles tiles = new Tiles(gpu, shader, rotation, size);
        return face -> (y, rgba) -> {
            if (failed.get() || !tryRow(tiles, face, y, rgba)) {
                fallback.apply(face).readRow(y, rgba);
            }
        };
    }

    private boolean tryRow(Tiles tiles, Face face, int y, float[] rgba) {
        try {
            tiles.readRow(face, y, rgba);
            return true;
        } catch (SkywrightException failure) {
            if (backend.get() == Backend.GPU) {
                throw new SkywrightException(
                        "The GPU cannot paint the layers; --backend cpu needs none. " + failure.text());
            }
            if (failed.compareAndSet(false, true)) {
                warn.accept("The GPU cannot paint the layers, so the CPU does, which is slower. "
                        + failure.text().lines().findFirst().orElse(""));
            }
            return false;
        }
    }
}
