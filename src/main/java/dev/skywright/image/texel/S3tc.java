package dev.skywright.image.texel;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Decodes BC1 to BC5. */
final class S3tc {
    private S3tc() {}

    /** {@code fourth} is the last colour of a three-colour block: transparent or opaque black. */
    static void bc1(ByteBuffer data, int at, int[] argb, int fourth) {
        colours(data, at, argb, Short.compareUnsigned(data.getShort(at), data.getShort(at + 2)) <= 0, fourth);
    }

    static void bc2(ByteBuffer data, int at, int[] argb) {
        colours(data, at + 8, argb, false, 0);
        long alphas = data.getLong(at);
        Arrays.setAll(argb, texel -> (argb[texel] & 0xFFFFFF) | ((int) (alphas >> (4 * texel) & 15) * 17) << 24);
    }

    static void bc3(ByteBuffer data, int at, int[] argb) {
        colours(data, at + 8, argb, false, 0);
        Arrays.setAll(argb, texel -> (argb[texel] & 0xFFFFFF) | ramp(data.getLong(at), texel) << 24);
    }

    /** Its one channel is shown as grey. */
    static void bc4(ByteBuffer data, int at, int[] argb) {
        Arrays.setAll(argb, texel -> 0xFF000000 | ramp(data.getLong(at), texel) * 0x010101);
    }

    static void bc5(ByteBuffer data, int at, int[] argb) {
        Arrays.setAll(
                argb,
                texel -> 0xFF000000 | ramp(data.getLong(at), texel) << 16 | ramp(data.getLong(at + 8), texel) << 8);
    }

    /** A 5:6:5 colour as 0xFFRRGGBB. */
    static int expand(int packed) {
        int spread = (packed & 0xF800) << 8 | (packed & 0x7E0) << 5 | (packed & 0x1F) << 3;
        return 0xFF000000 | spread | (spread >> 5 & 0x070007) | (spread >> 6 & 0x0300);
    }

    private static void colours(ByteBuffer data, int at, int[] argb, boolean three, int fourth) {
        int first = expand(data.getShort(at));
        int second = expand(data.getShort(at + 2));
        int[] palette = {first, second, mix(first, second, three ? 1 : 2), three ? fourth : mix(second, first, 2)};
        int indexes = data.getInt(at + 4);
        Arrays.setAll(argb, texel -> palette[indexes >> (2 * texel) & 3]);
    }

    private static int mix(int heavy, int light, int weight) {
        int mixed = 0xFF000000;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= ((weight * (heavy >> shift & 0xFF) + (light >> shift & 0xFF) + 1) / (weight + 1)) << shift;
        }
        return mixed;
    }

    private static int ramp(long block, int texel) {
        int first = (int) block & 0xFF;
        int second = (int) block >> 8 & 0xFF;
        int index = (int) (block >> (16 + 3 * texel)) & 7;
        int steps = first > second ? 7 : 5;
        if (index < 2) {
            return index == 0 ? first : second;
        }
        return index > steps
                ? (index - 6) * 255
                : ((steps + 1 - index) * first + (index - 1) * second + steps / 2) / steps;
    }
}
