package dev.skywright.image;

import java.util.Arrays;

/**
 * How a pixel is stored in 32-bit words. Every format converts to and from one working form: four floats of linear
 * light with premultiplied alpha.
 */
public enum PixelFormat {
    /** One word of 8-bit sRGB with straight alpha, as 0xAARRGGBB. */
    SRGB8(1, "8-bit") {
        @Override
        public void add(int[] row, int x, float weight, float[] sum, int at) {
            int argb = row[x];
            float cover = weight * (argb >>> 24) * (1f / 255);
            sum[at] += cover * Srgb.decode8(argb >> 16);
            sum[at + 1] += cover * Srgb.decode8(argb >> 8);
            sum[at + 2] += cover * Srgb.decode8(argb);
            sum[at + 3] += cover;
        }

        @Override
        void store(float[] rgba, int width, int[] row) {
            for (int x = 0; x < width; x++) {
                store(rgba, 4 * x, row, x);
            }
        }

        @Override
        public void store(float[] rgba, int at, int[] row, int x) {
            float straighten = reciprocal(rgba[at + 3]);
            row[x] = quantise(rgba[at + 3], 255) << 24
                    | Srgb.encode8(rgba[at] * straighten) << 16
                    | Srgb.encode8(rgba[at + 1] * straighten) << 8
                    | Srgb.encode8(rgba[at + 2] * straighten);
        }

        @Override
        public void load(int[] row, int width, float[] rgba) {
            for (int x = 0; x < width; x++) {
                int argb = row[x];
                float alpha = (argb >>> 24) * (1f / 255);
                rgba[4 * x] = alpha * Srgb.decode8(argb >> 16);
                rgba[4 * x + 1] = alpha * Srgb.decode8(argb >> 8);
                rgba[4 * x + 2] = alpha * Srgb.decode8(argb);
                rgba[4 * x + 3] = alpha;
            }
        }

        @Override
        boolean isOpaque(int[] row) {
            int common = -1;
            for (int argb : row) {
                common &= argb;
            }
            return common >>> 24 == 0xFF;
        }
    },
    /** Two words of 16-bit sRGB with straight alpha, as 0xRRRRGGGG and 0xBBBBAAAA. */
    SRGB16(2, "16-bit") {
        @Override
        public void add(int[] row, int x, float weight, float[] sum, int at) {
            int redGreen = row[2 * x];
            int blueAlpha = row[2 * x + 1];
            float cover = weight * (blueAlpha & 0xFFFF) / 65535f;
            sum[at] += cover * Srgb.decode16(redGreen >> 16);
            sum[at + 1] += cover * Srgb.decode16(redGreen);
            sum[at + 2] += cover * Srgb.decode16(blueAlpha >> 16);
            sum[at + 3] += cover;
        }

        @Override
        public void store(float[] rgba, int at, int[] row, int x) {
            float straighten = reciprocal(rgba[at + 3]);
            row[2 * x] = Srgb.encode16(rgba[at] * straighten) << 16 | Srgb.encode16(rgba[at + 1] * straighten);
            row[2 * x + 1] = Srgb.encode16(rgba[at + 2] * straighten) << 16 | quantise(rgba[at + 3], 65535);
        }

        @Override
        boolean isOpaque(int[] row) {
            int common = -1;
            for (int at = 1; at < row.length; at += 2) {
                common &= row[at];
            }
            return (common & 0xFFFF) == 0xFFFF;
        }
    },
    /**
     * One word of three 8-bit mantissas and a shared exponent, as 0xRRGGBBEE. Writing rounds and reading adds no half
     * step, so 0, 1 and 100 are exact, as they are in the readers that engines use.
     */
    RGBE(1, "HDR") {
        @Override
        public void add(int[] row, int x, float weight, float[] sum, int at) {
            int rgbe = row[x];
            float scale = weight * mantissaScale(rgbe);
            sum[at] += scale * mantissa(rgbe >> 24);
            sum[at + 1] += scale * mantissa(rgbe >> 16);
            sum[at + 2] += scale * mantissa(rgbe >> 8);
            sum[at + 3] += weight;
        }

        @Override
        void store(float[] rgba, int width, int[] row) {
            for (int x = 0; x < width; x++) {
                store(rgba, 4 * x, row, x);
            }
        }

        @Override
        public void store(float[] rgba, int at, int[] row, int x) {
            // Floats sort as their bits do, and whole numbers compare faster.
            int peak = Math.min(
                    Float.floatToRawIntBits(1e38f),
                    Math.max(
                            Float.floatToRawIntBits(rgba[at]),
                            Math.max(Float.floatToRawIntBits(rgba[at + 1]), Float.floatToRawIntBits(rgba[at + 2]))));
            if (peak <= Float.floatToRawIntBits(1e-30f)) {
                row[x] = 0;
                return;
            }
            // Rounding the peak to eight bits first lets a mantissa of 255.5 carry into the exponent.
            int exponent = ((peak + 0x8000) >> 23) + 2;
            float scale = Float.intBitsToFloat((263 - exponent) << 23) / 255;
            row[x] = quantise(rgba[at] * scale, 255) << 24
                    | quantise(rgba[at + 1] * scale, 255) << 16
                    | quantise(rgba[at + 2] * scale, 255) << 8
                    | exponent;
        }
    },
    /** Three floats of opaque linear light. */
    RGB_FLOAT(3, "HDR") {
        @Override
        public void add(int[] row, int x, float weight, float[] sum, int at) {
            addFloats(row, 3 * x, weight, sum, at);
            sum[at + 3] += weight;
        }

        @Override
        void store(float[] rgba, int width, int[] row) {
            for (int x = 0; x < width; x++) {
                store(rgba, 4 * x, row, x);
            }
        }

        @Override
        public void load(int[] row, int width, float[] rgba) {
            for (int x = 0; x < width; x++) {
                rgba[4 * x] = Float.intBitsToFloat(row[3 * x]);
                rgba[4 * x + 1] = Float.intBitsToFloat(row[3 * x + 1]);
                rgba[4 * x + 2] = Float.intBitsToFloat(row[3 * x + 2]);
                rgba[4 * x + 3] = 1;
            }
        }

        @Override
        public void store(float[] rgba, int at, int[] row, int x) {
            storeFloats(rgba, at, row, 3 * x);
        }
    },
    /** The working form itself. */
    RGBA_FLOAT(4, "HDR") {
        @Override
        public void add(int[] row, int x, float weight, float[] sum, int at) {
            addFloats(row, 4 * x, weight, sum, at);
            sum[at + 3] += weight * Float.intBitsToFloat(row[4 * x + 3]);
        }

        @Override
        public void store(float[] rgba, int at, int[] row, int x) {
            storeFloats(rgba, at, row, 4 * x);
            row[4 * x + 3] = Float.floatToRawIntBits(rgba[at + 3]);
        }

        @Override
        boolean isOpaque(int[] row) {
            boolean opaque = true;
            for (int at = 3; at < row.length; at += 4) {
                opaque &= Float.intBitsToFloat(row[at]) > 0.9999f;
            }
            return opaque;
        }
    };

