package dev.skywright.editor.importing;

import dev.skywright.bake.SkyBaker;
import dev.skywright.bake.grade.CubeFile;
import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.cube.Face;
import dev.skywright.cube.Slot;
import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.ImageLayers;
import dev.skywright.editor.document.Selection;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.files.PastedImages;
import dev.skywright.editor.notice.Notices;
import dev.skywright.editor.notice.Offer;
import dev.skywright.editor.notice.Question;
import dev.skywright.editor.notice.Questions;
import dev.skywright.editor.stage.ItemEdits;
import dev.skywright.image.Image;
import dev.skywright.image.codec.png.PngEncoder;
import dev.skywright.importer.FoundSky;
import dev.skywright.importer.ImportOptions;
import dev.skywright.importer.Importer;
import dev.skywright.importer.Inputs;
import dev.skywright.importer.SeveralSkies;
import dev.skywright.importer.SourceCheck;
import dev.skywright.importer.UnrecognisedPicture;
import dev.skywright.importer.names.FaceNames;
import dev.skywright.render.mesh.AssetLoader;
import dev.skywright.render.mesh.Assets;
import dev.skywright.scene.layer.CustomShader;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.source.SourceFile;
import dev.skywright.source.SourceFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Takes dropped, pasted and chosen files. They are decoded first, so bad ones leave the scene untouched. */
public final class Importing {
    static final String TOPIC = "import";
    /** With this many named faces the files are a sky of their own, and not changes to the open one. */
    private static final int FACES_OF_A_SKY = 5;

    /** A dropped picture that fits no layout is taken for a panorama from this aspect on, and for a face below it. */
    private static final double NARROWEST_GUESSED_SKY = 1.25;

    private final Workspace workspace;
    private final SourceFiles sources;
    private final AutoExposure exposures;
    private final AssetLoader assets;
    private final PastedImages pasted;
    private final Others others;
    private final Notices notices;
    private final Questions questions;

    /** What takes the files that are no sky's pictures. */
    public record Others(
            Consumer<Path> scene,
            Consumer<List<Path>> shaders,
            Consumer<Path> lut,
            BiConsumer<List<Path>, ImportOptions> exportEach) {}

    public Importing(
            Workspace workspace,
            SourceFiles sources,
            SkyBaker baker,
            AssetLoader assets,
            PastedImages pasted,
            Others others,
            Notices notices,
            Questions questions) {
        this.workspace = workspace;
        this.sources = sources;
        exposures = new AutoExposure(baker);
        this.assets = assets;
        this.pasted = pasted;
        this.others = others;
        this.notices = notices;
        this.questions = questions;
    }

    /** {@code under} is the face that the files were dropped on; a single image that is no whole sky goes there. */
    public void take(List<Path> given, @Nullable Face under) {
        take(given, under, ImportOptions.DETECT);
    }

    public void take(List<Path> given, @Nullable Face under, ImportOptions options) {
        List<Path> paths =
                given.stream().map(path -> path.toAbsolutePath().normalize()).toList();
        if (paths.stream().allMatch(CustomShader::isShaderFile)) {
            others.shaders.accept(paths);
            return;
        }
        if (paths.size() == 1 && CubeFile.isNamedSo(paths.get(0))) {
            others.lut.accept(paths.get(0));
            return;
        }
        String what = paths.size() == 1 ? FileNames.name(paths.get(0)) : paths.size() + " files";
        start("Reading " + what, (target, progress) -> read(target, paths, under, options, progress));
    }

    /** A picture that is plainly a whole sky is imported as one. For any other, {@code place} is run. */
    public void takeSkyOrPlace(Path given, Runnable place) {
        Path file = given.toAbsolutePath().normalize();
        start("Reading " + FileNames.name(file), (target, progress) -> {
            FoundSky sky = new Importer(sources, ImportOptions.DETECT).guessAt(file);
            Image picture = sources.read(file).image();
            if (!sky.isRecognised() || sky.isInDoubt() || picture.width() == picture.height()) {
                return place;
            }
            WholeSkies wholeSkies = wholeSkies(target, sky, progress);
            return () -> wholeSkies.show(
                    sky,
                    (edit, layerId) -> List.of(new Offer("Place it in the old sky", () -> {
                        edit.takeBack();
                        place.run();
                    })));
        });
    }

