package dev.skywright.source;

import dev.skywright.core.Progress;
import dev.skywright.cube.Face;
import dev.skywright.cube.seam.Arrangement;
import dev.skywright.cube.seam.Borders;
import dev.skywright.cube.seam.Seams;
import dev.skywright.image.Image;
import dev.skywright.image.Orientation;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.scene.picture.Fit;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/** Scores and arranges the faces of image sources, measuring each picture once however it is laid down. */
public final class FaceBorders {
    private static final int FITTED_SIZE = 256;

    private final SourceFiles sources;
    private final Map<FaceImage, Borders> measured = new HashMap<>();

    public FaceBorders(SourceFiles sources) {
        this.sources = sources;
    }

    public Seams seams(ImageSource source) {
        return Seams.of(borders(source));
    }

    /** The seams that are worth a warning, which are those that healing closes. */
    public Seams visibleSeams(ImageSource source) {
        Map<Face, Image> pictures = new EnumMap<>(Face.class);
        source.faces()
                .forEach((face, image) -> pictures.put(face, FacePictures.withoutLines(image, sources.read(image))));
        return seams(source).asSeenIn(pictures);
    }

    /** The visible seams, and as bad ones too the edges that have a line along them. */
    public Seams seamsAndLines(ImageSource source) {
        Map<Face, Image> pictures = new EnumMap<>(Face.class);
        source.faces()
                .forEach((face, image) ->
                        pictures.put(face, image.orientation().apply(FacePictures.cut(image, sources.read(image)))));
        return visibleSeams(source).withLinesOf(pictures);
    }

    public Arrangement arrange(ImageSource source, boolean named) {
        return Arrangement.of(borders(source), named);
    }

    /** Whether the faces, as they lie now, plainly have the ground overhead. */
    public boolean looksUpsideDown(ImageSource source) {
        return Arrangement.looksUpsideDown(borders(source));
    }

    public Map<Face, Borders> borders(ImageSource source) {
        Map<Face, Borders> borders = new EnumMap<>(Face.class);
        source.faces().forEach((face, image) -> {
            // Fitting comes after turning, so only a stretched picture's borders can be turned afterwards.
            Orientation later = image.fit() == Fit.STRETCH ? image.orientation() : Orientation.UPRIGHT;
            borders.put(
                    face,
                    measured.computeIfAbsent(image.moved(later.inverse()), this::measure)
                            .moved(later));
        });
        return borders;
    }

    private Borders measure(FaceImage image) {
        return Borders.of(
                image.fit() == Fit.STRETCH
                        ? FacePictures.lines(image, sources.read(image)).removed()
                        : FacePictures.square(image, sources.read(image), FITTED_SIZE, Progress.NONE));
    }
}
