package dev.skywright.bake.grade;

import java.util.function.DoubleUnaryOperator;

/** A function on 0 to 1 as a table, since a power for each texel would take most of a bake's time. */
final class UnitFunction {
    /** The bits of 2^-24. Smaller arguments get that one's value. */
    private static final int SMALLEST = 0x33800000;

    private static final int ONE = Float.floatToRawIntBits(1);

    /** An entry spans this many of a float's low bits, which gives 128 entries to each power of two. */
    private static final int ENTRY_BITS = 16;

    private final float[] values = new float[((ONE - SMALLEST) >> ENTRY_BITS) + 2];

    UnitFunction(DoubleUnaryOperator function) {
        for (int index = 0; index < values.length; index++) {
            values[index] =
                    (float) function.applyAsDouble(Math.min(1, Float.intBitsToFloat(SMALLEST + (index << ENTRY_BITS))));
        }
    }

    /** Arguments outside 0 to 1 are clamped. */
    float at(float argument) {
        int bits = Math.max(SMALLEST, Math.min(ONE, Float.floatToRawIntBits(argument))) - SMALLEST;
        int index = bits >> ENTRY_BITS;
        float share = (bits - (index << ENTRY_BITS)) * (1f / (1 << ENTRY_BITS));
        return values[index] + share * (values[index + 1] - values[index]);
    }
}
