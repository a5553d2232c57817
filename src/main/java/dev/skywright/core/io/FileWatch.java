package dev.skywright.core.io;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The state of some files, and of the files directly in some folders. Comparing two works on network drives and
 * through a paint program's save by rename, where change events do not.
 */
public record FileWatch(List<String> stamps) {
    public static FileWatch of(Collection<Path> paths) {
        return new FileWatch(paths.stream()
                .map(FileWatch::holder)
                .flatMap(file -> file.isDirectory() ? contents(file) : Stream.of(file))
                .map(file -> file + " " + file.length() + " " + file.lastModified())
                .sorted()
                .toList());
    }

    /** The zip that a path leads through, or else the path. Nothing is opened, so nothing can fail. */
    private static File holder(Path path) {
        File existing = AtomicFiles.nearestExisting(path).toFile();
        return existing.isFile() ? existing : path.toFile();
    }

    private static Stream<File> contents(File folder) {
        return Arrays.stream(Objects.requireNonNullElse(
                folder.listFiles(file -> file.isFile() && !file.getName().startsWith(".")), new File[0]));
    }
}
