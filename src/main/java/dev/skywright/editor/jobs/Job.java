package dev.skywright.editor.jobs;

import dev.skywright.core.Progress;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;

/** A piece of background work, as the status bar sees it. Its worker reports to it from any thread. */
public final class Job implements Progress {
    private final String label;
    private final Executor ui;
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper(0);
    private final AtomicInteger percent = new AtomicInteger();
    private volatile boolean cancelled;

    Job(String label, Executor ui) {
        this.label = label;
        this.ui = ui;
    }

    public String label() {
        return label;
    }

    public ReadOnlyDoubleProperty progressProperty() {
        return progress.getReadOnlyProperty();
    }

    public void cancel() {
        cancelled = true;
    }

    @Override
    public boolean cancelled() {
        return cancelled;
    }

    @Override
    public void report(double fraction) {
        int now = (int) (100 * fraction);
        if (percent.getAndAccumulate(now, Math::max) < now) {
            ui.execute(() -> progress.set(percent.get() / 100.0));
        }
    }
}
