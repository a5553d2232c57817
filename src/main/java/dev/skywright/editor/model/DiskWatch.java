package dev.skywright.editor.model;

import dev.skywright.core.FileWatch;
import dev.skywright.core.Parallel;
import dev.skywright.scene.Relinker;
import dev.skywright.scene.Scene;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Notices when another program has saved one of the scene's files. */
public final class DiskWatch implements AutoCloseable {
    private static final int PERIOD_MILLIS = 500;

    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(Parallel.daemonThreads("disk-watch"));
    private final Runnable changed;
    private volatile Scene scene;
    private Scene listed = Scene.DEFAULT;
    private List<Path> files = List.of();
    private FileWatch loaded = FileWatch.of(files);
    private FileWatch lastSeen = loaded;

    /** {@code changed} is called on a background thread. */
    @SuppressWarnings("FutureReturnValueIgnored")
    public DiskWatch(Document document, Runnable changed) {
        this.changed = changed;
        scene = document.scene();
        document.watch(() -> scene = document.scene());
        timer.scheduleWithFixedDelay(this::look, 0, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
    }

    private void look() {
        Scene now = scene;
        if (!now.equals(listed)) {
            listed = now;
            List<Path> wanted = Relinker.files(now);
            if (!wanted.equals(files)) {
                files = wanted;
                loaded = FileWatch.of(files);
            }
        }
        FileWatch seen = FileWatch.of(files);
        // A file that is still changing is half written.
        if (!seen.equals(loaded) && seen.equals(lastSeen)) {
            loaded = seen;
            changed.run();
        }
        lastSeen = seen;
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }
}
