package dev.skywright.image;

/** The sRGB transfer function, with tables for 8 and 16 bits. */
public final class Srgb {
    private static final float[] FROM_8_BITS = decodingTable(255);
    // Fine enough that no bucket holds two of the steps between 8-bit values, even on the steep toe.
    private static final int BUCKETS = 4096;
    private static final byte[] BUCKET_START = new byte[BUCKETS + 1];
    private static final float[] STEP_ABOVE = new float[256];

    static {
        for (int value = 0; value < 256; value++) {
            double exact = value == 255 ? Double.POSITIVE_INFINITY : toLinear((value + 0.5) / 255);
            STEP_ABOVE[value] = (float) exact > exact ? Math.nextDown((float) exact) : (float) exact;
        }
        int value = 0;
        for (int bucket = 0; bucket <= BUCKETS; bucket++) {
            if ((float) bucket / BUCKETS > STEP_ABOVE[value]) {
                value++;
            }
            BUCKET_START[bucket] = (byte) value;
        }
    }

    /** Built on first use: most runs never meet a 16-bit image. */
    private static final class Deep {
        static final float[] FROM_16_BITS = decodingTable(65535);
    }

    private Srgb() {}

    public static double toLinear(double encoded) {
        return encoded <= 0.04045 ? encoded / 12.92 : Math.pow((encoded + 0.055) / 1.055, 2.4);
    }

    public static double fromLinear(double linear) {
        return linear <= 0.0031308 ? linear * 12.92 : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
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
        int bucket = Math.max(0, Math.min(BUCKETS, (int) (linear * BUCKETS)));
        int value = BUCKET_START[bucket] & 0xFF;
        return linear > STEP_ABOVE[value] ? value + 1 : value;
    }

    public static int encode16(float linear) {
        return (int) (fromLinear(Math.max(0, Math.min(1, linear))) * 65535 + 0.5);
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
