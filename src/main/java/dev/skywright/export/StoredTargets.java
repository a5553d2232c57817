package dev.skywright.export;

import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.scene.Scene;
import dev.skywright.scene.settings.ExportTarget;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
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
        Path project = AtomicFiles.folderOf(sceneFile);
        return scene.exports().stream()
                .flatMap(target -> Stream.ofNullable(target.output()))
                .filter(output -> !AtomicFiles.isInside(output, project))
                .toList();
    }

    /** The scene with each output moved into {@code folder} under its own name, except those that {@code stays} accepts. */
    public static Scene movedInto(Scene scene, Path folder, Predicate<Path> stays) {
        return scene.withExports(scene.exports().stream()
                .map(target -> {
                    Path output = target.output();
                    return output == null || stays.test(output)
                            ? target
                            : target.withOutput(folder.resolve(FileNames.name(output)));
                })
                .toList());
    }
}
