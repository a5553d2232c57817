package dev.skywright.importer;

import dev.skywright.bundle.ManifestFile;
import dev.skywright.bundle.Names;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.core.io.InputFile;
import dev.skywright.core.io.PointerFiles;
import dev.skywright.core.io.SystemClutter;
import dev.skywright.core.io.Zips;
import dev.skywright.cube.Face;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.importer.names.FaceNames;
import dev.skywright.importer.pack.GamePack;
import dev.skywright.importer.project.Declarations;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.layer.CustomShader;
import dev.skywright.source.SourceFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns the paths that a user gave into the files to consider. */
public final class Inputs {
    /** A file with one of these endings is meant as an image, so it gets an error and is not passed over. */
    private static final Set<String> IMAGE_EXTENSIONS = Set.copyOf(FileFormat.imageExtensions());

    private static final Pattern HIDDEN = Pattern.compile("(^|[/\\\\])\\.");
    private static final Pattern LIGHTING_MAP =
            Pattern.compile("(^|[/\\\\])" + Names.ANY_LIGHTING + "[/\\\\](specular|irradiance|sunless|brdf_lut)[._]");
    private static final int DEEPEST_FOLDER = 10;
    private static final int MAX_FILES = 50_000;

    /** Among more files than this, one whose extension is not an image's is not opened to see. */
    private static final int MOST_TO_SNIFF = 200;

    private Inputs() {}

    /** Whether the file stands for other files, as a zip, a bundle's manifest and a project's material do. */
    public static boolean leadsToOthers(Path file) {
        return Declarations.mayDeclare(file) || file.endsWith(ManifestFile.NAME) || Zips.isZip(file);
    }

    /** Whether a file's name is that of a picture, or of a project's file that may declare a sky. */
    public static boolean mayBePartOfSky(Path file) {
        return IMAGE_EXTENSIONS.contains(FileNames.extension(file)) || Declarations.mayDeclare(file);
    }

    /** The scene file that the inputs mean: one JSON file, or a folder with a scene.json. */
    public static Optional<Path> sceneFile(List<Path> inputs) {
        if (inputs.size() != 1) {
            return Optional.empty();
        }
        Path input = inputs.get(0).toAbsolutePath().normalize();
        if (Files.isDirectory(input) || Zips.isZip(input)) {
            return Optional.of(input.resolve(SceneFile.USUAL_NAME)).filter(InputFile::exists);
        }
        if (input.endsWith(ManifestFile.NAME) && !BundleReader.read(input).isEmpty()) {
            return Optional.empty();
        }
        if (CustomShader.isShaderFile(input)) {
            return Optional.empty();
        }
        boolean named = FileNames.extension(input).equals("json");
        boolean scene = named || (!mayBePartOfSky(input) && SceneFile.looksLikeScene(input));
        return scene ? Optional.of(input) : Optional.empty();
    }

    /** The inputs, with the scene file or the manifest and pictures that a folder among them stands for. */
    public static List<Path> filesNamedBy(List<Path> inputs) {
        List<Path> files = new ArrayList<>(inputs);
        try {
            Optional<Path> scene = sceneFile(inputs);
            scene.ifPresent(files::add);
            for (FoundSky bundle :
                    scene.isEmpty() && inputs.size() == 1 ? BundleReader.read(inputs.get(0)) : List.<FoundSky>of()) {
                files.add(inputs.get(0).resolve(ManifestFile.NAME));
                files.addAll(bundle.source().files());
            }
        } catch (SkywrightException ignored) {
            // Opening the inputs reports it.
        }
        return files;
    }

    /** The image files, in the order given, with each folder's in the order of their names. */
    static List<Path> images(List<Path> inputs) {
        List<Path> images = new ArrayList<>();
        for (Path given : inputs) {
            Path input = given.toAbsolutePath().normalize();
            if (Files.isDirectory(input)) {
                images.addAll(imagesIn(input));
            } else if (Zips.isZip(input)) {
                images.addAll(imagesInZip(input));
            } else if (inputs.size() == 1 || isImage(input)) {
                images.add(InputFile.of(input).path());
            }
        }
        if (images.isEmpty()) {
            inputs.forEach(input ->
                    PointerFiles.refuseAny(Files.isDirectory(input) ? filesIn(input, DEEPEST_FOLDER) : List.of(input)));
            throw new SkywrightException(
                    inputs.get(0),
                    (inputs.size() == 1 ? "holds no images." : "none of these files is an image.")
                            + " Give six faces, a cross, a panorama or a scene file.");
        }
        return images;
    }