    public void takePixels(Supplier<Image> pixels, Face under) {
        start("Pasting an image", (target, progress) -> {
            Path file = pasted.newFile("pasted", "png");
            AtomicFiles.write(file, out -> PngEncoder.write(pixels.get(), out, progress));
            return read(target, List.of(file), under, ImportOptions.DETECT, progress);
        });
    }

    public void putOnFace(Path file, Face face) {
        start(
                "Reading " + FileNames.name(file),
                (target, progress) -> readFaces(target, Map.of(face, FaceImage.of(file)), edit -> {}, progress));
    }

    /** Stands the models among some files on a point of the world. The other files are taken for their materials. */
    public void addModels(List<Path> files, Vector3dc ground) {
        List<Path> models = files.stream()
                .map(file -> file.toAbsolutePath().normalize())
                .filter(file -> files.size() == 1 || SceneObject.isModelFile(file))
                .toList();
        start("Reading " + FileNames.name(models.get(0)), (target, progress) -> readModels(target, models, ground));
    }

    /** {@code read} runs in the background and returns the edit to make. */
    private void start(String label, BiFunction<ImportTarget, Progress, Runnable> read) {
        ImportTarget target = ImportTarget.in(workspace.document());
        target.document()
                .jobs()
                .startInOrder(
                        label,
                        progress -> {
                            Runnable edit = read.apply(target, progress);
                            progress.advance(1);
                            return edit;
                        },
                        edit -> {
                            notices.withdraw("error");
                            notices.withdraw(TOPIC);
                            edit.run();
                        });
    }

    private Runnable read(
            ImportTarget target, List<Path> paths, @Nullable Face under, ImportOptions options, Progress progress) {
        List<Path> models = paths.stream().filter(SceneObject::isModelFile).toList();
        if (!models.isEmpty()) {
            // Whatever came with them is taken for their materials and textures.
            return readModels(target, models, new Vector3d());
        }
        Optional<Path> scene = Inputs.sceneFile(paths);
        if (scene.isPresent()) {
            return () -> others.scene.accept(scene.get());
        }
        Importer importer = new Importer(sources, options);
        Path first = paths.get(0);
        boolean looseFiles = options.equals(ImportOptions.DETECT)
                && paths.stream().allMatch(path -> Files.isRegularFile(path) && !Inputs.leadsToOthers(path));
        if (looseFiles && paths.size() == 1 && under != null) {
            return readOne(target, first, under, importer.guessAt(first), progress);
        }
        Optional<FaceNames.FaceSet> some =
                looseFiles && paths.size() < FACES_OF_A_SKY ? FaceNames.findLoosely(paths) : Optional.empty();
        if (some.isPresent()
                && (paths.size() > 1
                        ? importer.areFaces(some.get())
                        : importer.wholeSkyIn(first).isEmpty())) {
            return readFaces(target, named(some.get()), edit -> {}, progress);
        }
        try {
            FoundSky sky = importer.findSky(paths, progress);
            List<FaceImage> stretched = SourceCheck.stretched(sky.images(), sources);
            WholeSkies wholeSkies = wholeSkies(target, sky, progress);
            return () -> wholeSkies.show(sky, (edit, layerId) -> FitOffers.of(target.document(), layerId, stretched));
        } catch (UnrecognisedPicture picture) {
            FoundSky guess = importer.guessAt(picture.file());
            WholeSkies wholeSkies = wholeSkies(target, guess, progress);
            return () -> wholeSkies.show(guess, (edit, layerId) -> List.of());
        } catch (SeveralSkies several) {
            return () -> askWhich(target, several.choices(), paths, options);
        }
    }

    private WholeSkies wholeSkies(ImportTarget target, FoundSky sky, Progress progress) {
        return new WholeSkies(target, notices, exposures, exposures.meter(sky, progress));
    }

