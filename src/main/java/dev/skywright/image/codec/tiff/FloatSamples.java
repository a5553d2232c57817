package dev.skywright.image.codec.tiff;

import dev.skywright.image.Half;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.Set;

/**
 * How the floats in one row of a strip or tile are stored.
 *
 * @param bytes the size of one: 2, 3, 4 or 8
 * @param stride how many belong to one pixel
 */
record FloatSamples(int bytes, int stride, int predictor, ByteOrder order) {
    static final int NO_PREDICTOR = 1;

    private static final int HORIZONTAL = 2;
    /** The floating-point predictor and DNG's variants of it, with how many pixels back each looks. */
    private static final Map<Integer, Integer> BYTE_PLANES = Map.of(3, 1, 34894, 2, 34895, 4);

    private static final int FLOAT24_BYTES = 3;
    private static final int FLOAT24_EXPONENT = 0x7F0000;

    boolean isKnown() {
        return Set.of(Short.BYTES, FLOAT24_BYTES, Float.BYTES, Double.BYTES).contains(bytes)
                && (predictor == NO_PREDICTOR || predictor == HORIZONTAL || BYTE_PLANES.containsKey(predictor));
    }

    /** Fills {@code row} from the bytes at {@code start}, which it may change. */
    void read(byte[] block, int start, float[] row) {
        int back = stride * BYTE_PLANES.getOrDefault(predictor, 0);
        boolean planes = back > 0;
        for (int at = start + back; planes && at < start + row.length * bytes; at++) {
            block[at] = (byte) (block[at] + block[at - back]);
        }
        // Byte planes run from the most significant byte, whatever the file's order.
        boolean bigEndian = planes || order.equals(ByteOrder.BIG_ENDIAN);
        long[] sums = new long[stride];
        for (int index = 0; index < row.length; index++) {
            long bits = 0;
            for (int step = 0; step < bytes; step++) {
                int place = bigEndian ? step : bytes - 1 - step;
                bits = bits << Byte.SIZE
                        | (block[start + (planes ? place * row.length + index : index * bytes + place)] & 0xFF);
            }
            if (predictor == HORIZONTAL) {
                sums[index % stride] += bits;
                bits = sums[index % stride];
            }
            row[index] = toFloat(bits);
        }
    }

    private float toFloat(long bits) {
        return switch (bytes) {
            case Short.BYTES -> Half.toFloat((int) bits);
            case FLOAT24_BYTES -> fromFloat24((int) bits);
            case Float.BYTES -> Float.intBitsToFloat((int) bits);
            default -> (float) Double.longBitsToDouble(bits);
        };
    }

    /** Photoshop's: a sign, 7 bits of exponent and 16 of mantissa. Scaling by 2^64 lines the exponents up. */
    private static float fromFloat24(int bits) {
        int magnitude = (bits & 0x7FFFFF) << 7;
        float value = (bits & FLOAT24_EXPONENT) == FLOAT24_EXPONENT
                ? Float.intBitsToFloat(magnitude | 0x7F800000)
                : Float.intBitsToFloat(magnitude) * 0x1p64f;
        return (bits & 0x800000) == 0 ? value : -value;
    }
}
