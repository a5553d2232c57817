package dev.skywright.importer;

import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.core.io.InputFile;
import dev.skywright.core.io.Zips;
import dev.skywright.cube.Face;
import dev.skywright.cube.seam.Borders;
import dev.skywright.cube.seam.SeamEvidence;
import dev.skywright.image.Image;
import dev.skywright.importer.evidence.Patches;
import dev.skywright.importer.evidence.PictureProbe;
import dev.skywright.importer.evidence.PictureShape;
import dev.skywright.importer.evidence.Poles;
import dev.skywright.importer.names.FaceNames;
import dev.skywright.importer.names.NameWords;
import dev.skywright.importer.pack.GamePack;
import dev.skywright.importer.reading.GridOrders;
import dev.skywright.importer.reading.GridReadings;
import dev.skywright.importer.reading.Score;
import dev.skywright.importer.reading.Subject;
import dev.skywright.scene.picture.Decoding;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.scene.picture.Region;
import dev.skywright.source.FacePictures;
import dev.skywright.source.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Tells the skies in a game's folder or pack from its other textures. A picture needs a sky's shape, which its header
 * shows, and then either a path that speaks of a sky or pixels that prove one.
 */
final class SkySurvey {
    private static final Pattern SKY_WORDS = Pattern.compile("(?<!hu|whi|ri)sky(?!scraper|light|line)|skies|cube ?map"
            + "|panorama|hdri|equirect|star ?(field|map)|nebula|galaxy|milky ?way|(^|/) ?env(ironment| ?maps?)? ?/");

    /** Maps that an engine bakes, and the channels of a material, often have a sky's shape and name. */
    private static final Pattern OTHER_MAPS = Pattern.compile(
            "reflection ?probe|light ?map|\\b(normals?|roughness|metallic|height|ao|lut|irradiance)( map)?$");

    private static final Set<String> HDR_EXTENSIONS = Set.of("hdr", "exr");

    /** Blocks, sprites and icons are smaller than this. */
    private static final int MIN_SIDE = 128;

    /** A picture this wide is a sky wherever its path says so, even if its ends do not meet. */
    private static final int LARGE = 1024;

    /** The mean perceptual brightness below which seams are not expected to prove anything. */
    private static final double NIGHT = 0.15;

    /** A folder is a collection of skies if this share of its pictures have a sky's shape. */
    private static final double COLLECTION = 0.8;

    /** Pictures of one size in one folder are taken to be of one kind once this many agree. */
    private static final int SAMPLE = 3;

    /** Until this many pixels are decoded, no picture is ruled out by its neighbours. */
    private static final long PIXEL_BUDGET = 200_000_000;

    /** What a small picture counts for in the budget, since examining it takes time at any size. */
    private static final long MIN_PIXELS = 400_000;

    /** The mean perceptual alpha of a face that is opaque but for its border. */
    private static final double SOLID = 0.9;

    private record Group(Path folder, PictureShape shape, boolean hinted) {}

    private final SkyFinder finder;
    private final Path root;
    private final int total;
    private long decodedPixels;

    SkySurvey(SkyFinder finder, List<Path> images) {
        this.finder = finder;
        Path shared = AtomicFiles.folderOf(images.get(0));
        for (Path image : images) {
            while (!image.startsWith(shared) && shared.getParent() != null) {
                shared = shared.getParent();
            }
        }
        root = shared;
        total = images.size();
    }

    /** Whether the files lie in a game's archive, such as a PK3. */
    boolean isArchive() {
        return Zips.around(root.resolve("entry"))
                .filter(zip -> GamePack.EXTENSIONS.contains(FileNames.extension(zip)))
                .isPresent();
    }

    boolean isSky(FaceNames.FaceSet set) {
        List<Path> files = List.copyOf(set.files().values());
        // Frames of an animation count on past six.
        if (!set.family().isMeaningful() && InputFile.exists(seventh(files))) {
            return false;
        }
        List<PictureShape> shapes =
                files.stream().flatMap(file -> finder.shapeOf(file).stream()).toList();
        boolean hinted = isInSkyPlace(files.get(0));
        if (hinted && set.family().isMeaningful() && !set.family().hasEverydayWords()) {
            return true;
        }
        if (shapes.size() < Face.ALL.size() - 1
                || !shapes.stream().allMatch(shape -> shape.hasAspect(1) || shape.hasAspect(2))
                || (!hinted && shapes.stream().allMatch(shape -> shape.width() < MIN_SIDE))) {
            return false;
        }
        Optional<Image> first = finder.tryRead(files.get(0)).map(SourceFile::image);
        return first.isPresent()
                && switch (finder.verdictOn(set)) {
                    case PROVEN -> true;
                    case REFUTED ->
                        set.family().isMeaningful() && (hinted || !set.family().hasEverydayWords());
                    case UNKNOWN ->
                        !set.family().hasEverydayWords()
                                || (first.get().isOpaque() && isNight(first.get()))
                                || (hinted
                                        && (set.family().isMeaningful()
                                                || first.get().isOpaque()));
                };
    }

