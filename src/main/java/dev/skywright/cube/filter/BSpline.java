package dev.skywright.cube.filter;

import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.image.Image;

/** Enlarges a smooth cube with a cubic B-spline, which shows no grid and never overshoots. */
final class BSpline {
    /** The spline's own blur, in square texels of the small cube. */
    static final double VARIANCE = 1.0 / 3;

    private static final int TAPS = 4;

    /** For each column or row of the large face, its first texel in the small one. */
    private final int[] firsts;

    private final float[] weights;

    private BSpline(int small, int large) {
        firsts = new int[large];
        weights = new float[TAPS * large];
        for (int index = 0; index < large; index++) {
            double centre = (index + 0.5) * small / large - 0.5;
            firsts[index] = (int) Math.floor(centre) - 1;
            for (int tap = 0; tap < TAPS; tap++) {
                double distance = Math.abs(firsts[index] + tap - centre);
                weights[TAPS * index + tap] = (float) ((cubed(2 - distance) - 4 * cubed(1 - distance)) / 6);
            }
        }
    }

    private static double cubed(double value) {
        return value > 0 ? value * value * value : 0;
    }

    static Cubemap enlarged(Cubemap small, int size, Progress progress) {
        Cubemap.requireMemory(size, small.format());
        BSpline spline = new BSpline(small.size(), size);
        Cubemap large = Cubemap.of(face -> new Image(size, size, small.format()));
        PaddedBand.each(size, progress, (face, top, bottom) -> {
            PaddedBand band = PaddedBand.read(small, face, spline.firsts[top], spline.firsts[bottom - 1] + TAPS, 2);
            float[] between = new float[band.stride()];
            float[] rgba = new float[4 * size];
            for (int y = top; y < bottom; y++) {
                spline.blendRows(band, y, between);
                spline.stretch(between, band.margin(), rgba);
                large.face(face).writeRow(y, rgba);
            }
        });
        return large;
    }

    private void blendRows(PaddedBand band, int y, float[] between) {
        int first = band.at(-band.margin(), firsts[y]);
        for (int at = 0; at < between.length; at++) {
            between[at] = sum(band.rgba(), first + at, between.length, TAPS * y);
        }
    }

    private void stretch(float[] between, int margin, float[] rgba) {
        for (int at = 0; at < rgba.length; at++) {
            int x = at >> 2;
            rgba[at] = sum(between, 4 * (firsts[x] + margin) + (at & 3), 4, TAPS * x);
        }
    }

    private float sum(float[] values, int first, int step, int weight) {
        return weights[weight] * values[first]
                + weights[weight + 1] * values[first + step]
                + weights[weight + 2] * values[first + 2 * step]
                + weights[weight + 3] * values[first + 3 * step];
    }
}
