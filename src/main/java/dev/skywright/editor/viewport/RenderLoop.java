package dev.skywright.editor.viewport;

import dev.skywright.core.Parallel;
import dev.skywright.core.SkywrightException;
import dev.skywright.render.Frame;
import dev.skywright.render.Renderer;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;

/** The GL thread. It draws the newest frame that was asked for, and sleeps when there is none. */
public final class RenderLoop {
    /** A frame that is on the screen. {@code number} counts the frames drawn so far. */
    public record Shown(Frame frame, double milliseconds, long number) {}

    private final ExecutorService thread = Executors.newSingleThreadExecutor(Parallel.daemonThreads("gl"));
    private final AtomicReference<@Nullable Frame> waiting = new AtomicReference<>();
    private final ReadOnlyObjectWrapper<Optional<Shown>> shown = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyStringWrapper problem = new ReadOnlyStringWrapper("");
    private final Presenter presenter = new PixelBufferPresenter();
    private @Nullable Frame asked;
    private @Nullable Renderer renderer;
    private long framesDrawn;

    public RenderLoop() {
        thread.execute(() -> guarded(() -> renderer = new Renderer()));
    }

    Presenter presenter() {
        return presenter;
    }

    public ReadOnlyObjectProperty<Optional<Shown>> shownProperty() {
        return shown.getReadOnlyProperty();
    }

    /** Why nothing can be drawn, or an empty string. */
    public ReadOnlyStringProperty problemProperty() {
        return problem.getReadOnlyProperty();
    }

    /** Whether the last frame that was asked for is on the screen. */
    public boolean isIdle() {
        return shown.get().filter(last -> last.frame.equals(asked)).isPresent();
    }

    void request(Frame frame) {
        if (!frame.equals(asked) && !thread.isShutdown()) {
            asked = frame;
            if (waiting.getAndSet(frame) == null) {
                thread.execute(() -> guarded(this::drawWaiting));
            }
        }
    }

    private void drawWaiting() {
        Frame frame = waiting.getAndSet(null);
        if (frame == null || renderer == null) {
            return;
        }

        Renderer.Picture picture = renderer.render(frame);
        Shown report = new Shown(frame, picture.milliseconds(), ++framesDrawn);
        presenter.present(picture, () -> {
            problem.set("");
            shown.set(Optional.of(report));
        });
    }

    private void guarded(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | LinkageError | OutOfMemoryError failure) {
            Platform.runLater(() -> problem.set(SkywrightException.describe(failure)));
        }
    }

    /** Waits briefly for the driver to let go, since some crash if the process ends under them. */
    public void close() {
        if (thread.isShutdown()) {
            return;
        }
        waiting.set(null);
        thread.execute(() -> {
            if (renderer != null) {
                presenter.close();
                renderer.close();
            }
        });
        thread.shutdown();
        try {
            thread.awaitTermination(2, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
