package dev.skywright.image;

/** IEEE 754 half floats, which Java 17 lacks. */
public final class Half {
    public static final float MAX = 65504;

    private Half() {}

    /** The nearest half of a value that is not negative. Anything larger than {@link #MAX} becomes that. */
    public static short fromFloat(float value) {
        // Scaling by 2^-112 lines the exponents up, subnormal halves included.
        int bits = Float.floatToRawIntBits((value > 0 ? (value < MAX ? value : MAX) : 0) * 0x1p-112f);
        return (short) ((bits + 0xFFF + (bits >> 13 & 1)) >> 13);
    }

    /** The power of two to divide light by, so that its peak lies just below {@link #MAX}: suns do not end there. */
    public static float scaleFor(float peak) {
        return Math.scalb(1f, Math.getExponent(Math.max(1e-20f, peak)) - 14);
    }

    public static float toFloat(int half) {
        int magnitude = (half & 0x7FFF) << 13;
        float value = (half & 0x7C00) == 0x7C00
                ? Float.intBitsToFloat(magnitude | 0x7F800000)
                : Float.intBitsToFloat(magnitude) * 0x1p112f;
        return (half & 0x8000) == 0 ? value : -value;
    }
}
