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
import dev.skywright.export.collect.FileGroup;
import dev.skywright.export.collect.FileKind;
import dev.skywright.export.collect.ModelCopy;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.Relinker;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.stage.SceneObject;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Copies the pictures, models and shaders that a scene reads into one folder or zip. Nothing that is there already is
 * replaced by a copy.
 */
public final class ProjectCollector {
    private final Path project;
    private final Function<Path, List<Path>> modelFiles;
    private final boolean onDisk;
    /** The content of each file to be written. */
    private final Map<Path, InputFile> copies = new LinkedHashMap<>();

    // By portable key, since the project may be unpacked on any system.
    private final Map<String, InputFile> claimed = new HashMap<>();
    private final Map<Path, Path> newPlaces = new HashMap<>();
    private final Set<Path> originals = new TreeSet<>();
    private final Set<Path> leftOut = new TreeSet<>();

    /**
     * What a collection did.
     *
     * @param newPlaces where each copied file of the scene now is
     * @param originals every file that was copied, with those that models name
     * @param leftOut the files that are no picture, model, shader or look-up table
     */
    public record Result(Map<Path, Path> newPlaces, Set<Path> originals, Set<Path> leftOut) {
        /** What the user should check before sharing. {@code home} is the scene's folder, if it has one. */
        public List<String> notes(Optional<Path> home) {
            Stream<String> outside = originals.stream()
                    .filter(file -> home.filter(folder -> AtomicFiles.isInside(file, folder))
                            .isEmpty())
                    .map(file -> "Collected from outside the project: " + AtomicFiles.real(file));
            return Stream.concat(
                            leftOut.stream()
                                    .map(file ->
                                            "Left out, because it is not a picture, model, shader or look-up table: "
                                                    + file),
                            outside.distinct())
                    .toList();
        }
    }

    private ProjectCollector(Scene scene, Path project, Function<Path, List<Path>> modelFiles, boolean onDisk) {
        this.project = project.toAbsolutePath().normalize();
        this.modelFiles = modelFiles;
        this.onDisk = onDisk;
        plan(scene);
    }

    /**
     * Copies the files that are not in the folder yet, and writes no scene.
     *
     * @param modelFiles loads a model and gives the files that this read, or throws
     */
    public static Result intoFolder(
            Scene scene, Path folder, Function<Path, List<Path>> modelFiles, Progress progress) {
        ProjectCollector collector = new ProjectCollector(scene, folder, modelFiles, true);
        collector.copyAll(progress);
        return collector.result();
    }

    /** As {@link #intoFolder}, with a scene.json that reads the copies. */
    public static Result intoNewProject(
            Scene scene, Path folder, Function<Path, List<Path>> modelFiles, Progress progress) {
        ProjectCollector collector = new ProjectCollector(scene, folder, modelFiles, true);
        Path file = collector.project.resolve(SceneFile.USUAL_NAME);
        collector.requireUnread(file, scene);
        AtomicFiles.Content shared = collector.sharedScene(scene);
        collector.copyAll(progress);
        AtomicFiles.write(file, shared);
        return collector.result();
    }

    /** The zip holds a scene.json, and opens as it is. */
    public static Result intoZip(Scene scene, Path zip, Function<Path, List<Path>> modelFiles, Progress progress) {
        ProjectCollector collector = new ProjectCollector(scene, zip, modelFiles, false);
        collector.requireUnread(zip, scene);
        Map<String, AtomicFiles.Content> entries = new LinkedHashMap<>();
        entries.put(SceneFile.USUAL_NAME, collector.sharedScene(scene));
        collector.copies.forEach((copy, content) ->
                entries.put(collector.project.relativize(copy).toString().replace('\\', '/'), content::copyTo));
        ZipWriter.write(zip, entries, progress);
        return collector.result();
    }

    /** Refuses an output that is one of these files, or the zip that holds one. */
    public static void requireUnread(Path output, Stream<Path> read) {
        if (Files.isRegularFile(output) && read.anyMatch(file -> AtomicFiles.isInside(file, output))) {
            throw new SkywrightException(
                    output, "is read to collect the project, so it cannot be replaced. Choose another place.");
        }
    }

    private void requireUnread(Path output, Scene scene) {
        requireUnread(
                output, Stream.of(Relinker.files(scene), originals, leftOut).flatMap(Collection::stream));
    }

