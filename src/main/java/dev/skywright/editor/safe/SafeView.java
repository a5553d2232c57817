package dev.skywright.editor.safe;

import dev.skywright.editor.jobs.Jobs;
import dev.skywright.editor.viewport.present.RenderLoop;
import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;

/** Ties safe mode to the 3D view. */
public final class SafeView {
    private SafeView() {}

    public static void connect(SafeMode mode, RenderLoop loop) {
        mode.onProperty().subscribe(loop::setSafe);
        loop.driverFailedProperty().subscribe(failed -> {
            if (failed) {
                mode.driverFailed(loop::restart);
            }
        });
    }

    /** Runs {@code action} once, when the view first has nothing more to do or has said why it cannot draw. */
    public static void whenFirstAtRest(RenderLoop loop, Jobs jobs, Runnable action) {
        List<Observable> inputs = List.of(loop.shownProperty(), loop.problemProperty(), jobs.running());
        InvalidationListener watcher = new InvalidationListener() {
            @Override
            public void invalidated(Observable changed) {
                boolean viewRests =
                        loop.isIdle() || !loop.problemProperty().get().isEmpty();
                if (viewRests && jobs.running().isEmpty()) {
                    inputs.forEach(input -> input.removeListener(this));
                    action.run();
                }
            }
        };
        inputs.forEach(input -> input.addListener(watcher));
    }
}
