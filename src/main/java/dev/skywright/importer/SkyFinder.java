package dev.skywright.importer;

import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.cube.Face;
import dev.skywright.cube.seam.Evidence;
import dev.skywright.image.Image;
import dev.skywright.importer.evidence.Patches;
import dev.skywright.importer.evidence.PictureShape;
import dev.skywright.importer.names.FaceNames;
import dev.skywright.importer.pack.GamePack;
import dev.skywright.scene.picture.Decoding;
import dev.skywright.source.FaceBorders;
import dev.skywright.source.SourceFile;
import dev.skywright.source.SourceFiles;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists the skies among some image files. Stray pictures, such as previews, are passed over. */
record SkyFinder(SourceFiles sources, FaceBorders borders, ImportOptions options) {
    static final int MOST_TO_DECODE = 24;

    /**
     * A sky that has been noticed and perhaps not yet decoded.
     *
     * @param label tells it from others of its name
     * @param files its pictures
     */
    record Candidate(String name, String label, List<Path> files, Function<Progress, FoundSky> read) {
        Candidate warning(List<String> warnings) {
            return new Candidate(name, label, files, read.andThen(sky -> sky.with(sky.source(), List.of(), warnings)));
        }
    }

    private static Candidate of(FaceSetReader faces, FaceNames.FaceSet set) {
        Path first = set.files().values().iterator().next();
        String name = set.stem().isEmpty() ? GamePack.folderName(first) : set.stem();
        return new Candidate(
                name,
                GamePack.folderName(first) + "/" + FileNames.name(first),
                List.copyOf(set.files().values()),
                progress -> faces.named(name, set, progress));
    }

    /** A file in {@code named} was given by the user, so its name never rules it out. */
    List<Candidate> find(List<Path> images, Set<Path> named) {
        List<Candidate> found = new Subfolders(this, named).addTo(among(images, named), images);
        if (!found.isEmpty()) {
            return found;
        }
        List<Path> skyNamed = images.stream().filter(SkySurvey::hasSkyName).toList();
        return skyNamed.size() == 1 ? List.of(whole(skyNamed.get(0))) : List.of();
    }

    private List<Candidate> among(List<Path> images, Set<Path> named) {
        if (images.size() == 1) {
            return List.of(whole(images.get(0)));
        }
        List<FaceNames.FaceSet> sets = FaceNames.find(images);
        if (looseAmong(images, sets).size() <= MOST_TO_DECODE && !new SkySurvey(this, images).isArchive()) {
            return amongFew(images, named);
        }
        List<Candidate> likely = surveyed(images, sets, named);
        return likely.isEmpty() && images.size() <= MOST_TO_DECODE ? amongFew(images, named) : likely;
    }

    /** The skies among a game's textures, or in a large collection. */
    List<Candidate> surveyed(List<Path> images) {
        return surveyed(images, FaceNames.find(images), Set.of());
    }

    private List<Candidate> surveyed(List<Path> images, List<FaceNames.FaceSet> byName, Set<Path> named) {
        SkySurvey survey = new SkySurvey(this, images);
        FaceSetReader faces = new FaceSetReader(sources, borders, options);
        List<FaceNames.FaceSet> sets = byName.stream()
                .filter(survey::isSky)
                .filter(new FacesOrSkies(this)::areFaces)
                .toList();
        List<Path> loose = looseAmong(images, sets);
        Set<Path> skies = Set.copyOf(survey.wholeSkies(
                loose.stream().filter(file -> !named.contains(file)).toList()));
        return Stream.concat(
                        sets.stream().map(set -> of(faces, set)),
                        loose.stream()
                                .filter(file -> skies.contains(file) || (named.contains(file) && sets.isEmpty()))
                                .map(this::whole))
                .toList();
    }

    private static List<Path> looseAmong(List<Path> images, List<FaceNames.FaceSet> sets) {
        Set<Path> faces = facesOf(sets);
        return images.stream().filter(file -> !faces.contains(file)).toList();
    }

    /** For pictures that are few enough to decode, apart from sets of faces. */
    List<Candidate> amongFew(List<Path> images, Set<Path> named) {
        FaceSetReader faces = new FaceSetReader(sources, borders, options);
        FacesOrSkies kinds = new FacesOrSkies(this);
        List<FaceNames.FaceSet> sets = faceSets(images);
        List<Path> loose = looseAmong(images, sets);
        List<Path> all =
                Stream.concat(facesOf(sets).stream().sorted(), loose.stream()).toList();
        Previews previews = new Previews(this, all, facesOf(sets), false);
        List<Path> rest =
                loose.stream().filter(file -> !previews.isPreview(file)).toList();
        if (sets.isEmpty()) {
            List<Path> squares = rest.stream()
                    .filter(file -> tryRead(file).filter(SkyFinder::isSquare).isPresent())
                    .toList();
            Optional<List<Path>> six = Stream.of(loose, rest, squares)
                    .filter(files -> files.size() == Face.ALL.size() && kinds.areFaces(files))
                    .findFirst();
            if (six.isPresent() && rest.stream().noneMatch(kinds::isWhole)) {
                return List.of(unnamed(faces, six.get()));
            }
        }
        Predicate<Path> isSky = sets.isEmpty() ? kinds.wholeAmong(rest) : besideFaces(images, sets);
        return Stream.concat(
                        sets.stream().map(set -> of(faces, set)),
                        loose.stream()
                                .filter(file -> named.contains(file) || rest.contains(file))
                                .filter(isSky)
                                .map(this::whole))
                .toList();
    }

