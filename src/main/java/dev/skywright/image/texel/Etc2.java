package dev.skywright.image.texel;

import java.nio.ByteBuffer;

/** Decodes ETC1 and ETC2, whose blocks are big-endian and number their texels down the columns. */
record Etc2(long bits, boolean hasHoles) {
    private static final int[][] MODIFIERS = {
        {2, 8}, {5, 17}, {9, 29}, {13, 42}, {18, 60}, {24, 80}, {33, 106}, {47, 183}
    };
    private static final int[] DISTANCES = {3, 6, 11, 16, 23, 32, 41, 64};
    /** The positive half of each alpha table; the negative half is each of these plus one, negated. */
    private static final int[][] ALPHA_STEPS = {
        {2, 5, 8, 14},
        {2, 6, 9, 12},
        {1, 4, 7, 12},
        {1, 3, 5, 12},
        {2, 5, 7, 11},
        {2, 6, 8, 10},
        {3, 6, 7, 10},
        {2, 4, 7, 10},
        {1, 5, 7, 9},
        {1, 4, 7, 9},
        {1, 3, 7, 9},
        {1, 4, 6, 9},
        {2, 3, 6, 9},
        {0, 1, 2, 9},
        {3, 5, 7, 8},
        {2, 4, 6, 8}
    };

    /** With {@code punchThrough}, the bit that otherwise picks differential mode says that the block is opaque. */
    static void colour(ByteBuffer data, int at, int[] argb, boolean punchThrough) {
        long bits = Long.reverseBytes(data.getLong(at));
        boolean flag = (bits >> 33 & 1) == 1;
        Etc2 block = new Etc2(bits, punchThrough && !flag);
        boolean differential = flag || punchThrough;
        for (int texel = 0; texel < 16; texel++) {
            argb[texel] = block.texel(texel % 4, texel / 4, differential);
        }
    }

    static void withAlpha(ByteBuffer data, int at, int[] argb) {
        colour(data, at + 8, argb, false);
        Etc2 alpha = new Etc2(Long.reverseBytes(data.getLong(at)), false);
        for (int texel = 0; texel < 16; texel++) {
            int index = alpha.field(45 - 3 * (texel % 4 * 4 + texel / 4), 3);
            int step = ALPHA_STEPS[alpha.field(48, 4)][index % 4];
            argb[texel] = (argb[texel] & 0xFFFFFF)
                    | clamp(alpha.field(56, 8) + alpha.field(52, 4) * (index < 4 ? -step - 1 : step)) << 24;
        }
    }

    // A colour difference that overflows its channel selects one of ETC2's further modes.
    private int texel(int x, int y, boolean differential) {
        int index = field(16 + 4 * x + y, 1) << 1 | field(4 * x + y, 1);
        int overflow = differential ? firstOverflow() : 3;
        if (overflow == 2) {
            return planar(x, y);
        }
        if (hasHoles && index == 2) {
            return 0;
        }
        return overflow == 3
                ? halves((field(32, 1) == 1 ? y : x) / 2, index, differential)
                : overflow == 0 ? modeT(index) : modeH(index);
    }

    private int firstOverflow() {
        int channel = 0;
        while (channel < 3 && (shifted(channel) & ~31) == 0) {
            channel++;
        }
        return channel;
    }

    private int shifted(int channel) {
        return field(59 - 8 * channel, 5) + (field(56 - 8 * channel, 3) << 29 >> 29);
    }

    private int halves(int half, int index, boolean differential) {
        int colour = 0;
        for (int channel = 0; channel < 3; channel++) {
            int five = half == 0 ? field(59 - 8 * channel, 5) : shifted(channel);
            colour = colour << 8 | (differential ? widen(five, 5) : 17 * field(60 - 8 * channel - 4 * half, 4));
        }
        int step = hasHoles && index == 0 ? 0 : MODIFIERS[field(37 - 3 * half, 3)][index % 2];
        return brighten(colour, index < 2 ? step : -step);
    }

    private int modeT(int index) {
        int first = field(59, 2) << 10 | field(48, 10);
        int distance = DISTANCES[field(34, 2) << 1 | field(32, 1)];
        return index == 0 ? brighten(spread(first), 0) : brighten(spread(field(36, 12)), (2 - index) * distance);
    }

    private int modeH(int index) {
        int first = field(56, 7) << 5 | field(51, 2) << 3 | field(47, 3);
        int second = field(35, 12);
        int distance = DISTANCES[field(34, 1) << 2 | field(32, 1) << 1 | (first >= second ? 1 : 0)];
        return brighten(spread(index < 2 ? first : second), index % 2 == 0 ? distance : -distance);
    }

    private int planar(int x, int y) {
        int red = slope(field(57, 6), field(34, 5) << 1 | field(32, 1), field(13, 6), 6, x, y);
        int green = slope(field(56, 1) << 6 | field(49, 6), field(25, 7), field(6, 7), 7, x, y);
        int blue = slope(field(48, 1) << 5 | field(43, 2) << 3 | field(39, 3), field(19, 6), field(0, 6), 6, x, y);
        return 0xFF000000 | red << 16 | green << 8 | blue;
    }

    private static int slope(int origin, int right, int below, int width, int x, int y) {
        return clamp(((4 - x - y) * widen(origin, width) + x * widen(right, width) + y * widen(below, width) + 2) >> 2);
    }

    private int field(int lowest, int count) {
        return (int) (bits >> lowest) & (1 << count) - 1;
    }

    private static int widen(int value, int width) {
        return value << (8 - width) | value >> (2 * width - 8);
    }

    /** 0xRGB as 0xRRGGBB. */
    private static int spread(int nibbles) {
        return 17 * ((nibbles & 0xF00) << 8 | (nibbles & 0xF0) << 4 | (nibbles & 0xF));
    }

    private static int brighten(int rgb, int by) {
        return 0xFF000000
                | clamp((rgb >> 16) + by) << 16
                | clamp((rgb >> 8 & 0xFF) + by) << 8
                | clamp((rgb & 0xFF) + by);
    }

    private static int clamp(int value) {
        return Math.max(0, Math.min(255, value));
    }
}
