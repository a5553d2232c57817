package dev.skywright.image;

import java.util.Arrays;

/**
 * The weighted pixels that make up a run of texels, on a panorama that wraps at its sides and over its poles. Listing
 * them is the slow part, so one list can be applied many times: to shifted columns, or to a flipped picture.
 */
public final class Taps {
    private static final int USUAL_TAPS_PER_TEXEL = 8;
    /** A footprint that reaches less than this into a pixel leaves it out. */
    private static final float SLIVER = 1e-5f;

    private static final int STRIDE = 3;
    private static final int BITS_OF_ONE = Float.floatToRawIntBits(1);
    /** The bit of a tap's row that marks the last tap of a texel. */
    private static final int LAST = Integer.MIN_VALUE;

    private static final float[] ALPHAS = new float[256];

    static {
        for (int alpha = 0; alpha < ALPHAS.length; alpha++) {
            ALPHAS[alpha] = alpha / 255f;
        }
    }

    private final int width;
    private final int height;
    private int[] rows;
    private int[] columns;
    private float[] weights;
    private int count;

    /** For pictures of this size, with room for about {@code texels} before it has to grow. */
    public Taps(int width, int height, int texels) {
        rows = new int[USUAL_TAPS_PER_TEXEL * texels];
        columns = new int[rows.length];
        weights = new float[rows.length];
        this.width = width;
        this.height = height;
    }

    public void clear() {
        count = 0;
    }

    /** Appends a texel that is the mean over a box, given in pixels. The box is no larger than the picture. */
    public void addBox(double left, double top, double spanX, double spanY) {
        boolean inside = left >= 0 && top >= 0 && left + spanX + STRIDE < width && top + spanY < height;
        int room = count + ((int) spanX + 1 + STRIDE) * ((int) spanY + 2);
        if (room > rows.length) {
            grow(2 * room);
        }
        if (inside) {
            addInside(left, top, (float) spanX, (float) spanY);
        } else {
            addWrapped(left, top, spanX, spanY);
        }
        rows[count - 1] |= LAST;
    }

    /** Writes {@link #STRIDE} taps at a time and keeps those that count, which is quicker than choosing. */
    private void addInside(double left, double top, float spanX, float spanY) {
        int firstColumn = (int) left;
        int row = (int) top;
        float from = (float) (left - firstColumn);
        float to = from + spanX;
        float above = (float) (top - row);
        float below = above + spanY;
        float perArea = 1 / ((to - from) * (below - above));
        int length = (int) (to - SLIVER) + 1;
        int tap = count;
        do {
            float weight = perArea * (saturate(below) - above);
            int done = 0;
            float before = from;
            do {
                put(tap + done, firstColumn + done, row, weight * (saturate(to - done) - before));
                put(tap + done + 1, firstColumn + done + 1, row, weight * saturate(to - done - 1));
                put(tap + done + 2, firstColumn + done + 2, row, weight * saturate(to - done - 2));
                before = 0;
                done += STRIDE;
            } while (done < length);
            tap += length;
            row++;
            above = 0;
            below -= 1;
        } while (below > SLIVER);
        count = tap;
    }

    private void put(int tap, int column, int row, float weight) {
        rows[tap] = row;
        columns[tap] = column;
        weights[tap] = weight;
    }

    /** Clamps to 0 to 1. Positive floats are ordered like their bits, and integer min and max need no branch. */
    private static float saturate(float value) {
        return Float.intBitsToFloat(Math.max(0, Math.min(BITS_OF_ONE, Float.floatToRawIntBits(value))));
    }

    private void addWrapped(double left, double top, double spanX, double spanY) {
        double right = left + spanX;
        double bottom = top + spanY;
        for (int row = (int) Math.floor(top); row < bottom; row++) {
            // Past a pole lies the other side of the same pole.
            int inside = row < 0 ? -row - 1 : Math.min(row, 2 * height - 1 - row);
            int shift = inside == row ? 0 : width / 2;
            double weight = (Math.min(bottom, row + 1) - Math.max(top, row)) / (spanX * spanY);
            for (int column = (int) Math.floor(left); column < right; column++) {
                put(count++, Math.floorMod(column + shift, width), inside, (float)
                        (weight * (Math.min(right, column + 1) - Math.max(left, column))));
            }
        }
    }

