package dev.skywright.importer;

import dev.skywright.core.FileNames;
import dev.skywright.core.InputFile;
import dev.skywright.core.SkywrightException;
import dev.skywright.format.SourceFiles;
import dev.skywright.scene.SceneFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Turns the paths that a user gave into the files to consider. */
public final class Inputs {
    /** A file with one of these endings is meant as an image, so it gets an error and is not passed over. */
    public static final Set<String> IMAGE_EXTENSIONS = Set.of("png", "jpg", "jpeg", "tga", "bmp", "hdr");

    private Inputs() {}

    /** The scene file that the inputs mean: one JSON file, or a folder with a scene.json. */
    public static Optional<Path> sceneFile(List<Path> inputs) {
        if (inputs.size() != 1) {
            return Optional.empty();
        }
        Path input = inputs.get(0).toAbsolutePath().normalize();
        if (Files.isDirectory(input)) {
            return Optional.of(input.resolve("scene.json")).filter(InputFile::exists);
        }
        boolean named = FileNames.extension(input).equals("json");
        boolean scene =
                named || !IMAGE_EXTENSIONS.contains(FileNames.extension(input)) && SceneFile.looksLikeScene(input);
        return scene ? Optional.of(input) : Optional.empty();
    }

    /** The image files, in the order given, with each folder's in the order of their names. */
    static List<Path> images(List<Path> inputs) {
        List<Path> images = new ArrayList<>();
        for (Path given : inputs) {
            Path input = given.toAbsolutePath().normalize();
            if (Files.isDirectory(input)) {
                images.addAll(imagesIn(input));
            } else if (inputs.size() == 1 || isImage(input)) {
                images.add(InputFile.of(input).path());
            }
        }
        if (images.isEmpty()) {
            throw new SkywrightException(
                    inputs.get(0),
                    (inputs.size() == 1 ? "this folder holds no images." : "none of these files is an image.")
                            + " Give six faces, a cross, a panorama or a scene file.");
        }
        return images;
    }

    private static List<Path> imagesIn(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !FileNames.name(entry).startsWith("."))
                    .filter(entry -> Files.isRegularFile(entry) && isImage(entry))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw SkywrightException.cannotRead(folder, failure);
        }
    }

    private static boolean isImage(Path file) {
        return IMAGE_EXTENSIONS.contains(FileNames.extension(file)) || SourceFiles.recognises(file);
    }
}
