package dev.skywright.editor.viewport.present;

import dev.skywright.editor.capture.GlThread;
import dev.skywright.render.Frame;
import dev.skywright.render.FrameStats;
import dev.skywright.render.Renderer;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;

/** Has the viewport's frames drawn off the JavaFX thread, and says what is on the screen or what went wrong. */
public final class RenderLoop implements GlThread {
    /** A frame that is on the screen. {@code number} counts the frames shown so far. */
    public record Shown(Frame frame, FrameStats stats, long number, boolean finished) {}

    private static final Duration CLOSING_TIME = Duration.ofSeconds(2);

    private final ReadOnlyObjectWrapper<Optional<Shown>> shown = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyStringWrapper problem = new ReadOnlyStringWrapper("");
    private final ReadOnlyBooleanWrapper driverFailed = new ReadOnlyBooleanWrapper();
    private final ReadOnlyObjectWrapper<Presenters.Picked> picked;
    private final Supplier<Presenters.Picked> usualPresenter;
    private volatile GlWorker worker;
    private @Nullable Frame asked;
    private long framesShown;
    private long framesBeforeWorker;
    private boolean safe;
    private boolean closed;

    /** In {@code safe} mode it uses the plain presenter, no multisampling and no live sky. */
    public RenderLoop(PresenterChoice choice, boolean safe) {
        this(() -> Presenters.pick(choice), safe);
    }

    RenderLoop(Supplier<Presenters.Picked> usualPresenter, boolean safe) {
        this.usualPresenter = usualPresenter;
        this.safe = safe;
        worker = new GlWorker(new Reports(), safe);
        picked = new ReadOnlyObjectWrapper<>(pick());
    }

    private Presenters.Picked pick() {
        return safe ? new Presenters.Picked(new PixelBufferPresenter(), "in safe mode", false) : usualPresenter.get();
    }

    public ReadOnlyObjectProperty<Presenters.Picked> presenterProperty() {
        return picked.getReadOnlyProperty();
    }

    @Override
    public <T> T call(Function<Renderer, T> work) {
        return worker.call(work);
    }

    public ReadOnlyObjectProperty<Optional<Shown>> shownProperty() {
        return shown.getReadOnlyProperty();
    }

    /** Why nothing can be drawn, or an empty string. */
    public ReadOnlyStringProperty problemProperty() {
        return problem.getReadOnlyProperty();
    }

    /** Whether the last frame failed in a context that had opened. */
    public ReadOnlyBooleanProperty driverFailedProperty() {
        return driverFailed.getReadOnlyProperty();
    }

    /** Whether the last frame that was asked for is on the screen. */
    public boolean isIdle() {
        return shown.get()
                .filter(last -> last.number > framesBeforeWorker && last.finished && last.frame.equals(asked))
                .isPresent();
    }

    public void request(Frame frame) {
        if (!frame.equals(asked)) {
            asked = frame;
            worker.request(frame, picked.get().presenter());
        }
    }

    public void setSafe(boolean on) {
        if (safe != on) {
            safe = on;
            restart();
        }
    }

    /** Draws the last frame again, in a new context. */
    public void restart() {
        restart(this::pick);
    }

    // A presenter holds objects of its context, so neither outlasts the other.
    private void restart(Supplier<Presenters.Picked> presenter) {
        if (closed) {
            return;
        }
        GlWorker earlier = worker;
        picked.get().presenter().stop();
        worker = new GlWorker(new Reports(), safe);
        earlier.close();
        framesBeforeWorker = framesShown;
        driverFailed.set(false);
        Presenters.Picked next = presenter.get();
        picked.set(next);
        if (asked != null) {
            worker.request(asked, next.presenter());
        }
    }

    /** Waits briefly for the driver to let go, since some crash if the process ends under them. */
    public void close() {
        if (!closed) {
            closed = true;
            picked.get().presenter().stop();
            worker.close();
            worker.awaitClosed(CLOSING_TIME);
        }
    }

    /** What a worker reports after it was replaced is ignored. */
    private final class Reports implements GlWorker.Listener {
        @Override
        public void shown(GlWorker from, Frame frame, FrameStats stats, boolean finished) {
            if (!from.equals(worker)) {
                return;
            }
            if (framesShown == framesBeforeWorker && !picked.get().presenter().showsPicture()) {
                presenterFailed(from, new IllegalStateException("its pictures do not reach the window"));
                return;
            }
            problem.set("");
            driverFailed.set(false);
            shown.set(Optional.of(new Shown(frame, stats, ++framesShown, finished)));
        }

        @Override
        public void failed(GlWorker from, String text, boolean ofDriver) {
            if (from.equals(worker)) {
                problem.set(text);
                driverFailed.set(ofDriver);
            }
        }

        @Override
        public void presenterFailed(GlWorker from, Throwable failure) {
            if (from.equals(worker)) {
                restart(() -> Presenters.fallBack(failure));
            }
        }
    }
}
