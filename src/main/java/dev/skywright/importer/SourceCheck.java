package dev.skywright.importer;

import dev.skywright.cube.Face;
import dev.skywright.image.Image;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.scene.picture.Fit;
import dev.skywright.scene.sky.Sky;
import dev.skywright.source.EmptyFaces;
import dev.skywright.source.SourceFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** Says what is odd about a sky's images and what is done about it. */
public final class SourceCheck {
    private SourceCheck() {}

    public static List<String> warnings(ImageSource source, SourceFiles sources) {
        List<String> warnings = new ArrayList<>(oddImages(source, sources));
        warnings.addAll(EmptyFaces.warnings(Sky.of(source)));
        return warnings;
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
            if (placed != null && placed.cell() == null) {
                Image image = sources.read(placed).image();
                sizes.add(Math.max(image.width(), image.height()));
                if (image.width() != image.height() && placed.fit() == Fit.UPPER_HALF) {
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
        if (sizes.size() > 1) {
            warnings.add(
                    "The faces range from %s to %s px; all become %2$s px.".formatted(sizes.first(), sizes.last()));
        }
        return warnings;
    }

    /** The faces whose own file is not square and is stretched. */
    public static List<FaceImage> stretched(ImageSource source, SourceFiles sources) {
        return source.faces().values().stream()
                .filter(face -> face.cell() == null && face.fit() == Fit.STRETCH)
                .filter(face -> sources.read(face).image().width()
                        != sources.read(face).image().height())
                .toList();
    }
}
