package dev.skywright.image.codec.png;

/** PNG's Paeth filter, on the four bytes of a word at once. Each byte has a lane of 16 bits in a long. */
final class Paeth {
    private static final long TOP_BITS = 0x8000_8000_8000_8000L;
    private static final long BYTES = 0x00FF_00FF_00FF_00FFL;

    private Paeth() {}

    /** What each byte of {@code word} differs by from the guess that its three neighbours give. */
    static int residual(int word, int leftWord, int upWord, int cornerWord) {
        long left = spread(leftWord);
        long up = spread(upWord);
        long corner = spread(cornerWord);
        long low = choose(left, up, up, left);
        long high = left ^ up ^ low;
        long guess = choose(3 * corner, left + up + high, low, corner);
        guess = choose(left + up + low, 3 * corner, high, guess);
        long difference = (spread(word) | TOP_BITS) - guess & BYTES;
        return (int) (difference | difference >>> 24);
    }

    private static long spread(int word) {
        return (word & 0xFF00FF00L) << 24 | (word & 0x00FF00FFL);
    }

    /** In each lane, {@code one >= other ? yes : no}. */
    private static long choose(long one, long other, long yes, long no) {
        long flags = (one | TOP_BITS) - other & TOP_BITS;
        return no ^ ((yes ^ no) & flags - (flags >>> 15));
    }
}
