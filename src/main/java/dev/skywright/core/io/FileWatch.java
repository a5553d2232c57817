package dev.skywright.core.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
                .flatMap(file -> Files.isDirectory(file) ? contents(file).stream() : Stream.of(file))
                .forEach(file -> stamps.put(file.toAbsolutePath().normalize(), stamp(file)));
        return new FileWatch(stamps);
    }

    /** The state of only those files whose absolute path is accepted. */
    public FileWatch only(Predicate<Path> wanted) {
        Map<Path, String> kept = new HashMap<>(stamps);
        kept.keySet().removeIf(wanted.negate());
        return new FileWatch(kept);
    }

    /** The zip that a path leads through, or else the path. Nothing is opened, so nothing can fail. */
    private static Path holder(Path path) {
        Path existing = AtomicFiles.nearestExisting(path);
        return Files.isRegularFile(existing) ? existing : path;
    }

    private static List<Path> contents(Path folder) {
        return Folders.list(folder).stream()
                .filter(file ->
                        Files.isRegularFile(file) && !FileNames.name(file).startsWith("."))
                .toList();
    }

    private static String stamp(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.size() + " " + attributes.lastModifiedTime().toMillis();
        } catch (IOException missing) {
            return "";
        }
    }
}
