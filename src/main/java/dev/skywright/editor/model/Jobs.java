package dev.skywright.editor.model;

import dev.skywright.core.ErrorLog;
import dev.skywright.core.Progress;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Runs work off the JavaFX thread and brings its outcome back. */
public final class Jobs {
    private final Executor workers;
    private final Executor ui;
    private final Notices notices;
    private final ErrorLog log;
    private final ObservableList<Job> running = FXCollections.observableArrayList();

    private boolean closed;

    public Jobs(Executor workers, Executor ui, Notices notices, ErrorLog log) {
        this.log = log;
        this.workers = workers;
        this.ui = ui;
        this.notices = notices;
    }

    public ObservableList<Job> running() {
        return running;
    }

    /** A failure becomes a notice. */
    public <T> Job start(String label, Function<Progress, T> work, Consumer<T> done) {
        return start(label, work, done, this::report);
    }

    /** One of {@code done} and {@code failed} is called; a cancel is a {@link CancellationException}. */
    public <T> Job start(String label, Function<Progress, T> work, Consumer<T> done, Consumer<Throwable> failed) {
        Job job = new Job(label, ui);
        if (closed) {
            return job;
        }
        running.add(job);
        workers.execute(() -> {
            try {
                T result = work.apply(job);
                finish(job, () -> done.accept(result));
            } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
                finish(job, () -> failed.accept(failure));
            }
        });
        return job;
    }

    /** Cancels what runs and starts nothing more: the window has closed, but its timers may still fire. */
    public void close() {
        closed = true;
        running.forEach(Job::cancel);
    }

    public void report(Throwable failure) {
        if (!(failure instanceof CancellationException)) {
            notices.error(explain(failure));
        }
    }

    /** See {@link ErrorLog#explain}. */
    String explain(Throwable failure) {
        return log.explain(failure);
    }

    private void finish(Job job, Runnable outcome) {
        ui.execute(() -> {
            try {
                outcome.run();
            } finally {
                running.remove(job);
            }
        });
    }
}
