package dev.skywright.image.codec.colour;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.image.BadPixels;
import dev.skywright.image.Image;
import java.util.Arrays;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;

/** Converts linear light between primaries. A colour outside the new gamut is clipped to it. */
public final class GamutConversion {
    private final Matrix3dc matrix;
    private final Vector3d weights;

    public GamutConversion(Primaries from, Primaries to) {
        matrix = from.actsLike(to) ? new Matrix3d() : from.to(to);
        weights = from.luminanceWeights();
    }

    /** Converts an image of floats that is still being filled. */
    public static void toRec709(Image unfinished, Primaries primaries) {
        GamutConversion conversion = new GamutConversion(primaries, Primaries.REC_709);
        int words = unfinished.format().words();
        Parallel.rows(unfinished.height(), Progress.NONE, (from, to) -> {
            float[] values = new float[words * unfinished.width()];
            for (int y = from; y < to; y++) {
                int[] row = unfinished.row(y);
                for (int at = 0; at < row.length; at++) {
                    values[at] = Float.intBitsToFloat(row[at]);
                }
                conversion.apply(values, words);
                Arrays.setAll(row, at -> Float.floatToRawIntBits(values[at]));
            }
        });
    }

    /** Pixels that are no light in any space, such as NaN or darker than black, are left for {@link BadPixels}. */
    public void apply(float[] pixels, int stride) {
        Vector3d colour = new Vector3d();
        for (int at = 0; at < pixels.length; at += stride) {
            colour.set(pixels[at], pixels[at + 1], pixels[at + 2]);
            boolean negative = colour.x < 0 || colour.y < 0 || colour.z < 0;
            if (colour.isFinite() && !(negative && colour.dot(weights) < 0)) {
                matrix.transform(colour);
                pixels[at] = clip(colour.x);
                pixels[at + 1] = clip(colour.y);
                pixels[at + 2] = clip(colour.z);
            }
        }
    }

    private static float clip(double value) {
        return value <= 0 ? 0 : Math.min(Float.MAX_VALUE, (float) value);
    }
}
