package dev.skywright.importer;

import dev.skywright.core.AtomicFiles;
import dev.skywright.core.FileNames;
import dev.skywright.core.InputFile;
import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.cube.Face;
import dev.skywright.format.FaceNames;
import dev.skywright.format.Grid;
import dev.skywright.format.Layout;
import dev.skywright.format.SourceFiles;
import dev.skywright.image.Image;
import dev.skywright.scene.FaceImage;
import dev.skywright.scene.ImageSource;
import dev.skywright.scene.Panorama;
import dev.skywright.scene.Scene;
import dev.skywright.scene.SceneFile;
import dev.skywright.scene.SceneObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Opens any input. Every image of a sky is decoded here, so a bad one fails before a scene is changed. */
public final class Importer {
    private final SourceFiles sources;

    public Importer(SourceFiles sources) {
        this.sources = sources;
    }

    /** Models among the inputs become objects under the sky. */
    public Opened open(List<Path> inputs, Progress progress) {
        List<Path> others =
                inputs.stream().filter(input -> !SceneObject.isModelFile(input)).toList();
        Opened opened = others.isEmpty()
                ? new Opened(Scene.DEFAULT, "model", List.of("There are only models, and no sky."), List.of())
                : openSky(others, progress);
        Stream<SceneObject> models = inputs.stream()
                .filter(SceneObject::isModelFile)
                .map(model -> SceneObject.of(
                        InputFile.of(model.toAbsolutePath().normalize()).path()));
        Scene scene = opened.scene()
                .withObjects(
                        Stream.concat(opened.scene().objects().stream(), models).toList());
        return new Opened(scene, opened.layout(), opened.reasons(), opened.warnings());
    }

    private Opened openSky(List<Path> inputs, Progress progress) {
        Optional<Path> sceneFile = Inputs.sceneFile(inputs);
        if (sceneFile.isEmpty()) {
            return Opened.of(findSky(inputs, progress));
        }
        List<String> warnings = new ArrayList<>();
        Scene scene = SceneFile.read(sceneFile.get(), warnings::add);
        return new Opened(scene, "scene", List.of("The file is a Skywright scene."), warnings);
    }

    public FoundSky findSky(List<Path> inputs, Progress progress) {
        List<Path> images = Inputs.images(inputs);
        if (images.size() == 1) {
            Path file = images.get(0);
            return wholeSkyIn(file)
                    .orElseThrow(() -> new SkywrightException(
                            file,
                            "a " + sources.read(file).image().dimensions() + " image is not a whole sky."
                                    + " Give six faces, a 4:3 cross or a 2:1 panorama."));
        }
        List<FaceNames.FaceSet> sets = FaceNames.find(images);
        String folder = FileNames.name(AtomicFiles.folderOf(images.get(0)));
        ImageSource source = ImageSource.DEFAULT;
        if (!sets.isEmpty()) {
            FaceNames.FaceSet set = sets.get(0);
            for (Map.Entry<Integer, Path> file : set.files().entrySet()) {
                source = source.withSlot(set.family().slots().get(file.getKey()), FaceImage.of(file.getValue()));
            }
            String reason = "The files have " + set.family().name() + ".";
            return checked(set.stem().isEmpty() ? folder : set.stem(), Layout.FACES, source, reason, progress);
        }
        if (images.size() != 6) {
            throw new SkywrightException(
                    inputs.get(0),
                    "the names of these " + images.size() + " images say nothing of faces."
                            + " Name them px, nx, py, ny, pz and nz, or give exactly six in that order.");
        }
        for (Face face : Face.ALL) {
            source = source.withFace(face, FaceImage.of(images.get(face.ordinal())));
        }
        String reason = "The names say nothing, so the files were taken in the order px nx py ny pz nz.";
        return checked(folder, Layout.FACES, source, reason, progress);
    }

    /** The sky that one picture holds, if its shape is that of a whole sky. */
    public Optional<FoundSky> wholeSkyIn(Path file) {
        Image image = sources.read(file).image();
        String reason = "The image is " + image.dimensions() + ", the shape of a ";
        if (hasShape(image, 2, 1)) {
            ImageSource source = new ImageSource(new Panorama(file), Map.of());
            return Optional.of(
                    checked(FileNames.stem(file), Layout.EQUIRECT, source, reason + "panorama.", Progress.NONE));
        }
        for (Layout layout : Layout.values()) {
            Grid grid = layout.grid().orElse(null);
            if (grid != null && hasShape(image, grid.columns(), grid.rows())) {
                ImageSource source = ImageSource.of(grid, file);
                return Optional.of(
                        checked(FileNames.stem(file), layout, source, reason + layout.key() + ".", Progress.NONE));
            }
        }
        return Optional.empty();
    }

    private static boolean hasShape(Image image, int columns, int rows) {
        return Math.abs((double) image.width() * rows / columns / image.height() - 1) < 0.02;
    }

    private FoundSky checked(String name, Layout layout, ImageSource source, String reason, Progress progress) {
        Parallel.map(source.files(), progress, sources::read);
        return new FoundSky(name, layout.key(), source, List.of(reason), SourceCheck.warnings(source, sources));
    }
}
