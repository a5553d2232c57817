package dev.skywright.export;

import dev.skywright.core.AtomicFiles;
import dev.skywright.scene.ExportTarget;
import dev.skywright.scene.Scene;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The export targets that a scene holds. A scene may be someone else's, so where they lead is checked. */
public final class StoredTargets {
    private StoredTargets() {}

    public static List<ExportTarget> of(Scene scene) {
        return scene.exports().stream()
                .filter(target -> target.output() != null)
                .toList();
    }

    /** The outputs that lie outside the scene file's folder, also by way of a symbolic link. */
    public static List<Path> outsideProject(Scene scene, Path sceneFile) {
        Path project = real(AtomicFiles.folderOf(sceneFile));
        return scene.exports().stream()
                .flatMap(target -> Stream.ofNullable(target.output()))
                .filter(output -> !real(output).startsWith(project))
                .toList();
    }

    private static Path real(Path path) {
        Path existing = AtomicFiles.nearestExisting(path);
        try {
            return existing.toRealPath().resolve(existing.relativize(path));
        } catch (IOException unreadable) {
            return path;
        }
    }
}
