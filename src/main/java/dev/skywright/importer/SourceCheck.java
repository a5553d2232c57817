package dev.skywright.importer;

import dev.skywright.cube.Face;
import dev.skywright.cube.seam.BorderLines;
import dev.skywright.image.Image;
import dev.skywright.importer.alpha.BlankSky;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.scene.picture.Fit;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.scene.sky.Sky;
import dev.skywright.source.EmptyFaces;
import dev.skywright.source.FacePictures;
import dev.skywright.source.PanoramaEnvironments;
import dev.skywright.source.SourceFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Says what is odd about a sky's images and what is done about it. */
public final class SourceCheck {
    private static final int SLIP_PIXELS = 2;
    private static final int LEAST_SIZE_WITH_SLIP = 64;
    private static final double SLIP_SHARE = 0.01;

    private SourceCheck() {}

    public static List<String> warnings(ImageSource source, SourceFiles sources) {
        List<String> warnings = new ArrayList<>(oddImages(source, sources));
        warnings.addAll(EmptyFaces.warnings(Sky.of(source)));
        if (source.heal() == 0) {
            borderLines(source, sources).ifPresent(warnings::add);
        }
        return warnings;
    }

    /** The sky without the warnings that the repairs now set on its layer have cured. */
    public static FoundSky withoutCured(FoundSky sky, ImageSource repaired) {
        return sky.without(ReadingSettings.DETECT
                .withHeal(repaired.heal() > 0)
                .withInpaint(repaired.repairs().fill())::settles);
    }

    public static List<String> oddImages(ImageSource source, SourceFiles sources) {
        List<String> warnings = new ArrayList<>();
        source.pictures().stream()
                .flatMap(picture -> sources.read(picture).notes().stream().map(note -> picture.file() + ": " + note))
                .distinct()
                .forEach(warnings::add);
        List<FaceImage> stretched = stretched(source, sources);
        boolean halfHeight = false;
        SortedSet<Integer> sizes = new TreeSet<>();
        for (Face face : Face.ALL) {
            FaceImage placed = source.faces().get(face);
            if (placed != null && placed.cell() == null && !isFlat(placed, sources)) {
                Image image = sources.read(placed).image();
                sizes.add(Math.max(image.width(), image.height()));
                if (!isSquare(image) && placed.fit() == Fit.UPPER_HALF) {
                    halfHeight = true;
                } else if (stretched.contains(placed)) {
                    warnings.add(
                            "%s: %s is %s, not square, and is stretched. Its Fit setting can crop or fit it instead."
                                    .formatted(placed.file(), face.label(), image.dimensions()));
                }
            }
        }
        if (halfHeight) {
            warnings.add(
                    "Half-height sides end at the horizon, and their last row fills the rest. Their Fit setting can stretch them instead.");
        }
        if (sizes.size() > 1 && !isAbout(sizes.first(), sizes.last())) {
            warnings.add(
                    "The faces range from %s to %s px; all become %2$s px.".formatted(sizes.first(), sizes.last()));
        }
        return warnings;
    }

    /** The faces whose own file is visibly not square and is stretched. */
    public static List<FaceImage> stretched(ImageSource source, SourceFiles sources) {
        return source.faces().values().stream()
                .filter(face -> face.cell() == null && face.fit() == Fit.STRETCH)
                .filter(face -> !isSquare(sources.read(face).image()) && !isFlat(face, sources))
                .toList();
    }

    /** A face of one colour looks the same at any size and shape. */
    private static boolean isFlat(FaceImage face, SourceFiles sources) {
        return BlankSky.isFlat(sources.read(face).image());
    }

    private static boolean isSquare(Image image) {
        return isAbout(image.width(), image.height());
    }

    /** Whether two lengths differ only by a slip of cropping, so that resizing one to the other does not show. */
    private static boolean isAbout(int one, int other) {
        int larger = Math.max(one, other);
        return Math.abs(one - other) <= Math.max(larger >= LEAST_SIZE_WITH_SLIP ? SLIP_PIXELS : 0, larger * SLIP_SHARE);
    }

    private static Optional<String> borderLines(ImageSource source, SourceFiles sources) {
        List<String> places = new ArrayList<>();
        List<String> faces = Face.ALL.stream()
                .filter(face -> Stream.ofNullable(source.faces().get(face))
                        .anyMatch(image ->
                                FacePictures.lines(image, sources.read(image)).count() > 0))
                .map(Face::label)
                .toList();
        if (!faces.isEmpty()) {
            places.add(faces.size() == Face.ALL.size() ? "every face" : String.join(", ", faces));
        }
        Panorama panorama = source.panorama();
        if (panorama != null
                && PanoramaEnvironments.canHeal(panorama)
                && BorderLines.ofPanorama(panorama.region()
                                        .cut(sources.read(panorama).image()))
                                .count()
                        > 0) {
            places.add("the panorama");
        }
        return places.isEmpty()
                ? Optional.empty()
                : Optional.of("A thin line runs along the edge of " + String.join(" and of ", places)
                        + ", and shows as a seam in the sky. --heal, or Heal seams in the editor, removes it.");
    }
}