    private Result result() {
        return new Result(newPlaces, originals, leftOut);
    }

    /** The scene's file for others, in which no path leads out of the project. */
    private AtomicFiles.Content sharedScene(Scene scene) {
        Scene relinked = Relinker.mapFiles(
                SceneFile.withoutAutosaveKeys(scene),
                file -> newPlaces.getOrDefault(
                        file,
                        leftOut.contains(file) ? project.resolve("left-out").resolve(FileNames.name(file)) : file));
        return SceneFile.content(
                StoredTargets.movedInto(relinked, project, output -> output.startsWith(project)),
                project.resolve(SceneFile.USUAL_NAME));
    }

    private void plan(Scene scene) {
        List<Path> missing = Relinker.missingFiles(scene);
        missing.forEach(Unreachable::refuse);
        if (!missing.isEmpty()) {
            throw new SkywrightException(
                    missing.get(0),
                    "is missing, so the project was not collected. Relink it, or take it out of the scene.");
        }
        List<Path> shown = Relinker.files(scene.withSky(
                        scene.sky().withLayers(scene.sky().visibleLayers()))
                .withObjects(
                        scene.objects().stream().filter(SceneObject::visible).toList()));
        for (Path file : Relinker.files(scene)) {
            if (FileKind.PICTURE.matches(file)) {
                place(file, FileGroup.of(file), "images");
            } else if (SceneObject.isModelFile(file)) {
                placeModel(file, shown.contains(file));
            } else if (FileKind.SHADER.matches(file)) {
                place(file, FileGroup.of(file), "shaders");
            } else if (FileKind.LUT.matches(file)) {
                place(file, FileGroup.of(file), "luts");
            } else if (shown.contains(file)) {
                throw new SkywrightException(
                        file,
                        "is not a picture, model, shader or look-up table, so the project was not collected. Take it out of the scene.");
            } else {
                leftOut.add(file);
            }
        }
    }

    private void placeModel(Path model, boolean shown) {
        try {
            place(
                    model,
                    ModelCopy.of(model, modelFiles.apply(model)),
                    "models/" + FileNames.safe(FileNames.stem(model)));
        } catch (SkywrightException noModel) {
            if (shown) {
                throw noModel;
            }
            leftOut.add(model);
        }
    }

    private void place(Path file, FileGroup group, String wanted) {
        leftOut.addAll(group.leftOut());
        if (onDisk
                && group.relative()
                && Stream.concat(group.originals().stream(), group.leftOut().stream())
                        .allMatch(member -> member.startsWith(project) && AtomicFiles.isInside(member, project))) {
            return;
        }
        Path home = Stream.iterate(1, number -> number + 1)
                .map(number -> project.resolve(number == 1 ? wanted : wanted + "-" + number))
                .filter(folder -> group.copies().entrySet().stream()
                        .allMatch(copy -> canGo(copy.getValue(), folder.resolve(copy.getKey()))))
                .findFirst()
                .orElseThrow();
        group.copies().forEach((name, content) -> {
            Path copy = home.resolve(name);
            claimed.put(PortableNames.key(copy.toString()), content);
            if (!onDisk || !Files.exists(copy)) {
                copies.put(copy, content);
            }
        });
        originals.addAll(group.originals());
        newPlaces.put(file, home.resolve(group.name()));
    }

    private boolean canGo(InputFile content, Path copy) {
        return claimed.getOrDefault(PortableNames.key(copy.toString()), content).equals(content)
                && (!onDisk
                        || !Files.exists(copy, LinkOption.NOFOLLOW_LINKS)
                        || (Files.isRegularFile(copy, LinkOption.NOFOLLOW_LINKS)
                                && Hashes.sha256(copy).equals(Hashes.sha256(content))));
    }

    private void copyAll(Progress progress) {
        Path existing = AtomicFiles.nearestExisting(project);
        List<Path> written = new ArrayList<>();
        try {
            copies.forEach((copy, content) -> {
                progress.advance((double) written.size() / copies.size());
                AtomicFiles.write(copy, content::copyTo);
                written.add(copy);
            });
            written.clear();
        } finally {
            written.forEach(unfinished -> AtomicFiles.deleteWithEmptyFolders(unfinished, existing));
        }
    }
}
