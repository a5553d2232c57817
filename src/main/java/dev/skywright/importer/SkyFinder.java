package dev.skywright.importer;

import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.FileNames;
import dev.skywright.image.Image;
import dev.skywright.importer.evidence.Patches;
import dev.skywright.importer.names.FaceNames;
import dev.skywright.importer.pack.GamePack;
import dev.skywright.layout.Layout;
import dev.skywright.scene.picture.Decoding;
import dev.skywright.source.FaceBorders;
import dev.skywright.source.SourceFile;
import dev.skywright.source.SourceFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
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

    /** A sky that has been noticed and perhaps not yet decoded. {@code label} tells it from others of its name. */
    record Candidate(String name, String label, Function<Progress, FoundSky> read) {
        Candidate warning(List<String> warnings) {
            return new Candidate(name, label, read.andThen(sky -> sky.with(sky.source(), List.of(), warnings)));
        }
    }

    private static Candidate of(FaceSetReader faces, FaceNames.FaceSet set) {
        Path first = set.files().values().iterator().next();
        String name = set.stem().isEmpty() ? GamePack.folderName(first) : set.stem();
        return new Candidate(
                name,
                GamePack.folderName(first) + "/" + FileNames.name(first),
                progress -> faces.named(name, set, progress));
    }

    /**
     * A file in {@code named} was given by the user, so its name never rules it out. In a game's pack or a crowded
     * folder, the likely skies are tried before everything else.
     */
    List<Candidate> find(List<Path> images, Set<Path> named) {
        if (images.size() == 1) {
            return List.of(whole(images.get(0)));
        }
        List<FaceNames.FaceSet> sets = images.size() > MOST_TO_DECODE ? FaceNames.find(images) : faceSets(images);
        Set<Path> loose = new LinkedHashSet<>(images);
        sets.forEach(set -> set.files().values().forEach(loose::remove));
        GamePack pack = new GamePack(images, sources, borders);
        if (pack.isArchive() || loose.size() > MOST_TO_DECODE) {
            List<FaceNames.FaceSet> likely = sets.stream().filter(pack::isSky).toList();
            List<Path> placed = loose.stream()
                    .filter(file -> named.contains(file) || pack.isInSkyPlace(file))
                    .toList();
            if (!likely.isEmpty()) {
                return candidates(likely, placed, images.size(), named);
            }
            List<Candidate> wholes = placed.size() > MOST_TO_DECODE
                    ? List.of()
                    : placed.stream()
                            .filter(this::isClearlyWhole)
                            .map(this::whole)
                            .toList();
            if (pack.isArchive() && (!wholes.isEmpty() || images.size() > MOST_TO_DECODE)) {
                return wholes;
            }
        }
        return candidates(sets, List.copyOf(loose), images.size(), named);
    }

    /** {@code loose} are the pictures in no set, and {@code total} counts all that were given. */
    private List<Candidate> candidates(List<FaceNames.FaceSet> sets, List<Path> loose, int total, Set<Path> named) {
        FaceSetReader faces = new FaceSetReader(sources, borders, options);
        List<Candidate> found = new ArrayList<>();
        sets.forEach(set -> found.add(of(faces, set)));
        List<Path> all =
                Stream.concat(facesOf(sets).stream().sorted(), loose.stream()).toList();
        Set<Path> previews = loose.stream()
                .filter(
                        loose.size() > MOST_TO_DECODE
                                ? Previews::isPlainlyNamed
                                : new Previews(this, all, facesOf(sets), false)::isPreview)
                .collect(Collectors.toSet());
        Predicate<Path> stray = previews::contains;
        List<Path> rest = loose.stream().filter(stray.negate()).toList();
        List<Path> six = total == 6 && rest.stream().noneMatch(this::isClearlyWhole) ? loose : rest;
        if (sets.isEmpty() && six.size() == 6 && !six.stream().allMatch(this::isClearlyWhole)) {
            return List.of(unnamed(faces, six));
        }
        boolean many = rest.size() > MOST_TO_DECODE;
        Predicate<Path> isSky =
                file -> many ? sets.isEmpty() : sets.isEmpty() ? isClearlyWhole(file) : rivals(file, sets.get(0));
        if (sets.isEmpty() && rest.stream().noneMatch(isSky)) {
            List<Path> squares = rest.stream()
                    .filter(file -> tryRead(file).filter(SkyFinder::isSquare).isPresent())
                    .toList();
            if (squares.size() == 6) {
                return List.of(unnamed(faces, squares));
            }
        }
        loose.stream()
                .filter(file -> named.contains(file) || !stray.test(file))
                .filter(isSky)
                .map(this::whole)
                .forEach(found::add);
        return found;
    }

    /** The sets of faces by their names, without whole skies that are numbered or called north_beach and hill_top. */
    List<FaceNames.FaceSet> faceSets(List<Path> images) {
        return FaceNames.find(images).stream()
                .filter(set -> !set.family().hasEverydayWords()
                        || (set.family().isMeaningful() && set.files().size() == 6)
                        || options.convention().isPresent()
                        || options.from().equals(Layout.FACES.key())
                        || !set.files().values().stream().allMatch(this::isClearlyWhole))
                .toList();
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
        return Optional.of(new WholeSkyReader(file, sources, borders, options).read())
                .filter(FoundSky::isRecognised);
    }

    private static Candidate unnamed(FaceSetReader faces, List<Path> six) {
        String name = GamePack.folderName(six.get(0));
        return new Candidate(name, name, progress -> faces.inOrder(name, six, progress));
    }

    Candidate whole(Path file) {
        return new Candidate(FileNames.stem(file), FileNames.name(file), progress -> {
            sources.read(file, Decoding.DEFAULT.withLayer(options.settings().layer()), progress);
            FoundSky sky = new WholeSkyReader(file, sources, borders, options).read();
            if (!sky.isRecognised() && !sky.readings().get(0).mayBeTakenUnasked()) {
                throw new UnrecognisedPicture(file, sources.read(file).image().dimensions(), sky);
            }
            return sky;
        });
    }

    boolean isClearlyWhole(Path file) {
        return tryRead(file)
                .filter(content -> !isSquare(content))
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
