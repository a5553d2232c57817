package dev.skywright.editor.model;

import dev.skywright.bundle.Manifest;
import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.core.io.Zips;
import dev.skywright.cube.Face;
import dev.skywright.cube.Slot;
import dev.skywright.editor.model.Notices.Level;
import dev.skywright.editor.model.Notices.Offer;
import dev.skywright.image.Image;
import dev.skywright.image.codec.PngEncoder;
import dev.skywright.image.codec.SourceFile;
import dev.skywright.importer.FoundSky;
import dev.skywright.importer.ImportOptions;
import dev.skywright.importer.Importer;
import dev.skywright.importer.Inputs;
import dev.skywright.importer.SeveralSkies;
import dev.skywright.importer.SourceCheck;
import dev.skywright.importer.names.FaceNames;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.scene.picture.Fit;
import dev.skywright.scene.stage.SceneObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes dropped, pasted and chosen files. They are decoded first, so bad ones leave the scene untouched. */
public final class ImportActions {
    private static final String TOPIC = "import";

    private final Session session;
    private final FileActions files;
    private final SceneActions edits;
    private final WholeSkies wholeSkies;

    public ImportActions(Session session, FileActions files, SceneActions edits) {
        this.edits = edits;
        this.session = session;
        this.files = files;
        wholeSkies = new WholeSkies(session, TOPIC);
    }

    public void chooseAndImport() {
        List<Path> chosen = session.choosers().openFiles("Import faces, a cross or a panorama");
        if (!chosen.isEmpty()) {
            take(chosen, null);
        }
    }

    public void chooseFolderAndImport() {
        session.choosers().folder("Import a folder of faces").ifPresent(folder -> take(List.of(folder), null));
    }

    public void chooseModel() {
        session.choosers()
                .openFile("Add an OBJ, glTF or GLB model")
                .ifPresent(file -> start("Reading " + FileNames.name(file), progress -> readModels(List.of(file))));
    }

    public void chooseForFace(Face face) {
        session.choosers().openFile("Choose an image for " + face.label()).ifPresent(file -> putOnFace(file, face));
    }

    /** {@code under} is the face that the files were dropped on; a single image that is no whole sky goes there. */
    public void take(List<Path> given, @Nullable Face under) {
        take(given, under, ImportOptions.DETECT);
    }

    public void take(List<Path> given, @Nullable Face under, ImportOptions options) {
        List<Path> paths =
                given.stream().map(path -> path.toAbsolutePath().normalize()).toList();
        String what = paths.size() == 1 ? FileNames.name(paths.get(0)) : paths.size() + " files";
        start("Reading " + what, progress -> read(paths, under, options, progress));
    }

    public void takePixels(Supplier<Image> pixels, Face under) {
        start("Pasting an image", progress -> {
            Path file = session.newUnsavedImage("pasted", "png");
            AtomicFiles.write(file, out -> PngEncoder.write(pixels.get(), out, progress));
            return read(List.of(file), under, ImportOptions.DETECT, progress);
        });
    }

    private void putOnFace(Path file, Face face) {
        start("Reading " + FileNames.name(file), progress -> readFaces(Map.of(face, FaceImage.of(file)), progress));
    }

    /** {@code read} runs in the background and returns the edit to make. */
    private void start(String label, Function<Progress, Runnable> read) {
        session.jobs()
                .start(
                        label,
                        progress -> {
                            Runnable edit = read.apply(progress);
                            progress.advance(1);
                            return edit;
                        },
                        edit -> {
                            session.notices().withdraw("error");
                            session.notices().withdraw(TOPIC);
                            edit.run();
                        });
    }

    private Runnable read(List<Path> paths, @Nullable Face under, ImportOptions options, Progress progress) {
        List<Path> models = paths.stream().filter(SceneObject::isModelFile).toList();
        if (!models.isEmpty()) {
            // Whatever came with them is taken for their materials and textures.
            return readModels(models);
        }
        Optional<Path> scene = Inputs.sceneFile(paths);
        if (scene.isPresent()) {
            return () -> files.open(scene.get());
        }
        Importer importer = new Importer(session.sources(), options);
        Path first = paths.get(0);
        boolean looseFiles = options.equals(ImportOptions.DETECT)
                && paths.stream()
                        .allMatch(path ->
                                Files.isRegularFile(path) && !Zips.isZip(path) && !path.endsWith(Manifest.FILE));
        if (looseFiles && paths.size() == 1 && under != null) {
            return readOne(first, under, importer.wholeSkyIn(first), progress);
        }
        Optional<FaceNames.FaceSet> some =
                looseFiles && paths.size() < 5 ? FaceNames.findLoosely(paths) : Optional.empty();
        if (some.isPresent() && (paths.size() > 1 || importer.wholeSkyIn(first).isEmpty())) {
            return readFaces(named(some.get()), progress);
        }
        try {
            FoundSky sky = importer.findSky(paths, progress);
            List<FaceImage> stretched = SourceCheck.stretched(sky.source(), session.sources());
            return () -> wholeSkies.show(sky, fitOffers(stretched));
        } catch (SeveralSkies several) {
            return () -> askWhich(several.names(), paths, options);
        }
    }

