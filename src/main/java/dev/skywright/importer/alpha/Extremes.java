package dev.skywright.importer.alpha;

import dev.skywright.cube.seam.Borders;
import dev.skywright.image.Image;
import java.util.Arrays;
import java.util.function.Predicate;

/** The least and the greatest of each premultiplied channel in the pixels seen so far. */
final class Extremes {
    private static final int ALPHA = 3;
    /** Differences of up to two 8-bit steps are not seen, and compression leaves as much in a flat picture. */
    private static final float UNSEEN = 2.5f / 255;
    /** Every tone curve shows this radiance as white, or very nearly. */
    private static final float WHITE = 16;

    private final float[] least = new float[4];
    private final float[] greatest = new float[4];

    Extremes() {
        Arrays.fill(least, Float.MAX_VALUE);
    }

    /** Takes in rows for as long as {@code undecided} holds, which for most skies is one row. */
    Extremes addWhile(Image image, Predicate<Extremes> undecided) {
        float[] rgba = new float[4 * image.width()];
        for (int y = 0; y < image.height() && undecided.test(this); y++) {
            image.readRow(y, rgba);
            for (int at = 0; at < rgba.length; at++) {
                least[at % 4] = Math.min(least[at % 4], rgba[at]);
                greatest[at % 4] = Math.max(greatest[at % 4], rgba[at]);
            }
        }
        return this;
    }

    boolean hasNoAlpha() {
        return greatest[ALPHA] == 0;
    }

    boolean isTransparent() {
        return greatest[ALPHA] < UNSEEN;
    }

    boolean isBlack() {
        return Borders.perceptual(Math.max(greatest[0], Math.max(greatest[1], greatest[2]))) < UNSEEN;
    }

    boolean isBlownOut() {
        return Math.min(least[0], Math.min(least[1], least[2])) > WHITE;
    }

    boolean isFlat() {
        for (int channel = 0; channel < ALPHA; channel++) {
            if (Borders.perceptual(greatest[channel]) - Borders.perceptual(least[channel]) >= UNSEEN) {
                return false;
            }
        }
        return greatest[ALPHA] - least[ALPHA] < UNSEEN;
    }

    boolean isBlank() {
        return isTransparent() || isBlack() || isBlownOut() || isFlat();
    }
}
