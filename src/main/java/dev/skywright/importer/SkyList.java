package dev.skywright.importer;

import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.core.io.InputFile;
import dev.skywright.core.io.Zips;
import dev.skywright.cube.Face;
import dev.skywright.importer.names.FaceCopies;
import dev.skywright.importer.names.FaceNames;
import dev.skywright.importer.project.Declarations;
import dev.skywright.importer.reading.RepeatedReading;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.layer.CustomShader;
import dev.skywright.source.FaceBorders;
import dev.skywright.source.SourceFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Lists every sky among some inputs, for a batch. Unlike {@link Importer}, it takes each loose picture for a sky of its
 * own, and it decodes no more than it must to tell faces from whole skies.
 */
public final class SkyList {
    private static final int DEEPEST_FOLDER = 10;

    private static final int MIN_GAME_PICTURES = 200;

    private final ImportOptions options;
    private final SkyFinder finder;
    private final Path output;
    private final Set<Path> textures = new HashSet<>();
    private final List<Entry> entries = new ArrayList<>();
    private final List<String> passedOver = new ArrayList<>();

    /**
     * One sky, or one input that should have been one and whose opening says why it is not.
     *
     * @param named whether the user gave the file itself, and not only its folder
     */
    public record Entry(String name, List<Path> inputs, ImportOptions options, boolean named) {
        public Opened open(SourceFiles sources, Progress progress) {
            Opened opened = new Importer(sources, options).open(inputs, progress);
            Path file = inputs.get(0);
            // Most tiles in a folder are textures.
            if (!named
                    && opened.layout().equals(RepeatedReading.KEY)
                    && options.from().isEmpty()
                    && Inputs.isImage(file)
                    && !SkySurvey.hasSkyName(file)) {
                throw new UnrecognisedPicture(file, sources.read(file).image().dimensions(), opened.readings());
            }
            return opened;
        }
    }

    /** {@code output} is the batch's own folder, whose bundles are not taken for inputs. */
    public SkyList(List<Path> inputs, Path output, SourceFiles sources, ImportOptions options, Progress progress) {

        this.options = options;
        this.output = output.toAbsolutePath().normalize();
        finder = new SkyFinder(sources, new FaceBorders(sources), options);
        Map<Path, List<Path>> looseByFolder = new LinkedHashMap<>();
        for (Path input : inputs.stream()
                .map(given -> given.toAbsolutePath().normalize())
                .distinct()
                .toList()) {
            if (Files.isDirectory(input)) {
                textures.addAll(texturesIn(input));
                addFolder(input, new SkySearch(finder, List.of(input)), DEEPEST_FOLDER, progress);
            } else {
                looseByFolder
                        .computeIfAbsent(AtomicFiles.folderOf(input), folder -> new ArrayList<>())
                        .add(input);
            }
        }
        looseByFolder.values().forEach(files -> addFiles(files, true, false));
    }

    public List<Entry> entries() {
        return List.copyOf(entries);
    }

    /** A warning for each file that may have been meant, and is in no entry. */
    public List<String> passedOver() {
        return List.copyOf(passedOver);
    }

    private void add(String name, List<Path> inputs, boolean named) {
        entries.add(new Entry(name, inputs, options, named));
    }

    /** The pictures that are no skies, if the folder is a game's: one with many pictures, few of which are skies. */
    private Set<Path> texturesIn(Path folder) {
        List<Path> pictures = Inputs.imagesBelow(folder);
        if (pictures.size() < MIN_GAME_PICTURES || !options.from().isEmpty()) {
            return Set.of();
        }
        Set<Path> others = new HashSet<>(pictures);
        finder.surveyed(pictures).forEach(sky -> sky.files().forEach(others::remove));
        if (2 * others.size() < pictures.size()) {
            return Set.of();
        }
        passedOver.add(
                folder + ": " + others.size() + " of its pictures were skipped, because they do not look like skies."
                        + " Name any that you want exported.");
        return others;
    }