    /** A square picture is far more often a face than a whole sky, and any other shape the reverse. */
    private Runnable readOne(Path file, Face under, Optional<FoundSky> whole, Progress progress) {
        SourceFile content = session.sources().read(file);
        if (whole.isPresent()
                && (content.isCube()
                        || content.image().width() != content.image().height())) {
            Offer asFace = new Offer("Use as " + under.side() + " face only", () -> session.document()
                    .instead(WholeSkies.VERB, () -> putOnFace(file, under)));
            return () -> wholeSkies.show(whole.get(), asFace);
        }
        Runnable put = readFaces(Map.of(under, FaceImage.of(file)), progress);
        return () -> {
            put.run();
            whole.ifPresent(sky -> session.notices()
                    .post(
                            TOPIC,
                            Level.SUCCESS,
                            FileNames.name(file) + " could also be a whole sky. "
                                    + sky.reasons().get(0),
                            new Offer("Use as the whole sky", () -> session.document()
                                    .instead("Set ", () -> wholeSkies.show(sky)))));
        };
    }

    private void askWhich(List<String> names, List<Path> paths, ImportOptions options) {
        List<Offer> choices = IntStream.range(0, names.size())
                .mapToObj(index -> new Offer(
                        names.get(index),
                        () -> take(
                                paths,
                                null,
                                new ImportOptions(options.from(), options.arrange(), Integer.toString(index + 1)))))
                .toList();
        session.ask(new Question("Which sky?", "These files hold " + names.size() + " skies.", choices));
    }

    private Runnable readModels(List<Path> models) {
        List<SceneObject> objects = models.stream().map(SceneObject::of).toList();
        session.assets().require(objects);
        return () -> objects.forEach(edits::addAhead);
    }

    private static Map<Face, FaceImage> named(FaceNames.FaceSet set) {
        ImageSource source = ImageSource.DEFAULT;
        for (Map.Entry<Integer, Path> file : set.files().entrySet()) {
            Slot slot = set.family().readings().get(0).slots().get(file.getKey());
            source = source.withSlot(slot, FaceImage.of(file.getValue()));
        }
        return source.faces();
    }

    private Runnable readFaces(Map<Face, FaceImage> faces, Progress progress) {
        ImageSource added = ImageSource.DEFAULT.withFaces(faces);
        Parallel.map(added.files(), progress, session.sources()::read);
        List<String> warnings = SourceCheck.oddImages(added, session.sources());
        List<FaceImage> stretched = SourceCheck.stretched(added, session.sources());
        Face first = Face.ALL.stream().filter(faces::containsKey).findFirst().orElseThrow();
        return () -> {
            int layer = session.document().activeLayer();
            session.document()
                    .edit(
                            faces.size() == 1 ? "Set " + first.label() : "Set " + faces.size() + " faces",
                            scene -> SkyEdits.changeImages(scene, layer, images -> images.withFaces(faces)),
                            Selection.face(layer, first));
            if (!warnings.isEmpty()) {
                session.notices().post(TOPIC, Level.WARNING, String.join("\n", warnings), fitOffers(stretched));
            }
        };
    }

    /** Crop and Fit, if some face of its own file is stretched out of shape. */
    private Offer[] fitOffers(List<FaceImage> stretched) {
        int layer = session.document().activeLayer();
        return Stream.of(Fit.CROP, Fit.FIT)
                .filter(fit -> !stretched.isEmpty())
                .map(fit -> new Offer(fit.label(), () -> session.document()
                        .edit(
                                "Fit",
                                scene -> SkyEdits.changeImages(
                                        scene, layer, images -> SkyEdits.refit(images, stretched, fit)))))
                .toArray(Offer[]::new);
    }
}