    /** Those of the pictures that are each a whole sky, in their order. */
    List<Path> wholeSkies(List<Path> pictures) {
        Map<Path, PictureShape> shapes = new HashMap<>();
        pictures.forEach(file -> finder.shapeOf(file).ifPresent(shape -> shapes.put(file, shape)));
        List<PictureShape> shaped =
                shapes.values().stream().filter(SkySurvey::hasSkyShape).toList();
        boolean collection = shaped.stream().filter(SkySurvey::isWorthDecoding).count() >= COLLECTION * total;
        // Tiny pictures are examined only where nearly all have a sky's shape.
        boolean anySize = shaped.size() >= COLLECTION * total;
        Map<Group, List<Path>> groups = new HashMap<>();
        shapes.forEach((file, shape) -> {
            boolean hinted = isInSkyPlace(file) || (collection && isWorthDecoding(shape));
            // A cross with margins has any shape, so only a path can suggest one.
            boolean candidate = hinted
                    ? hasSkyShape(shape) || shape.longerSide() >= MIN_SIDE
                    : isWorthDecoding(shape) || (anySize && hasSkyShape(shape));
            if (candidate && !OTHER_MAPS.matcher(NameWords.of(file)).find() && !Previews.isPlainlyNamed(file)) {
                groups.computeIfAbsent(new Group(AtomicFiles.folderOf(file), shape, hinted), key -> new ArrayList<>())
                        .add(file);
            }
        });
        Set<Path> skies = new HashSet<>();
        // Small groups come first, so that a thousand sprites cannot use up the budget of a lone sky.
        groups.values().forEach(files -> files.sort(Comparator.naturalOrder()));
        groups.entrySet().stream()
                .sorted(Comparator.comparingInt((Map.Entry<Group, List<Path>> group) ->
                                group.getValue().size())
                        .thenComparing(group -> group.getValue().get(0)))
                .forEach(group -> skies.addAll(skiesIn(group.getKey(), group.getValue())));
        return pictures.stream().filter(skies::contains).toList();
    }

    private List<Path> skiesIn(Group group, List<Path> files) {
        List<Path> skies = new ArrayList<>();
        for (int index = 0; index < files.size(); index++) {
            boolean sampled = index >= SAMPLE;
            if (sampled && skies.isEmpty() && decodedPixels > PIXEL_BUDGET) {
                break;
            }
            boolean allSkies = sampled && skies.size() == index && group.shape.longerSide() >= LARGE;
            if (allSkies || isSky(files.get(index), group)) {
                skies.add(files.get(index));
            }
        }
        return skies;
    }

    private boolean isSky(Path file, Group group) {
        PictureShape shape = group.shape;
        if (shape.cube() || (shape.hasAspect(2) && HDR_EXTENSIONS.contains(FileNames.extension(file)))) {
            return true;
        }
        decodedPixels += Math.max(MIN_PIXELS, (long) shape.width() * shape.height());
        SourceFile content = finder.tryRead(file).orElse(null);
        if (content == null) {
            return false;
        }
        if (content.isCube() || (shape.hasAspect(2) && isPanorama(content.image(), group))) {
            return true;
        }
        return group.hinted
                ? finder.wholeSkyIn(file).filter(this::isWellRecognised).isPresent()
                : GridReadings.provesACube(Subject.of(file, Decoding.DEFAULT, content, finder.borders(), ""));
    }

    private static boolean isPanorama(Image picture, Group group) {
        boolean large = group.shape.width() >= LARGE;
        return switch (SeamEvidence.ofEnds(picture).verdict()) {
            case PROVEN -> group.hinted || Poles.converge(picture);
            // A sprite's ends are alike because both are clear.
            case UNKNOWN -> picture.isOpaque() && (group.hinted || (large && isNight(picture)));
            case REFUTED -> group.hinted && large && picture.isOpaque();
        };
    }

    /** A sprite's shape or outline may pass for a panorama or a mirror ball, so those need more than a cube's faces do. */
    private boolean isWellRecognised(FoundSky sky) {
        return sky.readings().get(0).score() >= (sky.images().faces().isEmpty() ? Score.PROVEN : Score.USUAL)
                && sky.images().faces().values().stream()
                                .filter(this::isFaintCutOut)
                                .count()
                        < 2;
    }

    /** A sun's glow fades into its margins and joins on every side, as a cross with margins does. */
    private boolean isFaintCutOut(FaceImage face) {
        Image cut = FacePictures.cut(face, finder.sources().read(face));
        return !face.region().equals(Region.DEFAULT)
                && Patches.of(cut, (u, v) -> true).mean()[3] < SOLID;
    }

    private static boolean isNight(Image picture) {
        return Borders.of(picture).appearance().brightness() < NIGHT && !new PictureProbe(picture).isFlat();
    }

    private static boolean isWorthDecoding(PictureShape shape) {
        return shape.cube() || (hasSkyShape(shape) && shape.longerSide() >= MIN_SIDE);
    }

    private static boolean hasSkyShape(PictureShape shape) {
        return shape.cube()
                || shape.hasAspect(2)
                || !GridOrders.withAspect(shape.aspect()).isEmpty();
    }

    /** Whether the file's own name speaks of a sky. */
    static boolean hasSkyName(Path file) {
        String words = NameWords.of(file);
        return SKY_WORDS.matcher(words).find() && !OTHER_MAPS.matcher(words).find() && !Previews.isSuspect(file);
    }

    /** Whether the file's path below the folder that was given speaks of a sky. */
    private boolean isInSkyPlace(Path file) {
        // The top folder may be a game with "sky" in its title, so its name counts only for the pictures right in it.
        Path top = root.equals(file.getParent()) ? AtomicFiles.folderOf(root) : root;
        String path = file.startsWith(top) ? top.relativize(file).toString() : "";
        return SKY_WORDS
                .matcher(path.toLowerCase(Locale.ROOT).replace('\\', '/').replaceAll("[-_]", " "))
                .find();
    }

    /** The file that would follow the last of six that are numbered. */
    private static Path seventh(List<Path> files) {
        char[] name = FileNames.name(files.get(5)).toCharArray();
        int digit = Arrays.mismatch(name, FileNames.name(files.get(4)).toCharArray());
        if (digit >= 0 && digit < name.length && Character.isDigit(name[digit])) {
            name[digit]++;
        }
        return files.get(5).resolveSibling(new String(name));
    }
}