    private void grow(int capacity) {
        rows = Arrays.copyOf(rows, capacity);
        columns = Arrays.copyOf(columns, capacity);
        weights = Arrays.copyOf(weights, capacity);
    }

    /**
     * Adds the texels, in the working form, to {@code rgba} from index {@code start} on.
     *
     * @param shift how many pixels further right to read, from 0 to the picture's width
     */
    public void addTo(Image picture, int shift, float[] rgba, int start) {
        switch (picture.format()) {
            case SRGB8 -> addSrgb8(picture.rows(), shift, rgba, start);
            case RGBE -> addRgbe(picture.rows(), shift, rgba, start);
            case RGB_FLOAT, RGBA_FLOAT ->
                addFloats(picture.rows(), picture.format().words(), shift, rgba, start);
            case SRGB16 -> addSrgb16(picture.rows(), shift, rgba, start);
        }
    }

    /** Wraps without a branch: one that is first taken late would have the JIT compile each kernel again. */
    private int column(int tap, int shift) {
        int beyond = columns[tap] + shift - width;
        return beyond + (beyond >> 31 & width);
    }

    private void addSrgb8(int[][] pixels, int shift, float[] rgba, int start) {
        float red = 0;
        float green = 0;
        float blue = 0;
        float alpha = 0;
        for (int tap = 0, at = start; tap < count; tap++) {
            int argb = pixels[rows[tap] & ~LAST][column(tap, shift)];
            float cover = weights[tap] * ALPHAS[argb >>> 24];
            red += cover * Srgb.decode8(argb >> 16);
            green += cover * Srgb.decode8(argb >> 8);
            blue += cover * Srgb.decode8(argb);
            alpha += cover;
            if (rows[tap] < 0) {
                at = add(red, green, blue, alpha, rgba, at);
                red = green = blue = alpha = 0;
            }
        }
    }

    private void addRgbe(int[][] pixels, int shift, float[] rgba, int start) {
        float red = 0;
        float green = 0;
        float blue = 0;
        for (int tap = 0, at = start; tap < count; tap++) {
            int rgbe = pixels[rows[tap] & ~LAST][column(tap, shift)];
            float scale = weights[tap] * PixelFormat.mantissaScale(rgbe);
            red += scale * PixelFormat.mantissa(rgbe >> 24);
            green += scale * PixelFormat.mantissa(rgbe >> 16);
            blue += scale * PixelFormat.mantissa(rgbe >> 8);
            if (rows[tap] < 0) {
                at = add(red, green, blue, 1, rgba, at);
                red = green = blue = 0;
            }
        }
    }

    private void addFloats(int[][] pixels, int channels, int shift, float[] rgba, int start) {
        float red = 0;
        float green = 0;
        float blue = 0;
        float alpha = 0;
        for (int tap = 0, at = start; tap < count; tap++) {
            int[] row = pixels[rows[tap] & ~LAST];
            int word = channels * column(tap, shift);
            float weight = weights[tap];
            red += weight * Float.intBitsToFloat(row[word]);
            green += weight * Float.intBitsToFloat(row[word + 1]);
            blue += weight * Float.intBitsToFloat(row[word + 2]);
            alpha += channels == 4 ? weight * Float.intBitsToFloat(row[word + 3]) : weight;
            if (rows[tap] < 0) {
                at = add(red, green, blue, alpha, rgba, at);
                red = green = blue = alpha = 0;
            }
        }
    }

    private void addSrgb16(int[][] pixels, int shift, float[] rgba, int start) {
        for (int tap = 0, at = start; tap < count; tap++) {
            PixelFormat.SRGB16.add(pixels[rows[tap] & ~LAST], column(tap, shift), weights[tap], rgba, at);
            at += rows[tap] < 0 ? 4 : 0;
        }
    }

    /** Returns where the next texel goes. */
    private static int add(float red, float green, float blue, float alpha, float[] rgba, int at) {
        rgba[at] += red;
        rgba[at + 1] += green;
        rgba[at + 2] += blue;
        rgba[at + 3] += alpha;
        return at + 4;
    }
}
