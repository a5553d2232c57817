package dev.skywright.importer.alpha;

import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.picture.Picture;
import dev.skywright.source.SourceFiles;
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
