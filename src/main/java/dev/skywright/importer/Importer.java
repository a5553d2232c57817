package dev.skywright.importer;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.FileNames;
import dev.skywright.core.io.InputFile;
import dev.skywright.core.io.PointerFiles;
import dev.skywright.core.io.PortableNames;
import dev.skywright.cube.Edge;
import dev.skywright.cube.seam.Arrangement;
import dev.skywright.cube.seam.Seams;
import dev.skywright.importer.alpha.BlankSky;
import dev.skywright.importer.names.FaceNames;
import dev.skywright.importer.project.Declarations;
import dev.skywright.importer.reading.Reading;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.NetworkShares;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.layer.CustomShader;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.picture.Decoding;
import dev.skywright.scene.picture.Picture;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.source.FaceBorders;
import dev.skywright.source.SourceFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Opens any input, for one job. Every image of a sky is decoded here, so a bad one fails before a scene is changed. */
public final class Importer {
    private final SourceFiles sources;
    private final ImportOptions options;
    private final FaceBorders borders;
    private final SkyFinder finder;

    public Importer(SourceFiles sources, ImportOptions options) {
        this.sources = sources;
        this.options = options;
        borders = new FaceBorders(sources);
        finder = new SkyFinder(sources, borders, options);
    }

    /** Models among the inputs become objects under the sky. */
    public Opened open(List<Path> inputs, Progress progress) {
        List<Path> others =
                inputs.stream().filter(input -> !SceneObject.isModelFile(input)).toList();
        if (others.isEmpty() && !options.sky().isEmpty()) {
            throw noSuchSky(inputs.get(0), List.of());
        }
        Opened opened = others.isEmpty()
                ? new Opened(Scene.DEFAULT, "model", List.of("There are only models, and no sky."), List.of())
                : Inputs.sceneFile(others).map(this::openScene).orElseGet(() -> openSky(others, progress));
        PointerFiles.refuseAny(inputs.stream().filter(SceneObject::isModelFile).toList());
        Stream<SceneObject> models = inputs.stream()
                .filter(SceneObject::isModelFile)
                .map(model -> SceneObject.of(
                        InputFile.of(model.toAbsolutePath().normalize()).path()));
        Scene scene = opened.scene()
                .withObjects(
                        Stream.concat(opened.scene().objects().stream(), models).toList());
        return new Opened(scene, opened.layout(), opened.reasons(), opened.warnings(), opened.readings());
    }

    /** Each is a layer, from the farthest to the nearest. They are only looked up here, and run when the sky is baked. */
    private Opened openShaders(List<Path> files) {
        String name = FileNames.stem(files.get(0));
        requireChosen(files.get(0), name);
        List<Layer> layers = files.stream()
                .map(file -> CustomShader.layerOf(InputFile.of(file).path()))
                .toList();
        return new Opened(
                Scene.DEFAULT.withName(name).withSky(Sky.DEFAULT.withLayers(layers)),
                "shader",
                List.of("The file's name ends as a GLSL shader's does."),
                List.of());
    }

    private Opened openSky(List<Path> inputs, Progress progress) {
        if (inputs.stream().allMatch(CustomShader::isShaderFile)) {
            return openShaders(inputs);
        }
        FoundSky sky = findSky(inputs, progress);
        return Opened.of(
                sky.with(sky.source(), List.of(), seamWarning(sky).stream().toList()));
    }

    private Opened openScene(Path file) {
        List<String> warnings = new ArrayList<>();
        Scene scene = NetworkShares.follow(SceneFile.read(file, warnings::add), share -> options.followShares());
        requireChosen(file, scene.name());
        if (!options.from().isEmpty()) {
            warnings.add(file + ": --from has no effect on a scene, which stores the layout of its images.");
        }
        if (!options.settings().withHeal(false).withInpaint(false).equals(ReadingSettings.DETECT)) {
            warnings.add(
                    file
                            + ": the flags that say how to read a picture have no effect on a scene, which stores those settings.");
        }
        List<String> reasons = new ArrayList<>(List.of("The file is a Skywright scene."));
        List<Layer> layers = scene.sky().layers().stream()
                .map(layer -> layer.source() instanceof ImageSource images
                        ? layer.withSource(arrangeIfAsked(options.settings().repaired(images), true, reasons, warnings))
                        : layer)
                .toList();
        return new Opened(scene.withSky(scene.sky().withLayers(layers)), "scene", reasons, warnings);
    }

