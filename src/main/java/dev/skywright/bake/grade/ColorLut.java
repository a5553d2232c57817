package dev.skywright.bake.grade;

import dev.skywright.bake.pass.DataTexture;

/** A colour look-up table: a curve for each channel, then a lattice. It maps sRGB values, and its identity is a cache key. */
public final class ColorLut {
    /** Entries of the curves. Their ranges are folded in, so they take 0 to 1 and give a place in the lattice. */
    static final int SHAPER_SIZE = 1024;

    final DataTexture shaper;
    final DataTexture lattice;

    /** Both tables have four floats to an entry. In the lattice, red changes fastest and blue slowest. */
    ColorLut(float[] shaper, int size, float[] lattice) {
        this.shaper = new DataTexture(SHAPER_SIZE, 4, shaper);
        this.lattice = new DataTexture(size, size, 4, DataTexture.Wrap.CLAMPED, lattice);
    }

    public long bytes() {
        return shaper.bytes() + lattice.bytes();
    }

    /** Maps three values from 0 to 1 in place. Tetrahedral interpolation keeps greys on the lattice's diagonal. */
    public void apply(float[] rgb, int at) {
        int size = lattice.width();
        float red = placeOf(rgb[at], 0);
        float green = placeOf(rgb[at + 1], 1);
        float blue = placeOf(rgb[at + 2], 2);
        int x = Math.min(size - 2, (int) red);
        int y = Math.min(size - 2, (int) green);
        int z = Math.min(size - 2, (int) blue);
        red -= x;
        green -= y;
        blue -= z;
        int greenStep = 4 * size;
        int blueStep = greenStep * size;
        int first = 4 * x + greenStep * y + blueStep * z;
        int last = first + 4 + greenStep + blueStep;
        float most = Math.max(red, Math.max(green, blue));
        float least = Math.min(red, Math.min(green, blue));
        float middle = red + green + blue - most - least;
        int second = first + (red == most ? 4 : green == most ? greenStep : blueStep);
        int third = last - (blue == least ? blueStep : green == least ? greenStep : 4);
        float[] entries = lattice.values();
        for (int channel = 0; channel < 3; channel++) {
            rgb[at + channel] = (1 - most) * entries[first + channel]
                    + (most - middle) * entries[second + channel]
                    + (middle - least) * entries[third + channel]
                    + least * entries[last + channel];
        }
    }

    private float placeOf(float value, int channel) {
        return Math.max(0, Math.min(1, interpolated(shaper.values(), value, channel))) * (lattice.width() - 1);
    }

    /** One channel of a table of four, at a position from 0 to 1. */
    static float interpolated(float[] table, float position, int channel) {
        float place = position * (table.length / 4 - 1);
        int index = Math.min(table.length / 4 - 2, (int) place);
        float below = table[4 * index + channel];
        return below + (place - index) * (table[4 * index + 4 + channel] - below);
    }
}