    private void addFolder(Path folder, SkySearch search, int depth, Progress progress) {
        progress.advance(0);
        if (Files.exists(folder.resolve(SceneFile.USUAL_NAME)) || BundleReader.isBundle(folder)) {
            addPack(FileNames.name(folder), List.of(folder), true);
            return;
        }
        if (search.isInProject(folder)) {
            entries.addAll(new SkySearch(finder, List.of(folder)).entries(output));
            return;
        }
        List<Path> children;
        try (Stream<Path> listing = Files.list(folder)) {
            children = listing.filter(child -> !Inputs.isHidden(folder, child))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException unreadable) {
            add(FileNames.name(folder), List.of(folder), true);
            return;
        }
        addFiles(
                children.stream()
                        .filter(child -> Files.isRegularFile(child) && !textures.contains(child))
                        .toList(),
                false,
                children.stream().anyMatch(Files::isDirectory));
        children.stream()
                .filter(child -> depth > 0 && Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS))
                .filter(child -> !child.equals(output) && !(folder.equals(output) && BundleReader.isBundle(child)))
                .forEach(child -> addFolder(child, search, depth - 1, progress));
    }

    private void addFiles(List<Path> files, boolean named, boolean besideFolders) {
        int before = entries.size();
        List<Path> pictures = new ArrayList<>();
        for (Path file : files) {
            try {
                sort(file, named, pictures);
            } catch (SkywrightException unreadable) {
                add(FileNames.stem(file), List.of(file), true);
            }
        }
        if (pictures.stream().anyMatch(Declarations::mayDeclare)) {
            addPack(FileNames.name(AtomicFiles.folderOf(pictures.get(0))), pictures, named);
        } else if (!pictures.isEmpty()) {
            addPictures(FaceCopies.dropFrom(pictures), named, besideFolders || entries.size() > before);
        }
    }

    private void sort(Path file, boolean named, List<Path> pictures) {
        if (!Files.isRegularFile(file) || (named && CustomShader.isShaderFile(file))) {
            add(FileNames.stem(file), List.of(file), true);
        } else if (Zips.isZip(file)) {
            addPack(FileNames.stem(file), List.of(file), named);
        } else if (Inputs.isImage(file) || (named && Declarations.mayDeclare(file))) {
            pictures.add(file);
        } else if (Inputs.sceneFile(List.of(file)).isPresent() && (named || isScene(file))) {
            add(
                    file.endsWith(SceneFile.USUAL_NAME)
                            ? FileNames.name(AtomicFiles.folderOf(file))
                            : FileNames.stem(file),
                    List.of(file),
                    true);
        } else if (named) {
            passedOver.add(file + ": was skipped, because it is neither an image nor a scene.");
        }
    }

    private static boolean isScene(Path file) {
        return new String(InputFile.of(file).head(512), StandardCharsets.UTF_8).contains(SceneFile.FORMAT);
    }

    /** An archive, a project, exported bundles or files that declare skies: an entry for each sky in it. */
    private void addPack(String name, List<Path> inputs, boolean named) {
        List<String> skies = skiesIn(inputs);
        if (skies.size() < 2) {
            add(name, inputs, named);
            return;
        }
        for (int index = 0; index < skies.size(); index++) {
            ImportOptions choice = new ImportOptions(
                    options.from(), options.arrange(), Integer.toString(index + 1), options.settings());
            entries.add(new Entry(skies.get(index), inputs, choice, named));
        }
    }

    private List<String> skiesIn(List<Path> inputs) {
        try {
            if (Inputs.sceneFile(inputs).isPresent()) {
                return List.of();
            }
            List<FoundSky> bundles = inputs.size() == 1 ? BundleReader.read(inputs.get(0)) : List.of();
            return bundles.isEmpty()
                    ? new SkySearch(finder, inputs)
                            .all().stream().map(SkyFinder.Candidate::name).toList()
                    : bundles.stream().map(FoundSky::name).toList();
        } catch (SkywrightException openingSaysWhy) {
            return List.of();
        }
    }

    private void addPictures(List<Path> pictures, boolean named, boolean besideOtherSkies) {
        String folder = FileNames.name(AtomicFiles.folderOf(pictures.get(0)));
        List<Path> loose = new ArrayList<>(pictures);
        List<FaceNames.FaceSet> sets = finder.faceSets(pictures);
        for (FaceNames.FaceSet set : sets) {
            List<Path> faces = set.files().values().stream().sorted().toList();
            add(set.stem().isEmpty() ? folder : set.stem(), faces, true);
            loose.removeAll(faces);
        }
        if (!named) {
            Previews previews = new Previews(finder, pictures, SkyFinder.facesOf(sets), besideOtherSkies);
            for (Path preview : loose.stream().filter(previews::isPreview).toList()) {
                passedOver.add(preview + ": was skipped, because its name suggests a preview.");
                loose.remove(preview);
            }
        }
        if (loose.size() == Face.ALL.size()
                && options.from().isEmpty()
                && loose.stream().allMatch(this::isLoneSquare)) {
            add(folder, List.copyOf(loose), true);
            return;
        }
        loose.forEach(file -> add(FileNames.stem(file), List.of(file), named));
    }

    private boolean isLoneSquare(Path file) {
        return finder.tryRead(file).filter(SkyFinder::isSquare).isPresent()
                && finder.wholeSkyIn(file).isEmpty();
    }
}
