package dev.skywright.image;

/** The sRGB transfer function, with tables for 8 and 16 bits. */
public final class Srgb {
    private static final float[] FROM_8_BITS = decodingTable(255);
    // The bits of 2^-13, which still rounds to 0, and of 1.
    private static final int DARKEST = 0x39000000;
    private static final int BRIGHTEST = 0x3F800000;
    /** By a float's top 16 bits, which span one step at most. Adding its low 16 bits carries at that step. */
    private static final int[] TO_8_BITS = new int[((BRIGHTEST - DARKEST) >> 16) + 1];

    static {
        int value = 0;
        for (int bucket = 0; bucket < TO_8_BITS.length; bucket++) {
            double exact = toLinear((value + 0.5) / 255);
            int lastBelow = Float.floatToRawIntBits((float) exact) - ((float) exact > exact ? 1 : 0);
            int inBucket = lastBelow - DARKEST - (bucket << 16);
            TO_8_BITS[bucket] = (value << 16) + Math.max(0, 0xFFFF - inBucket);
            value += inBucket <= 0xFFFF ? 1 : 0;
        }
    }

    // Each of these classes builds its table on first use, which most jobs never make.
    private static final class Encoding {
        static final TabulatedFunction TABLE = new TabulatedFunction(Srgb::fromLinear);
    }

    private static final class Decoding {
        static final TabulatedFunction TABLE = new TabulatedFunction(Srgb::toLinear);
    }

    private static final class Deep {
        static final float[] FROM_16_BITS = decodingTable(65535);
    }

    private Srgb() {}

    public static double toLinear(double encoded) {
        return encoded <= 0.04045 ? encoded / 12.92 : StrictMath.pow((encoded + 0.055) / 1.055, 2.4);
    }

    public static double fromLinear(double linear) {
        return linear <= 0.0031308 ? linear * 12.92 : 1.055 * StrictMath.pow(linear, 1 / 2.4) - 0.055;
    }

    /** Decodes the lowest byte of {@code bits}. */
    public static float decode8(int bits) {
        return FROM_8_BITS[bits & 0xFF];
    }

    /** Decodes the lowest two bytes of {@code bits}. */
    public static float decode16(int bits) {
        return Deep.FROM_16_BITS[bits & 0xFFFF];
    }

    /** The nearest 8-bit value. Light outside 0 to 1 is clipped. */
    public static int encode8(float linear) {
        int bits = Math.max(DARKEST, Math.min(BRIGHTEST, Float.floatToRawIntBits(linear))) - DARKEST;
        return (TO_8_BITS[bits >> 16] + (bits & 0xFFFF)) >> 16;
    }

    /** Within an eighth of a 16-bit step of {@link #fromLinear}. Light outside 0 to 1 is clipped. */
    public static float fromLinearByTable(float linear) {
        return Encoding.TABLE.at(linear);
    }

    /** Values outside 0 to 1 are clipped. */
    public static float toLinearByTable(float encoded) {
        return Decoding.TABLE.at(encoded);
    }

    public static int encode16(float linear) {
        return (int) (fromLinearByTable(linear) * 65535 + 0.5f);
    }

    /** The brightness of linear Rec. 709 light. */
    public static float luminance(float red, float green, float blue) {
        return 0.2126f * red + 0.7152f * green + 0.0722f * blue;
    }

    private static float[] decodingTable(int max) {
        float[] table = new float[max + 1];
        for (int value = 0; value <= max; value++) {
            table[value] = (float) toLinear((double) value / max);
        }
        return table;
    }
}