    /** Throws {@link SeveralSkies} if there is more than one and the options do not choose. */
    public FoundSky findSky(List<Path> inputs, Progress progress) {
        List<FoundSky> bundles = inputs.size() == 1 && options.from().isEmpty()
                ? BundleReader.read(inputs.get(0).toAbsolutePath().normalize())
                : List.of();
        if (!bundles.isEmpty()) {
            FoundSky bundle = chooseBundle(inputs.get(0), bundles);
            Parallel.map(
                    bundle.source().files(), progress, file -> sources.read(file, Decoding.DEFAULT, progress.silent()));
            return finish(bundle);
        }
        SkySearch search = new SkySearch(finder, inputs);
        if (!options.sky().isEmpty()) {
            return finish(
                    choose(inputs.get(0), search.all(), search.images()).read().apply(progress));
        }
        List<SkyFinder.Candidate> candidates = search.likely();
        List<Path> images = search.images();
        List<Path> named =
                inputs.stream().map(input -> input.toAbsolutePath().normalize()).toList();
        if (candidates.isEmpty()) {
            PointerFiles.refuseAny(images);
            throw new SkywrightException(
                    inputs.get(0),
                    "found no sky among these " + images.size()
                            + " images. Name faces px, nx, py, ny, pz and nz, or give exactly six.");
        }
        if (candidates.size() > 1) {
            throw several(inputs.get(0), candidates);
        }
        FoundSky sky = candidates.get(0).read().apply(progress);
        return finish(sky.with(sky.source(), List.of(), unusedWarnings(sky, named, images)));
    }

    private FoundSky chooseBundle(Path input, List<FoundSky> bundles) {
        List<String> names = bundles.stream().map(FoundSky::name).toList();
        if (names.size() == 1) {
            requireChosen(input, names.get(0));
            return bundles.get(0);
        }
        // Two names may differ only in letter case.
        int exact = options.sky().matches("\\d+") ? -1 : names.indexOf(options.sky());
        return bundles.get(
                exact >= 0
                        ? exact
                        : IntStream.range(0, names.size())
                                .filter(index -> isChosen(index, names.get(index)))
                                .findFirst()
                                .orElseThrow(() -> new SeveralSkies(input, names)));
    }

    /** The sky that one file holds, or that its project declares it part of. */
    public Optional<FoundSky> wholeSkyIn(Path file) {
        return declaredFor(file).or(() -> finder.wholeSkyIn(file)).map(this::finish);
    }

    /** Whether pictures with the names of faces are faces, and not whole skies. */
    public boolean areFaces(FaceNames.FaceSet set) {
        return new FacesOrSkies(finder).areFaces(set);
    }

    /** Loose faces, with what their alpha holds and their gain maps settled as for a whole sky. */
    public ImageSource decode(ImageSource faces, Consumer<String> warnings) {
        Decodings decodings = new Decodings(sources, options.settings());
        return (ImageSource) decodings.withTags(decodings.withAlpha(faces, warnings), reason -> {}, warnings);
    }

    /** The best that can be made of one picture, which may be only a guess. */
    public FoundSky guessAt(Path file) {
        return finish(declaredFor(file).orElseGet(() -> new WholeSkyReader(file, sources, borders, options).read()));
    }

    private Optional<FoundSky> declaredFor(Path picture) {
        return Optional.of(new SkySearch(finder, List.of(picture)))
                .filter(SkySearch::declaresSkies)
                .map(search -> search.likely().get(0).read().apply(Progress.NONE));
    }

    /** The ways to read the files of a layer, the likeliest first; empty where they leave no choice. */
    public List<Reading> readingsOf(LayerSource source, Progress progress) {
        if (source.files().size() == 1) {
            Picture picture = source.pictures().get(0);
            boolean loneFace = source instanceof ImageSource images
                    && images.panorama() == null
                    && images.faces().values().stream().allMatch(face -> face.cell() == null);
            return loneFace && sources.read(picture).isCube()
                    ? List.of()
                    : new WholeSkyReader(picture.file(), sources, borders, options).readings(picture.decoding());
        }
        return FaceNames.find(source.files()).stream()
                .filter(set -> set.files().size() == source.files().size())
                .findFirst()
                .map(set -> new FaceSetReader(sources, borders, options)
                        .named("", set, progress)
                        .readings())
                .orElse(List.of());
    }

    /** Names each input that gave nothing to the sky, and each other sky that was taken for a preview. */
    private List<String> unusedWarnings(FoundSky sky, List<Path> inputs, List<Path> images) {
        List<Path> used = sky.alone(Layer.IMAGES).files();
        List<String> warnings = new ArrayList<>();
        for (Path input : inputs) {
            boolean declares =
                    Declarations.mayDeclare(input) || (!sky.declared().isEmpty() && inputs.size() == 1);
            if (!declares && used.stream().noneMatch(file -> file.startsWith(input))) {
                warnings.add(input + ": was not used, as it is not part of the sky " + sky.name()
                        + ". Give it alone to open it.");
            }
        }
        if (used.size() == 1 && sky.declared().isEmpty()) {
            List<Path> others = images.stream()
                    .filter(file -> !used.contains(file) && !inputs.contains(file))
                    .toList();
            for (Path file : finder.straySkies(others)) {
                warnings.add(file + ": was skipped, because its name suggests a preview. Give it alone to open it.");
            }
        }
        return warnings;
    }

