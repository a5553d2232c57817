package dev.skywright.core.io;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The state of some files, and of the files directly in some folders. Comparing two works on network drives and
 * through a paint program's save by rename, where change events do not.
 */
public record FileWatch(Map<Path, String> stamps) {
    public static FileWatch of(Collection<Path> paths) {
        Map<Path, String> stamps = new HashMap<>();
        paths.stream()
                .map(FileWatch::holder)
                .flatMap(file -> file.isDirectory() ? contents(file) : Stream.of(file))
                .forEach(file -> stamps.put(
                        file.toPath().toAbsolutePath().normalize(), file.length() + " " + file.lastModified()));
        return new FileWatch(stamps);
    }

    /** The state of only those files whose absolute path is accepted. */
    public FileWatch only(Predicate<Path> wanted) {
        Map<Path, String> kept = new HashMap<>(stamps);
        kept.keySet().removeIf(wanted.negate());
        return new FileWatch(kept);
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
