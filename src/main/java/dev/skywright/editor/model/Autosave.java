package dev.skywright.editor.model;

import dev.skywright.core.Parallel;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.AtomicFiles;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Keeps unsaved changes in the state folder, a second behind the editor, until they are saved or given up. */
public final class Autosave implements AutoCloseable {
    private static final String TOPIC = "autosave";

    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(Parallel.daemonThreads("autosave"));
    private final AtomicBoolean due = new AtomicBoolean();
    private final Session session;
    private final FileActions files;
    private final Executor ui;
    private final Path place;
    private volatile Optional<Unsaved> wanted = Optional.empty();
    private boolean failing;

    public Autosave(Session session, FileActions files, Executor ui) {
        this.session = session;
        this.files = files;
        this.ui = ui;
        place = files.autosavePlace();
        Document document = session.document();
        document.watch(this::schedule);
        document.modifiedProperty().subscribe(modified -> schedule());
        document.fileProperty().subscribe(file -> schedule());
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private void schedule() {
        Optional<Unsaved> now = files.unsaved();
        if (!now.equals(wanted) && !timer.isShutdown()) {
            wanted = now;
            if (!due.getAndSet(true)) {
                timer.schedule(this::catchUp, 1, TimeUnit.SECONDS);
            }
        }
    }

    private synchronized void catchUp() {
        due.set(false);
        try {
            wanted.ifPresentOrElse(
                    work -> work.write(place), () -> AtomicFiles.deleteWithEmptyFolders(place, session.stateFolder()));
            failing = false;
        } catch (SkywrightException unwritable) {
            if (!failing) {
                ui.execute(() -> session.notices()
                        .post(TOPIC, Notices.Level.WARNING, "Autosave is not working. " + unwritable.text()));
            }
            failing = true;
        }
    }

    /** For a window that closes in good order: whatever is unsaved then was given up. */
    @Override
    public void close() {
        wanted = Optional.empty();
        catchUp();
        timer.shutdownNow();
    }
}