    /** A square picture is far more often a face than a whole sky, and any other shape the reverse. */
    private Runnable readOne(ImportTarget target, Path file, Face under, FoundSky sky, Progress progress) {
        SourceFile content = sources.read(file);
        double aspect = (double) content.image().width() / content.image().height();
        WholeSkies wholeSkies = wholeSkies(target, sky, progress);
        if (content.isCube()
                || !sky.declared().isEmpty()
                || (sky.isRecognised() ? aspect != 1 : aspect >= NARROWEST_GUESSED_SKY)) {
            return () -> wholeSkies.show(
                    sky,
                    (edit, layerId) -> List.of(new Offer("Use as " + under.side() + " face only", () -> {
                        edit.takeBack();
                        putOnFace(file, under);
                    })));
        }
        Consumer<Document.Edit> offerWhole = edit -> {
            if (sky.isRecognised()) {
                notices.post(
                        TOPIC,
                        Notices.Level.SUCCESS,
                        FileNames.name(file) + " could also be a whole sky. "
                                + sky.reasons().get(0),
                        new Offer("Use as the whole sky", () -> {
                            edit.takeBack();
                            wholeSkies.show(sky, (again, layerId) -> List.of());
                        }));
            }
        };
        return readFaces(target, Map.of(under, FaceImage.of(file)), offerWhole, progress);
    }

    private void askWhich(ImportTarget target, List<String> names, List<Path> paths, ImportOptions options) {
        List<Offer> choices = IntStream.range(0, names.size())
                .mapToObj(index -> new Offer(
                        names.get(index),
                        () -> take(
                                paths,
                                null,
                                new ImportOptions(
                                        options.from(),
                                        options.arrange(),
                                        Integer.toString(index + 1),
                                        options.settings()))))
                .toList();
        Offer all = new Offer("Export all of them…", () -> others.exportEach.accept(paths, options));
        questions.ask(
                target.document().jobs(),
                new Question(
                        "Which sky?",
                        "These files hold " + names.size() + " skies.",
                        Stream.concat(choices.stream(), Stream.of(all)).toList()));
    }

    private Runnable readModels(ImportTarget target, List<Path> models, Vector3dc ground) {
        List<SceneObject> objects = models.stream().map(SceneObject::of).toList();
        Assets loaded = assets.require(objects);
        return () -> new ItemEdits(target.document()).addStanding(objects, loaded, ground);
    }

    private static Map<Face, FaceImage> named(FaceNames.FaceSet set) {
        ImageSource source = ImageSource.DEFAULT;
        for (Map.Entry<Integer, Path> file : set.files().entrySet()) {
            Slot slot = set.family().readings().get(0).slots().get(file.getKey());
            source = source.withSlot(slot, FaceImage.of(file.getValue()));
        }
        return source.faces();
    }

    private Runnable readFaces(
            ImportTarget target, Map<Face, FaceImage> given, Consumer<Document.Edit> afterwards, Progress progress) {
        ImageSource plain = ImageSource.DEFAULT.withFaces(given);
        Parallel.map(plain.files(), progress, sources::read);
        List<String> warnings = new ArrayList<>();
        ImageSource added = new Importer(sources, ImportOptions.DETECT).decode(plain, warnings::add);
        warnings.addAll(SourceCheck.oddImages(added, sources));
        Map<Face, FaceImage> faces = added.faces();
        List<FaceImage> stretched = SourceCheck.stretched(added, sources);
        Face first = Face.ALL.stream().filter(faces::containsKey).findFirst().orElseThrow();
        String label = faces.size() == 1 ? "Set " + first.label() : "Set " + faces.size() + " faces";
        return () -> {
            String layerId = target.layerId();
            target.document()
                    .edit(
                            label,
                            scene -> ImageLayers.changeOrAdd(scene, layerId, images -> images.withFaces(faces)),
                            new Selection.OfFace(layerId, first))
                    .ifPresent(edit -> {
                        if (!warnings.isEmpty()) {
                            notices.post(
                                    TOPIC,
                                    Notices.Level.WARNING,
                                    String.join("\n", warnings),
                                    FitOffers.of(target.document(), layerId, stretched)
                                            .toArray(Offer[]::new));
                        }
                        afterwards.accept(edit);
                    });
        };
    }
}
