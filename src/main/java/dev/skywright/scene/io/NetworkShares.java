package dev.skywright.scene.io;

import dev.skywright.core.io.PortableNames;
import dev.skywright.core.io.Unreachable;
import dev.skywright.scene.Scene;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The shares that a scene names. It is read with {@link Unreachable} stand-ins for them, until the user agrees. */
public final class NetworkShares {
    private NetworkShares() {}

    /** The shares that could be followed and are not, each as \\server\share. */
    public static List<String> unfollowed(Scene scene) {
        Set<String> shares = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        paths(scene).forEach(path -> Unreachable.shareOf(path).ifPresent(shares::add));
        return List.copyOf(shares);
    }

    /** The scene with its real paths on each share that is agreed to. */
    public static Scene follow(Scene scene, Predicate<String> agreed) {
        return replace(scene, realPaths(scene, agreed));
    }

    /** The real path of each stand-in on a share that is agreed to. Their servers are contacted. */
    public static Map<Path, Path> realPaths(Scene scene, Predicate<String> agreed) {
        return paths(scene)
                .filter(path -> Unreachable.shareOf(path).filter(agreed).isPresent())
                .distinct()
                .collect(Collectors.toMap(path -> path, path -> followed(path, agreed)));
    }

    /** Replaces the paths of files and of export targets alike. */
    public static Scene replace(Scene scene, Map<Path, Path> real) {
        if (real.isEmpty()) {
            return scene;
        }
        return Relinker.relink(scene, real)
                .withExports(scene.exports().stream()
                        .map(target -> {
                            Path output = target.output();
                            return output == null ? target : target.withOutput(real.getOrDefault(output, output));
                        })
                        .toList());
    }

    /** Accepts the share that a file lies on. A user who opened that file has chosen to contact it. */
    public static Predicate<String> holding(Path file) {
        return Unreachable.shareIn(file.toString()).orElse("")::equalsIgnoreCase;
    }

    static Path followed(Path path, Predicate<String> agreed) {
        if (Unreachable.shareOf(path).filter(agreed).isEmpty()) {
            return path;
        }
        try {
            return PortableNames.find(
                    path.getFileSystem().getPath(Unreachable.describe(path)).normalize());
        } catch (InvalidPathException unspellable) {
            return path;
        }
    }

    private static Stream<Path> paths(Scene scene) {

        return Stream.concat(
                Relinker.files(scene).stream(),
                scene.exports().stream().flatMap(target -> Stream.ofNullable(target.output())));
    }
}