    private static List<Path> imagesInZip(Path zip) {
        List<Path> files = Zips.list(zip);
        List<Path> images = topmostImages(zip, files);
        List<Path> inner = files.stream()
                .filter(file -> GamePack.EXTENSIONS.contains(FileNames.extension(file)))
                .toList();
        if (!inner.isEmpty() && mayAllBePreviews(images)) {
            throw new SkywrightException(
                    zip,
                    "holds only other archives, such as " + FileNames.name(inner.get(0))
                            + ". Unpack it, and give the one with the sky.");
        }
        return images;
    }

    private static List<Path> imagesIn(Path folder) {
        List<Path> own = topmostImages(folder, filesIn(folder, 1));
        return mayAllBePreviews(own) ? topmostImages(folder, filesIn(folder, DEEPEST_FOLDER)) : own;
    }

    /** The images in a folder and its subfolders, but for exported bundles. Empty if they cannot all be listed. */
    static List<Path> imagesBelow(Path folder) {
        try {
            List<Path> files = filesIn(folder, DEEPEST_FOLDER);
            List<Path> bundles = files.stream()
                    .filter(file -> file.endsWith(ManifestFile.NAME))
                    .map(AtomicFiles::folderOf)
                    .filter(BundleReader::isBundle)
                    .toList();
            return topmostImages(folder, files).stream()
                    .filter(file -> bundles.stream().noneMatch(file::startsWith))
                    .toList();
        } catch (SkywrightException tooManyOrUnreadable) {
            return List.of();
        }
    }

    private static boolean mayAllBePreviews(List<Path> images) {
        return images.stream().allMatch(Previews::isSuspect)
                && FaceNames.find(images).stream().allMatch(set -> set.files().size() < Face.ALL.size() - 1);
    }

    private static List<Path> filesIn(Path folder, int depth) {
        // The dot makes the walk enter a folder that is itself a symbolic link.
        try (Stream<Path> entries = Files.walk(folder.resolve("."), depth)) {
            List<Path> files = entries.map(Path::normalize)
                    .filter(file -> !isHidden(folder, file) && Files.isRegularFile(file))
                    .limit(MAX_FILES + 1)
                    .sorted()
                    .toList();
            if (files.size() > MAX_FILES) {
                throw new SkywrightException(
                        folder,
                        "holds more than " + MAX_FILES
                                + " files, too many to search. Give the sky's own folder or its files.");
            }
            return files;
        } catch (IOException failure) {
            throw SkywrightException.cannotRead(folder, failure);
        } catch (UncheckedIOException failure) {
            throw SkywrightException.cannotRead(folder, Objects.requireNonNull(failure.getCause()));
        }
    }

    /** The images among some files, without hidden ones, system clutter and a bundle's lighting maps. */
    private static List<Path> topmostImages(Path root, List<Path> files) {
        return files.stream()
                .filter(file -> !isHidden(root, file))
                .filter(file -> files.size() <= MOST_TO_SNIFF || mayBeImageByName(file))
                .filter(Inputs::isImage)
                .toList();
    }

    private static boolean mayBeImageByName(Path file) {
        String extension = FileNames.extension(file);
        return IMAGE_EXTENSIONS.contains(extension) || extension.isEmpty() || extension.equals("env");
    }

    static boolean isHidden(Path root, Path file) {
        String path = root.relativize(file).toString();
        return HIDDEN.matcher(path).find() || LIGHTING_MAP.matcher(path).find() || SystemClutter.matches(path);
    }

    static boolean isLightingMap(Path file) {
        return LIGHTING_MAP
                .matcher(FileNames.name(AtomicFiles.folderOf(file)) + "/" + FileNames.name(file))
                .find();
    }

    static boolean isImage(Path file) {
        return IMAGE_EXTENSIONS.contains(FileNames.extension(file)) || SourceFiles.recognises(file);
    }
}
