package dev.skywright.export;

import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.core.io.Hashes;
import dev.skywright.core.io.InputFile;
import dev.skywright.core.io.PortableNames;
import dev.skywright.core.io.Unreachable;
import dev.skywright.core.io.ZipWriter;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.Relinker;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.layer.CustomShader;
import dev.skywright.scene.stage.SceneObject;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Copies all that a scene reads into one folder or zip. Nothing that is there already is replaced by a copy. */
public final class ProjectCollector {
    private final Path project;
    private final Function<Path, List<Path>> modelFiles;
    /** The original of each file to be written. */
    private final Map<Path, Path> copies = new LinkedHashMap<>();

    // By portable key, since the project may be unpacked on any system.
    private final Map<String, Path> claimed = new HashMap<>();
    private final Map<Path, Path> newPlaces = new HashMap<>();

    private ProjectCollector(Path project, Function<Path, List<Path>> modelFiles) {
        this.project = project.toAbsolutePath().normalize();
        this.modelFiles = modelFiles;
    }

    /**
     * Returns where each copied file now is.
     *
     * @param modelFiles gives a model's own file, with its materials, buffers and textures
     */
    public static Map<Path, Path> intoFolder(
            Scene scene, Path folder, Function<Path, List<Path>> modelFiles, Progress progress) {
        ProjectCollector collector = new ProjectCollector(folder, modelFiles);
        collector.plan(scene, true);
        collector.copyAll(progress);
        return collector.newPlaces;
    }

    /** The zip holds a scene.json, and opens as it is. Returns its number of files. */
    public static int intoZip(Scene scene, Path zip, Function<Path, List<Path>> modelFiles, Progress progress) {
        ProjectCollector collector = new ProjectCollector(zip, modelFiles);
        collector.plan(scene, false);
        Map<String, AtomicFiles.Content> entries = new LinkedHashMap<>();
        entries.put(
                SceneFile.USUAL_NAME,
                SceneFile.content(
                        forSharing(scene, collector.newPlaces, collector.project),
                        collector.project.resolve(SceneFile.USUAL_NAME)));
        collector.copies.forEach((copy, original) -> entries.put(
                collector.project.relativize(copy).toString().replace('\\', '/'), InputFile.of(original)::copyTo));
        ZipWriter.write(zip, entries, progress);
        return entries.size();
    }

    /** The scene with its files at their new places, and with export targets that stay inside the project. */
    public static Scene forSharing(Scene scene, Map<Path, Path> newPlaces, Path project) {
        return StoredTargets.movedInto(
                Relinker.relink(scene, newPlaces), project, output -> output.startsWith(project));
    }

    private void plan(Scene scene, boolean onDisk) {
        List<Path> missing = Relinker.missingFiles(scene);
        missing.forEach(Unreachable::refuse);
        if (!missing.isEmpty()) {
            throw new SkywrightException(
                    missing.get(0),
                    "is missing, so the project was not collected. Relink it, or take it out of the scene.");
        }
        for (Path file : Relinker.files(scene)) {
            boolean model = SceneObject.isModelFile(file);
            List<Path> group = model ? modelFiles.apply(file) : List.of(file);
            if (!onDisk
                    || !group.stream()
                            .allMatch(member -> member.startsWith(project) && AtomicFiles.isInside(member, project))) {
                String folder = CustomShader.isShaderFile(file) ? "shaders" : "images";
                place(file, group, model ? "models/" + FileNames.safe(FileNames.stem(file)) : folder, onDisk);
            }
        }
    }

    /** Files keep their names, since a name can say which face it is. A model's files keep their relative paths. */
    private void place(Path file, List<Path> group, String wanted, boolean onDisk) {
        Path root = commonFolder(file, group);
        // Files that name each other cannot be renamed.
        Function<Path, String> inside = member -> group.size() == 1
                ? PortableNames.of(FileNames.name(member))
                : root.relativize(member).toString();
        for (int number = 1; ; number++) {
            Path home = project.resolve(number == 1 ? wanted : wanted + "-" + number);
            if (group.stream().allMatch(member -> canGo(member, home.resolve(inside.apply(member)), onDisk))) {
                for (Path member : group) {
                    Path copy = home.resolve(inside.apply(member));
                    claimed.put(PortableNames.key(copy.toString()), member);
                    if (!onDisk || !Files.exists(copy)) {
                        copies.put(copy, member);
                    }
                }
                newPlaces.put(file, home.resolve(inside.apply(file)));
                return;
            }
        }
    }

    private boolean canGo(Path original, Path copy, boolean onDisk) {
        return claimed.getOrDefault(PortableNames.key(copy.toString()), original)
                        .equals(original)
                && (!onDisk
                        || !Files.exists(copy, LinkOption.NOFOLLOW_LINKS)
                        || (Files.isRegularFile(copy, LinkOption.NOFOLLOW_LINKS)
                                && Hashes.sha256(copy).equals(Hashes.sha256(original))));
    }

    private static Path commonFolder(Path model, List<Path> group) {
        Path folder = AtomicFiles.folderOf(model);
        for (Path member : group) {
            if (!Objects.equals(member.getRoot(), folder.getRoot())) {
                throw new SkywrightException(
                        model,
                        "reads " + member
                                + " from another drive, so it cannot be collected. Export it with its files beside it.");
            }
            while (!member.startsWith(folder) && folder.getParent() != null) {
                folder = folder.getParent();
            }
        }
        return folder;
    }

    private void copyAll(Progress progress) {
        Path existing = AtomicFiles.nearestExisting(project);
        List<Path> written = new ArrayList<>();
        try {
            copies.forEach((copy, original) -> {
                progress.advance((double) written.size() / copies.size());
                AtomicFiles.write(copy, InputFile.of(original)::copyTo);
                written.add(copy);
            });
            written.clear();
        } finally {
            written.forEach(unfinished -> AtomicFiles.deleteWithEmptyFolders(unfinished, existing));
        }
    }
}
