package dev.skywright.editor.viewport.present;

import dev.skywright.core.ErrorLog;
import dev.skywright.core.Parallel;
import dev.skywright.core.SkywrightException;
import dev.skywright.render.Frame;
import dev.skywright.render.FrameStats;
import dev.skywright.render.Renderer;
import dev.skywright.scene.Scene;
import dev.skywright.scene.settings.Antialiasing;
import java.time.Duration;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/**
 * A thread with one context and one presenter. It draws the newest frame that was asked for, and sleeps when there is
 * none. A lost context or a presenter that hangs ends its use, and {@link RenderLoop} starts another.
 */
final class GlWorker {
    private static final double SLOW_MILLISECONDS = 40;
    private static final int REST_MILLISECONDS = 150;

    /** Told on the JavaFX thread. */
    interface Listener {
        void shown(GlWorker worker, Frame frame, FrameStats stats, boolean finished);

        /** {@code ofDriver} says that a context was had, and then failed. */
        void failed(GlWorker worker, String problem, boolean ofDriver);

        void presenterFailed(GlWorker worker, Throwable failure);
    }

    private record Request(Frame frame, Presenter presenter) {}

    private final ExecutorService thread = Executors.newSingleThreadExecutor(Parallel.daemonThreads("gl"));
    private final AtomicReference<@Nullable Request> waiting = new AtomicReference<>();
    private final Queue<Consumer<Throwable>> waitingCallers = new ConcurrentLinkedQueue<>();
    private final Listener listener;
    private final boolean safe;
    private volatile @Nullable Renderer renderer;
    private long framesDrawn;
    private boolean smoothIsSlow;

    /** A {@code safe} worker draws without multisampling, and never runs the layers' shaders. */
    GlWorker(Listener listener, boolean safe) {
        this.listener = listener;
        this.safe = safe;
        thread.execute(() -> guarded(this::open));
    }

    private void open() {
        Renderer opened = new Renderer();
        renderer = opened;
        if (!safe) {
            opened.warmUpShaders(Scene.starter());
        }
    }

    <T> T call(Function<Renderer, T> work) {
        CompletableFuture<T> result = CompletableFuture.supplyAsync(
                () -> {
                    Renderer open = renderer;
                    if (open == null) {
                        throw new SkywrightException("A capture needs OpenGL, which is not available here.");
                    }
                    return work.apply(open);
                },
                thread);
        Consumer<Throwable> caller = result::completeExceptionally;
        waitingCallers.add(caller);
        try {
            return Parallel.join(result);
        } finally {
            waitingCallers.remove(caller);
        }
    }

    void request(Frame frame, Presenter presenter) {
        if (!thread.isShutdown() && waiting.getAndSet(new Request(frame, presenter)) == null) {
            thread.execute(() -> guarded(this::drawWaiting));
        }
    }

    // On a slow driver a moving view goes without antialiasing, which returns when it rests.
    private void drawWaiting() {
        Request request = waiting.getAndSet(null);
        if (request == null) {
            return;
        }
        Frame frame = request.frame;
        Scene scene = frame.scene();
        Frame aliased = frame.withScene(scene.withRendering(scene.rendering().withAntialiasing(Antialiasing.OFF)));
        if (safe) {
            draw(request, aliased.withLive(Optional.empty()), true);
        } else if (!smoothIsSlow || !scene.hasSurfaces() || scene.rendering().antialiasing() == Antialiasing.OFF) {
            draw(request, frame, true);
        } else {
            draw(request, aliased, false);
            finishAtRest(request);
        }
    }

    private void finishAtRest(Request request) {
        long number = framesDrawn;
        Runnable finish = () -> {
            if (framesDrawn == number && waiting.get() == null && !thread.isShutdown()) {
                draw(request, request.frame, true);
            }
        };
        CompletableFuture.delayedExecutor(REST_MILLISECONDS, TimeUnit.MILLISECONDS, thread)
                .execute(() -> guarded(finish));
    }

    private void draw(Request request, Frame drawn, boolean finished) {
        Renderer open = renderer;
        if (open == null) {
            return;
        }
        Renderer.Picture picture = open.render(drawn);
        framesDrawn++;
        Consumer<FrameStats> shown = stats -> listener.shown(this, request.frame, stats, finished);
        if (request.presenter instanceof PixelBufferPresenter) {
            request.presenter.present(picture, shown);
        } else {
            presentWatched(request.presenter, picture, shown);
        }
        smoothIsSlow = finished ? picture.stats().milliseconds() > SLOW_MILLISECONDS : smoothIsSlow;
    }

    // DriftFX waits for JavaFX's own threads with no time limit, and in a way that cannot be interrupted.
    @SuppressWarnings("FutureReturnValueIgnored")
    private void presentWatched(Presenter presenter, Renderer.Picture picture, Consumer<FrameStats> shown) {
        // The time that the GPU takes is not the presenter's.
        picture.stats();
        CompletableFuture<Void> presented = new CompletableFuture<>();
        presented
                .orTimeout(presenter.patience().toMillis(), TimeUnit.MILLISECONDS)
                .exceptionally(failure -> {
                    boolean hangs = failure instanceof TimeoutException;
                    Platform.runLater(() -> {
                        listener.presenterFailed(
                                this, hangs ? new IllegalStateException("it stopped answering") : failure);
                        if (hangs) {
                            waitingCallers.forEach(caller -> caller.accept(
                                    new SkywrightException("The 3D view had to be restarted. Try again.")));
                        }
                    });
                    return null;
                });
        try {
            presenter.present(picture, shown);
            presented.complete(null);
        } catch (RuntimeException | LinkageError failure) {
            presented.completeExceptionally(failure);
        }
    }

    private void guarded(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | LinkageError | OutOfMemoryError failure) {
            String text = ErrorLog.ofThisUser().explain(failure);
            boolean ofDriver = renderer != null && !(failure instanceof OutOfMemoryError);
            Platform.runLater(() -> listener.failed(this, text, ofDriver));
        }
    }

    /** Gives up the context once the calls under way are done, and returns at once. */
    void close() {
        if (thread.isShutdown()) {
            return;
        }
        waiting.set(null);
        thread.execute(() -> guarded(this::closeRenderer));
        thread.shutdown();
    }

    // A delayed frame may still be queued behind this, and must find no renderer.
    private void closeRenderer() {
        Renderer open = renderer;
        renderer = null;
        if (open != null) {
            open.close();
        }
    }

    void awaitClosed(Duration limit) {
        try {
            thread.awaitTermination(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