    /** The sky that the options ask for. A file's name reaches even an image that detection passed over. */
    private SkyFinder.Candidate choose(Path input, List<SkyFinder.Candidate> candidates, List<Path> images) {
        List<String> names = SkyChoices.names(candidates);
        for (int index = 0; index < names.size(); index++) {
            if (isChosen(index, names.get(index))
                    || options.sky().equals(candidates.get(index).label())) {
                return candidates.get(index);
            }
        }
        if (candidates.stream().anyMatch(candidate -> PortableNames.areAlike(options.sky(), candidate.name()))) {
            throw several(input, candidates);
        }
        List<Path> files = images.stream()
                .filter(file -> PortableNames.areAlike(options.sky(), FileNames.stem(file))
                        || PortableNames.areAlike(options.sky(), FileNames.name(file)))
                .toList();
        if (files.size() == 1) {
            return finder.whole(files.get(0));
        }
        throw names.size() > 1 ? several(input, candidates) : noSuchSky(input, names);
    }

    private SeveralSkies several(Path input, List<SkyFinder.Candidate> candidates) {
        return new SeveralSkies(input, new SkyChoices(finder, input).describe(candidates));
    }

    private boolean isChosen(int index, String name) {
        return options.sky().equals(Integer.toString(index + 1)) || PortableNames.areAlike(options.sky(), name);
    }

    /** For an input that holds exactly one sky. */
    private void requireChosen(Path input, String name) {
        if (!options.sky().isEmpty() && !isChosen(0, name)) {
            throw noSuchSky(input, List.of(name));
        }
    }

    private SkywrightException noSuchSky(Path input, List<String> names) {
        String others = names.isEmpty() ? "" : ", only " + String.join(", ", names);
        return new SkywrightException(
                input, "holds no sky called " + options.sky() + others + ". Correct --sky or leave it out.");
    }

    private FoundSky finish(FoundSky sky) {
        List<String> reasons = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        Decodings decodings = new Decodings(sources, options.settings());
        LayerSource source = sky.source();
        boolean guessed = sky.declared().isEmpty();
        if (source.pictures().isEmpty()) {
            return sky;
        }
        source = decodings.withTags(decodings.withAlpha(source, guessed, warnings::add), reasons::add, warnings::add);
        if (source instanceof ImageSource images) {
            ImageSource shaped =
                    options.settings().shape(arrangeIfAsked(images, sky.named(), reasons, warnings), warnings::add);
            warnings.addAll(SourceCheck.warnings(shaped, sources));
            if (sky.declared().size() <= 1) {
                BlankSky.warning(shaped, sources).ifPresent(warnings::add);
            }
            if (guessed && !options.arrange() && borders.looksUpsideDown(shaped)) {
                warnings.add(sky.name()
                        + " seems to have its ground overhead. --arrange, or Arrange in the editor, turns it over.");
            }
            source = shaped;
        }
        return sky.without(options.settings()::settles).with(source, reasons, warnings);
    }

    private ImageSource arrangeIfAsked(ImageSource source, boolean named, List<String> reasons, List<String> warnings) {
        if (!options.arrange() || source.faces().size() < 2) {
            return source;
        }
        Arrangement solved = borders.arrange(source, named);
        reasons.add("The faces were arranged from their edges, with a confidence of " + solved.percent() + ".");
        solved.doubt().ifPresent(warnings::add);
        if (solved.confidence() < 0.75) {
            warnings.add(
                    "The edges leave the arrangement in doubt (confidence " + solved.percent() + "). Check it by eye.");
        }
        return source.arranged(solved.moves());
    }

    /** The editor shows seams in its own way, so this is for the command line. */
    private Optional<String> seamWarning(FoundSky sky) {
        Seams seams = borders.visibleSeams(sky.images());
        if (seams.bad().isEmpty() || sky.images().heal() > 0) {
            return Optional.empty();
        }
        String found = sky.name() + " has " + seams.summary() + ": "
                + seams.bad().stream().map(Edge::label).collect(Collectors.joining(", "));
        Arrangement solved = borders.arrange(sky.images(), sky.named());
        return Optional.of(
                found
                        + (solved.seams().clearlyBeats(seams)
                                ? ". Another arrangement has " + solved.seams().summary() + "; add --arrange to use it."
                                : ". No other arrangement is clearly better; --heal, or Heal seams in the editor, can blend them away."));
    }
}
