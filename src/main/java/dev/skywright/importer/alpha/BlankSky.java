package dev.skywright.importer.alpha;

import dev.skywright.image.Image;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.picture.Picture;
import dev.skywright.scene.sky.Sky;
import dev.skywright.source.SourceFiles;
import java.util.List;
import java.util.Optional;

/** Finds a sky that would come out empty, black or one flat colour, which mostly means that it is misread. */
public final class BlankSky {
    private BlankSky() {}

    /** Judges the pictures as the source decodes them, so apply any {@link AlphaGuess} first. */
    public static Optional<String> warning(ImageSource source, SourceFiles sources) {
        if (source.pictures().isEmpty()) {
            return Optional.empty();
        }
        Extremes seen = new Extremes();
        for (Picture picture : source.pictures()) {
            if (!seen.addWhile(UsedPixels.of(picture, sources), Extremes::isBlank)
                    .isBlank()) {
                return Optional.empty();
            }
        }
        return Optional.of(Subject.of(source) + ": " + describe(seen));
    }

    /** Whether every picture of the visible layers is black or transparent. */
    public static boolean showsNothing(List<Layer> layers, SourceFiles sources) {
        return Sky.DEFAULT.withLayers(layers).visiblePictures().stream().allMatch(picture -> new Extremes()
                .addWhile(UsedPixels.of(picture, sources), Extremes::isBlack)
                .isBlack());
    }

    /** Whether the picture has no two colours that can be told apart. */
    public static boolean isFlat(Image picture) {
        return new Extremes().addWhile(picture, Extremes::isFlat).isFlat();
    }

    private static String describe(Extremes seen) {
        if (seen.isTransparent()) {
            return "the sky is empty, as every pixel is transparent. If its alpha is not opacity, add --alpha ignore.";
        }
        if (seen.isBlack()) {
            return "the sky is black all over. If it is only very dim, raise --exposure.";
        }
        return seen.isFlat()
                ? "the sky is one flat colour. Check that this is the file that you meant."
                : "the sky is so bright that it shows as white all over. Lower --exposure to see it.";
    }
}
