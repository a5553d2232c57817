package dev.skywright.image.codec.exr;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.image.Image;
import dev.skywright.image.codec.colour.Primaries;
import org.joml.Vector3d;

/** Restores full RGB in an image of floats that is still being filled. */
final class Subsampling {
    private Subsampling() {}

    /** Interpolates linearly between a channel's samples, which lie on the pixels at multiples of its sampling. */
    static void fillIn(Image image, int slot, ExrHeader.Channel channel) {
        if (!channel.isSubsampled()) {
            return;
        }
        int words = image.format().words();
        int across = channel.xSampling();
        int down = channel.ySampling();
        Parallel.each(image.height(), Progress.NONE, y -> {
            int[] upper = image.row(y - y % down);
            int[] lower = image.row(following(y, down, image.height()));
            for (int x = 0; x < image.width(); x++) {
                if (x % across != 0 || y % down != 0) {
                    int left = (x - x % across) * words + slot;
                    int right = following(x, across, image.width()) * words + slot;
                    float share = (float) (x % across) / across;
                    image.row(y)[x * words + slot] = mix(
                            mix(upper[left], upper[right], share),
                            mix(lower[left], lower[right], share),
                            (float) (y % down) / down);
                }
            }
        });
    }

    /** The place of the next sample, or of the last one at the edge. */
    private static int following(int at, int sampling, int size) {
        int before = at - at % sampling;
        return before + sampling < size ? before + sampling : before;
    }

    private static int mix(int from, int to, float share) {
        return Float.floatToRawIntBits((1 - share) * Float.intBitsToFloat(from) + share * Float.intBitsToFloat(to));
    }

    /** From RY, Y and BY, where RY is (R - Y) / Y. Coarse chroma can push a channel below zero, which is no damage. */
    static void chromaToRgb(Image image, Primaries primaries) {
        Vector3d weights = primaries.luminanceWeights();
        int words = image.format().words();
        Parallel.each(image.height(), Progress.NONE, y -> {
            int[] row = image.row(y);
            for (int at = 0; at < row.length; at += words) {
                float luminance = Float.intBitsToFloat(row[at + 1]);
                float red = (Float.intBitsToFloat(row[at]) + 1) * luminance;
                float blue = (Float.intBitsToFloat(row[at + 2]) + 1) * luminance;
                float green = (float) ((luminance - red * weights.x - blue * weights.z) / weights.y);
                row[at] = Float.floatToRawIntBits(Math.max(0, red));
                row[at + 1] = Float.floatToRawIntBits(Math.max(0, green));
                row[at + 2] = Float.floatToRawIntBits(Math.max(0, blue));
            }
        });
    }
}
