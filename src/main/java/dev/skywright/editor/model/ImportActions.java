package dev.skywright.editor.model;

import dev.skywright.core.AtomicFiles;
import dev.skywright.core.FileNames;
import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.cube.Face;
import dev.skywright.cube.Slot;
import dev.skywright.editor.model.Notices.Level;
import dev.skywright.editor.model.Notices.Offer;
import dev.skywright.format.FaceNames;
import dev.skywright.image.Image;
import dev.skywright.image.codec.PngEncoder;
import dev.skywright.importer.FoundSky;
import dev.skywright.importer.Importer;
import dev.skywright.importer.Inputs;
import dev.skywright.importer.SourceCheck;
import dev.skywright.scene.FaceImage;
import dev.skywright.scene.ImageSource;
import dev.skywright.scene.Scene;
import dev.skywright.scene.SceneObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes dropped, pasted and chosen files. They are decoded first, so bad ones leave the scene untouched. */
public final class ImportActions {
    private static final String TOPIC = "import";

    private final Session session;
    private final FileActions files;
    private final SceneActions edits;
    private final Importer importer;

    public ImportActions(Session session, FileActions files, SceneActions edits) {
        this.edits = edits;
        this.session = session;
        this.files = files;
        importer = new Importer(session.sources());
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
        List<Path> paths =
                given.stream().map(path -> path.toAbsolutePath().normalize()).toList();
        String what = paths.size() == 1 ? FileNames.name(paths.get(0)) : paths.size() + " files";
        start("Reading " + what, progress -> read(paths, under, progress));
    }

    public void takePixels(Supplier<Image> pixels, Face under) {
        start("Pasting an image", progress -> {
            Path file = session.newUnsavedImage("pasted", "png");
            AtomicFiles.write(file, out -> PngEncoder.write(pixels.get(), out, progress));
            return read(List.of(file), under, progress);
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

    private Runnable read(List<Path> paths, @Nullable Face under, Progress progress) {
        List<Path> models = paths.stream().filter(SceneObject::isModelFile).toList();
        if (!models.isEmpty()) {
            // Whatever came with them is taken for their materials and textures.
            return readModels(models);
        }
        Optional<Path> scene = Inputs.sceneFile(paths);
        if (scene.isPresent()) {
            return () -> files.open(scene.get());
        }
        Path first = paths.get(0);
        boolean onlyFiles = paths.stream().allMatch(Files::isRegularFile);
        if (onlyFiles && paths.size() == 1 && under != null) {
            Optional<FoundSky> whole = importer.wholeSkyIn(first);
            return whole.isEmpty()
                    ? readFaces(Map.of(under, FaceImage.of(first)), progress)
                    : () -> show(whole.get(), new Offer("Use as " + under.side() + " face only", () -> {
                        session.document().undo();
                        putOnFace(first, under);
                    }));
        }
        Optional<FaceNames.FaceSet> some =
                onlyFiles && paths.size() < 6 ? FaceNames.findLoosely(paths) : Optional.empty();
        if (some.isPresent() && (paths.size() > 1 || importer.wholeSkyIn(first).isEmpty())) {
            return readFaces(named(some.get()), progress);
        }
        FoundSky sky = importer.findSky(paths, progress);
        return () -> show(sky);
    }

    private Runnable readModels(List<Path> models) {
        List<SceneObject> objects = models.stream().map(SceneObject::of).toList();
        session.assets().require(objects);
        return () -> objects.forEach(edits::addAhead);
    }

    private static Map<Face, FaceImage> named(FaceNames.FaceSet set) {
        ImageSource source = ImageSource.DEFAULT;
        for (Map.Entry<Integer, Path> file : set.files().entrySet()) {
            Slot slot = set.family().slots().get(file.getKey());
            source = source.withSlot(slot, FaceImage.of(file.getValue()));
        }
        return source.faces();
    }

    private Runnable readFaces(Map<Face, FaceImage> faces, Progress progress) {
        ImageSource added = new ImageSource(null, faces);
        Parallel.map(added.files(), progress, session.sources()::read);
        List<String> warnings = SourceCheck.oddImages(added, session.sources());
        Face first = Face.ALL.stream().filter(faces::containsKey).findFirst().orElseThrow();
        return () -> {
            int layer = session.document().activeLayer();
            session.document()
                    .edit(
                            faces.size() == 1 ? "Set " + first.label() : "Set " + faces.size() + " faces",
                            scene -> SkyEdits.changeImages(scene, layer, images -> images.withFaces(faces)),
                            Selection.face(layer, first));
            if (!warnings.isEmpty()) {
                session.notices().post(TOPIC, Level.WARNING, String.join("\n", warnings));
            }
        };
    }

    private void show(FoundSky sky, Offer... offers) {
        Document document = session.document();
        int layer = document.activeLayer();
        boolean untitled = document.fileProperty().get().isEmpty();
        document.edit("Import " + sky.name(), scene -> {
            Scene named = untitled && layer == 0 ? scene.withName(sky.name()) : scene;
            return SkyEdits.changeImages(named, layer, images -> sky.source());
        });
        boolean clean = sky.warnings().isEmpty();
        String text = clean ? String.join(" ", sky.reasons()) : String.join("\n", sky.warnings());
        session.notices()
                .post(TOPIC, clean ? Level.SUCCESS : Level.WARNING, "Imported " + sky.name() + ". " + text, offers);
    }
}
