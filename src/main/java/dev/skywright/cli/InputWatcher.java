package dev.skywright.cli;

import dev.skywright.bundle.ManifestFile;
import dev.skywright.core.Progress;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileWatch;
import dev.skywright.importer.Inputs;
import dev.skywright.scene.io.SceneFile;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Tells {@code --watch} when a file that the job reads has changed. What the job itself writes does not count. */
final class InputWatcher {
    private static final Duration POLL_INTERVAL = Duration.ofMillis(250);

    private final List<Path> inputs;
    private final Set<Path> outputs = new HashSet<>();
    private List<Path> watched;
    private FileWatch baseline;

    InputWatcher(List<Path> inputs) {
        this.inputs =
                inputs.stream().map(input -> input.toAbsolutePath().normalize()).toList();
        watched = this.inputs;
        baseline = FileWatch.of(watched);
    }

    /** Watches these files besides the inputs. If something changed while they were found, the job runs again first. */
    void watchAlso(List<Path> files) {
        if (!hasChanged()) {
            watched = Stream.concat(inputs.stream(), files.stream()).toList();
            baseline = FileWatch.of(watched);
        }
    }

    void ignore(List<Path> written) {
        written.forEach(file -> outputs.add(AtomicFiles.real(file)));
    }

    boolean hasChanged() {
        return !current().equals(baseline.only(this::matters));
    }

    /** Waits until something has changed and then stayed the same for one interval, so that its save is over. */
    void awaitChange(Progress progress) {
        FileWatch previous;
        do {
            previous = current();
            LockSupport.parkNanos(POLL_INTERVAL.toNanos());
            progress.checkCancelled();
        } while (!hasChanged() || !current().equals(previous));
        baseline = FileWatch.of(watched);
    }

    private FileWatch current() {
        return FileWatch.of(watched).only(this::matters);
    }

    /** In an input folder, only what could become part of the sky matters: not a log, for example. */
    private boolean matters(Path file) {
        boolean readable = watched.stream().anyMatch(path -> path.startsWith(file))
                || Inputs.mayBePartOfSky(file)
                || file.endsWith(SceneFile.USUAL_NAME)
                || file.endsWith(ManifestFile.NAME);
        return readable && !outputs.contains(AtomicFiles.real(file));
    }
}