    // Looking these up is quicker than converting them.
    private static final float[] MANTISSAS = new float[256];
    private static final float[] MANTISSA_SCALES = new float[256];

    static {
        for (int value = 0; value < 256; value++) {
            MANTISSAS[value] = value;
            MANTISSA_SCALES[value] = Float.intBitsToFloat(Math.max(0, value - 9) << 23);
        }
    }

    private final int words;
    private final String range;

    PixelFormat(int words, String range) {
        this.words = words;
        this.range = range;
    }

    /** Adds pixel {@code x} of a row, in the working form and times {@code weight}, to {@code sum[at..at+3]}. */
    public abstract void add(int[] row, int x, float weight, float[] sum, int at);

    /** Stores {@code rgba[at..at+3]} as pixel {@code x}. A format without alpha gets the colour over black. */
    public abstract void store(float[] rgba, int at, int[] row, int x);

    /** Stores the straight colour of {@code rgba}, which must not be clear, as pixel {@code x} with an alpha of zero. */
    public void storeClear(float[] rgba, int[] row, int x) {
        store(new float[] {rgba[0] / rgba[3], rgba[1] / rgba[3], rgba[2] / rgba[3], 1}, 0, row, x);
        // Every format keeps its alpha in a pixel's last word.
        row[words * (x + 1) - 1] &= switch (this) {
            case SRGB8 -> 0x00FFFFFF;
            case SRGB16 -> 0xFFFF0000;
            case RGBA_FLOAT -> 0;
            case RGBE, RGB_FLOAT -> -1;
        };
    }

    /** Stores a whole row. The common formats repeat this loop, so that theirs is compiled without a virtual call. */
    void store(float[] rgba, int width, int[] row) {
        for (int x = 0; x < width; x++) {
            store(rgba, 4 * x, row, x);
        }
    }

    /** Fills {@code rgba} with a whole row in the working form. */
    public void load(int[] row, int width, float[] rgba) {
        Arrays.fill(rgba, 0, 4 * width, 0);
        for (int x = 0; x < width; x++) {
            add(row, x, 1, rgba, 4 * x);
        }
    }

    boolean isOpaque(int[] row) {
        return true;
    }

    public boolean hasAlpha() {
        return this != RGBE && this != RGB_FLOAT;
    }

    public int words() {
        return words;
    }

    /** "8-bit", "16-bit" or "HDR". */
    public String range() {
        return range;
    }

    public boolean isHdr() {
        return this != SRGB8 && this != SRGB16;
    }

    public static PixelFormat floats(boolean opaque) {
        return opaque ? RGB_FLOAT : RGBA_FLOAT;
    }

    private static void addFloats(int[] row, int word, float weight, float[] sum, int at) {
        sum[at] += weight * Float.intBitsToFloat(row[word]);
        sum[at + 1] += weight * Float.intBitsToFloat(row[word + 1]);
        sum[at + 2] += weight * Float.intBitsToFloat(row[word + 2]);
    }

    private static void storeFloats(float[] rgba, int at, int[] row, int word) {
        row[word] = Float.floatToRawIntBits(rgba[at]);
        row[word + 1] = Float.floatToRawIntBits(rgba[at + 1]);
        row[word + 2] = Float.floatToRawIntBits(rgba[at + 2]);
    }

    static float mantissa(int bits) {
        return MANTISSAS[bits & 0xFF];
    }

    static float mantissaScale(int rgbe) {
        return MANTISSA_SCALES[rgbe & 0xFF];
    }

    private static float reciprocal(float alpha) {
        return alpha > 1e-6f ? 1 / alpha : 0;
    }

    private static int quantise(float unit, int max) {
        return Math.max(0, Math.min(max, (int) (unit * max + 0.5f)));
    }
}