    /** A picture in a folder with faces is often a view of them, and one in another folder is judged alone. */
    private Predicate<Path> besideFaces(List<Path> images, List<FaceNames.FaceSet> sets) {
        SkySurvey survey = new SkySurvey(this, images);
        return file -> sets.stream()
                .filter(set -> AtomicFiles.folderOf(
                                set.files().values().iterator().next())
                        .equals(AtomicFiles.folderOf(file)))
                .findFirst()
                .map(set -> rivals(file, set))
                .orElseGet(() -> rivals(file, sets.get(0))
                        || !survey.wholeSkies(List.of(file)).isEmpty());
    }

    /** The sets of faces by their names, without whole skies that are numbered or called north_beach and hill_top. */
    List<FaceNames.FaceSet> faceSets(List<Path> images) {
        return FaceNames.find(images).stream()
                .filter(new FacesOrSkies(this)::areFaces)
                .toList();
    }

    /** What the seams say of a set: the best verdict on any convention that uses its names. */
    Evidence.Verdict verdictOn(FaceNames.FaceSet set) {
        FaceSetReader faces = new FaceSetReader(sources, borders, options);
        try {
            return set.family().readings().stream()
                    .map(convention -> faces.joins(set, convention).verdict())
                    .min(Comparator.naturalOrder())
                    .orElseThrow();
        } catch (SkywrightException unreadable) {
            return Evidence.Verdict.UNKNOWN;
        }
    }

    Optional<PictureShape> shapeOf(Path file) {
        return PictureShape.of(file, sources);
    }

    static Set<Path> facesOf(List<FaceNames.FaceSet> sets) {
        return sets.stream().flatMap(set -> set.files().values().stream()).collect(Collectors.toSet());
    }

    /** Those of the unused images that could be whole skies, and were taken for previews. */
    List<Path> straySkies(List<Path> images) {
        return images.stream()
                .filter(Previews::isSuspect)
                .limit(MOST_TO_DECODE)
                .filter(this::isClearlyWhole)
                .toList();
    }

    Optional<FoundSky> wholeSkyIn(Path file) {
        return Optional.of(guessAt(file)).filter(FoundSky::isRecognised);
    }

    FoundSky guessAt(Path file) {
        return new WholeSkyReader(file, sources, borders, options).read();
    }

    private static Candidate unnamed(FaceSetReader faces, List<Path> six) {
        String name = GamePack.folderName(six.get(0));
        return new Candidate(name, name, six, progress -> faces.inOrder(name, six, progress));
    }

    Candidate whole(Path file) {
        return new Candidate(FileNames.stem(file), FileNames.name(file), List.of(file), progress -> {
            sources.read(file, Decoding.DEFAULT.withLayer(options.settings().layer()), progress);
            FoundSky sky = guessAt(file);
            if (!sky.isRecognised() && !sky.readings().get(0).mayBeTakenUnasked()) {
                throw new UnrecognisedPicture(file, sources.read(file).image().dimensions(), sky.readings());
            }
            return sky;
        });
    }

    boolean isClearlyWhole(Path file) {
        return shapeOf(file)
                .filter(shape -> shape.cube() || shape.width() != shape.height())
                .flatMap(shape -> tryRead(file))
                .flatMap(content -> wholeSkyIn(file))
                .isPresent();
    }

    /** Beside a set of faces, a picture must be seamless, detailed and about as large to count as another sky. */
    private boolean rivals(Path file, FaceNames.FaceSet set) {
        if (!isClearlyWhole(file)) {
            return false;
        }
        Image picture = sources.read(file).image();
        FoundSky sky = wholeSkyIn(file).orElseThrow();
        int faceWidth = tryRead(set.files().values().iterator().next())
                .map(face -> face.image().width())
                .orElse(0);
        return sources.read(file).isCube()
                || (sky.warnings().isEmpty()
                        && borders.seams(sky.images()).bad().size() <= 2
                        && Math.max(picture.width(), picture.height()) >= 2 * faceWidth
                        && !Patches.of(picture, (u, v) -> true).isEven());
    }

    static boolean isSquare(SourceFile content) {
        return !content.isCube() && content.image().width() == content.image().height();
    }

    Optional<SourceFile> tryRead(Path file) {
        try {
            return Optional.of(sources.read(file));
        } catch (SkywrightException stray) {
            return Optional.empty();
        }
    }
}
