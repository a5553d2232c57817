package dev.skywright.editor.safe;

import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.core.io.TemporaryFiles;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/**
 * A file in the state folder that lasts as long as the editor's process. Java deletes it at any orderly end, so one
 * whose process is gone tells of a crash.
 */
public final class RunMarker {
    private static final String PREFIX = "running-";
    private static final String STARTING = "starting";

    /** How the editor last ended, from the best to the worst. */
    public enum LastRun {
        CLOSED,
        CRASHED,
        /** Before its view first came to rest, so perhaps before any offer could be taken. */
        CRASHED_WHILE_STARTING
    }

    private final Path file;
    private final LastRun lastRun;

    /** Takes note of the markers that crashes have left, removes them, and writes this process's. */
    public RunMarker(Path stateFolder) {
        File[] markers = stateFolder.toFile().listFiles((folder, name) -> name.matches(PREFIX + "\\d{1,10}"));
        LastRun worst = LastRun.CLOSED;
        for (File marker : Objects.requireNonNullElse(markers, new File[0])) {
            LastRun ending = take(marker.toPath());
            worst = ending.compareTo(worst) > 0 ? ending : worst;
        }
        lastRun = worst;
        file = stateFolder.resolve(PREFIX + ProcessHandle.current().pid());
        file.toFile().deleteOnExit();
        write(STARTING);
    }

    private static LastRun take(Path marker) {
        try {
            long pid = Long.parseLong(FileNames.name(marker).substring(PREFIX.length()));
            // In a container, every run may have the same id.
            if (pid != ProcessHandle.current().pid() && !TemporaryFiles.isOrphan(marker, pid)) {
                return LastRun.CLOSED;
            }
            boolean starting =
                    Files.readString(marker, StandardCharsets.ISO_8859_1).equals(STARTING);
            Files.delete(marker);
            return starting ? LastRun.CRASHED_WHILE_STARTING : LastRun.CRASHED;
        } catch (IOException takenByAnother) {
            return LastRun.CLOSED;
        }
    }

    public LastRun lastRun() {
        return lastRun;
    }

    public void started() {
        write("started");
    }

    private void write(String stage) {
        try {
            Files.createDirectories(AtomicFiles.folderOf(file));
            Files.writeString(file, stage);
        } catch (IOException unwritable) {
            // The editor works without a marker, and its preferences report a folder that cannot be written.
        }
    }
}
