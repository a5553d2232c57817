package dev.skywright.render.executor;

import dev.skywright.bake.pass.LayerShader;
import dev.skywright.bake.pass.TilePainter;
import dev.skywright.core.Parallel;
import dev.skywright.core.SkywrightException;
import dev.skywright.render.context.GlContext;
import dev.skywright.render.context.GlContexts;
import java.nio.IntBuffer;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Paints tiles with OpenGL on one thread. The context is opened for the first tile, and lasts until a tile fails or the
 * JVM ends.
 */
public final class GlTilePainter implements TilePainter {
    public static final TilePainter SHARED = new GlTilePainter(
            Executors.newSingleThreadExecutor(Parallel.daemonThreads("layer-shaders")), GlContexts::open);

    private static final int CLOSING_SECONDS = 5;

    private final Executor thread;
    private final Supplier<GlContext> contexts;
    private @Nullable TileContext context;
    private boolean hasShutdownHook;
    private boolean closed;

    GlTilePainter(Executor thread, Supplier<GlContext> contexts) {
        this.thread = thread;
        this.contexts = contexts;
    }

    @Override
    public void paint(List<LayerShader> shaders, int width, int height, boolean eightBit, IntBuffer words) {
        Parallel.join(CompletableFuture.runAsync(
                () -> withOneRetry(open -> open.paint(shaders, width, height, eightBit, words)), thread));
    }

    @Override
    public void requireDriver() {
        Parallel.join(CompletableFuture.runAsync(() -> inContext(open -> {}), thread));
    }

    @Override
    public void openAhead() {
        thread.execute(() -> {
            try {
                inContext(open -> {});
            } catch (SkywrightException | CancellationException ignored) {
                // The first tile tries again, and reports the failure.
            }
        });
    }

    @Override
    public void sweep() {
        thread.execute(() -> {
            if (context != null) {
                context.sweep();
            }
        });
    }

    // A driver's reset can show as any error, such as a shader that does not link, so every failure gets a new context.
    private void withOneRetry(Consumer<TileContext> work) {
        try {
            inContext(work);
        } catch (SkywrightException firstFailure) {
            inContext(work);
        }
    }

    private void inContext(Consumer<TileContext> work) {
        if (closed) {
            throw new CancellationException();
        }
        boolean painted = false;
        try {
            work.accept(openContext());
            painted = true;
        } catch (IllegalStateException | LinkageError refused) {
            // A driver that rejects a shader is the machine's fault.
            throw new SkywrightException(
                    "The graphics driver cannot paint the layers. Try a software driver: safe mode in the editor, or --backend cpu.\n"
                            + refused.getMessage());
        } finally {
            if (!painted) {
                closeContext();
            }
        }
    }

    private TileContext openContext() {
        if (context == null) {
            context = new TileContext(contexts.get());
        }
        if (!hasShutdownHook) {
            hasShutdownHook = true;
            Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        }
        return context;
    }

    private void closeContext() {
        TileContext open = context;
        context = null;
        if (open != null) {
            open.close();
        }
    }

    // A driver that is unloaded in the middle of a draw can crash the process.
    private void close() {
        CompletableFuture.runAsync(
                        () -> {
                            closed = true;
                            closeContext();
                        },
                        thread)
                .completeOnTimeout(null, CLOSING_SECONDS, TimeUnit.SECONDS)
                .join();
    }
}
