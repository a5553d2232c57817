package dev.skywright.image;

/** Converts in place between an image's words and the RGBA pixels of native libraries, read as little-endian words. */
public final class RgbaWords {
    private RgbaWords() {}

    /** For 8-bit samples. */
    public static void swapRedAndBlue(int[] row) {
        for (int x = 0; x < row.length; x++) {
            row[x] = (row[x] & 0xFF00FF00) | (row[x] >>> 16 & 0xFF) | (row[x] & 0xFF) << 16;
        }
    }

    /** For 16-bit samples. */
    public static void swapHalves(int[] row) {
        for (int at = 0; at < row.length; at++) {
            row[at] = Integer.rotateLeft(row[at], Short.SIZE);
        }
    }
}
