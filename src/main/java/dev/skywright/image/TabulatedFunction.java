package dev.skywright.image;

import java.util.function.DoubleUnaryOperator;

/**
 * A smooth function as a table with even steps in each power of two, since a power or a logarithm for each texel would
 * take most of a job's time. A power with an exponent of up to 2.4 is within 3e-5 of its value.
 */
public final class TabulatedFunction {
    /** The bits of 2^-24. Smaller arguments get that one's value. */
    private static final int SMALLEST = 0x33800000;

    /** An entry spans this many of a float's low bits, which gives 128 entries to each power of two. */
    private static final int ENTRY_BITS = 16;

    private final int largest;
    private final float[] values;

    /** Covers 0 to 1. */
    public TabulatedFunction(DoubleUnaryOperator function) {
        this(function, 1);
    }

    /** Covers 0 to {@code limit}, which is a power of two. */
    public TabulatedFunction(DoubleUnaryOperator function, float limit) {
        largest = Float.floatToRawIntBits(limit);
        values = new float[((largest - SMALLEST) >> ENTRY_BITS) + 2];
        for (int index = 0; index < values.length; index++) {
            float argument = Float.intBitsToFloat(Math.min(largest, SMALLEST + (index << ENTRY_BITS)));
            values[index] = (float) function.applyAsDouble(argument);
        }
    }

    /** Arguments outside the table are clamped. */
    public float at(float argument) {
        int bits = Math.max(SMALLEST, Math.min(largest, Float.floatToRawIntBits(argument))) - SMALLEST;
        int index = bits >> ENTRY_BITS;
        float share = (bits - (index << ENTRY_BITS)) * (1f / (1 << ENTRY_BITS));
        return values[index] + share * (values[index + 1] - values[index]);
    }
}
