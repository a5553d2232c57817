package dev.skywright.cube.filter;

import dev.skywright.core.Curves;
import dev.skywright.core.Progress;
import dev.skywright.cube.CubeShrink;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.TexelSolidAngles;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A Gaussian blur that is round everywhere on the sphere. At the point p of a face, a small round blur of variance s has
 * the covariance s (1 + p.p) (I + p p'), and its centre lies s (1 + p.p) p further out. That is the sum of three
 * one-dimensional blurs: along the columns, a diagonal and the rows. A wide blur is several small ones in turn.
 */
public final class Blur {
    /** The widest deviation, in radians, for which a face's plane is a good enough map of the sphere. */
    private static final double MAX_SIGMA_PER_ROUND = Math.toRadians(2);

    /** A cube is shrunk to this many texels to the deviation, and to twice as many where that is cheap. */
    private static final double TEXELS_PER_SIGMA = 1.5;

    private static final int CHEAP_SIZE = 384;
    /** Larger texels differ so much in solid angle that a sun's light would move. */
    private static final int MIN_SIZE = 48;
    /** What shrinking blurs, in square texels. */
    private static final double BOX_VARIANCE = 1.0 / 12;

    /** The most that a pass's variance exceeds the one in the middle of a face by, margins included. */
    private static final int MAX_STRETCH = 5;

    private static final int KERNEL_SIGMAS = 4;
    private static final int KERNELS_PER_VARIANCE = 128;

    private enum Axis {
        COLUMNS,
        DIAGONAL,
        ROWS
    }

    /** One round's variance in the middle of a face, in square texels. */
    private final float variance;
    /** The part of it that resizing brings anyway. */
    private final float resampling;
    /** Half of each kernel from its centre outward, by variance. */
    private final float[][] kernels;

    private Blur(double variance, double resampling) {
        this.variance = (float) variance;
        this.resampling = (float) resampling;
        kernels = kernels(MAX_STRETCH * variance);
    }

    /** {@code degrees} is the standard deviation. */
    public static Cubemap of(Cubemap sky, double degrees, boolean draft, Progress progress) {
        double sigma = Math.toRadians(degrees);
        double least = 2 * TEXELS_PER_SIGMA / sigma;
        double wanted = Math.max(MIN_SIZE, draft ? least : Math.max(least, Math.min(2 * least, CHEAP_SIZE)));
        int size = (int) Math.min(sky.size(), Math.ceil(wanted));
        int rounds = (int) Math.ceil(Curves.square(sigma / MAX_SIGMA_PER_ROUND));
        double resampling = size < sky.size() ? BOX_VARIANCE + BSpline.VARIANCE : 0;
        Blur blur = new Blur(Curves.square(sigma * size / 2) / rounds, resampling / rounds);
        Cubemap small = CubeShrink.to(sky, size, progress.step(0, 3));
        Cubemap blurred = small;
        PixelFormat format = PixelFormat.floats(sky.isOpaque());
        for (int round = 0; round < rounds; round++) {
            blurred = blur.once(blurred, format, progress.step(1, 3).step(round, rounds));
        }
        blurred = size <= CHEAP_SIZE ? withLightOf(small, blurred, progress.silent()) : blurred;
        return size < sky.size() ? BSpline.enlarged(blurred, sky.size(), progress.step(2, 3)) : blurred;
    }

    /**
     * On a small cube, the interpolated margins gain or lose up to 6% of a sun near a corner. The difference is made up in
     * proportion to the square of the radiance, which changes that sun and hardly the sky around it.
     */
    private static Cubemap withLightOf(Cubemap original, Cubemap blurred, Progress progress) {
        double[] wanted = moments(original, progress);
        double[] found = moments(blurred, progress);
        double[] gains = IntStream.range(0, 3)
                .mapToDouble(
                        channel -> found[3 + channel] > 0 ? (wanted[channel] - found[channel]) / found[3 + channel] : 0)
                .toArray();
        return Cubemap.compute(blurred.size(), blurred.format(), progress, face -> (y, rgba) -> {
            blurred.face(face).readRow(y, rgba);
            for (int at = 0; at < rgba.length; at++) {
                if (at % 4 < 3) {
                    rgba[at] *= (float) Math.max(0, 1 + gains[at % 4] * rgba[at]);
                }
            }
        });
    }

    /** The integrals of red, green and blue over the sphere, and then those of their squares. */
    private static double[] moments(Cubemap cube, Progress progress) {
        double[] sums = new double[6];
        float[] angles = new float[cube.size()];
        float[] rgba = new float[4 * cube.size()];
        for (int y = 0; y < cube.size(); y++) {
            progress.checkCancelled();
            new TexelSolidAngles(cube.size()).fill(y, 0, angles);
            for (Image face : cube.faces()) {
                face.readRow(y, rgba);
                for (int x = 0; x < angles.length; x++) {
                    for (int channel = 0; channel < 3; channel++) {
                        double value = rgba[4 * x + channel];
                        sums[channel] += angles[x] * value;
                        sums[3 + channel] += angles[x] * value * value;
                    }
                }
            }
        }
        return sums;
    }

    /** Each kernel is a binomial-like product of three-tap steps, whose variance is exact even far below one texel. */
    private static float[][] kernels(double maxVariance) {
        float[][] kernels = new float[(int) (maxVariance * KERNELS_PER_VARIANCE) + 2][];
        double[] whole = {1};
        int steps = 0;
        for (int index = 0; index < kernels.length; index++) {
            double wanted = (double) index / KERNELS_PER_VARIANCE;
            // Steps with a variance of a third have a Gaussian's kurtosis.
            if (wanted >= (steps + 1) / 3.0) {
                whole = widened(whole, 1 / 3.0);
                steps++;
            }
            double[] all = widened(whole, wanted - steps / 3.0);
            int taps = index == 0 ? 1 : Math.min(all.length, 1 + (int) Math.ceil(KERNEL_SIGMAS * Math.sqrt(wanted)));
            double total = 2 * Arrays.stream(all, 0, taps).sum() - all[0];
            kernels[index] = new float[taps];
            for (int tap = 0; tap < taps; tap++) {
                kernels[index][tap] = (float) (all[tap] / total);
            }
        }
        return kernels;
    }

    private static double[] widened(double[] half, double variance) {
        double[] padded = Arrays.copyOf(half, half.length + 2);
        return IntStream.rangeClosed(0, half.length)
                .mapToDouble(tap ->
                        (1 - variance) * padded[tap] + variance / 2 * (padded[Math.abs(tap - 1)] + padded[tap + 1]))
                .toArray();
    }

    private Cubemap once(Cubemap sharp, PixelFormat format, Progress progress) {
        int size = sharp.size();
        int radius = kernels[kernels.length - 1].length - 1;
        Cubemap.requireMemory(size, format);
        Cubemap blurred = Cubemap.of(face -> new Image(size, size, format));
        PaddedBand.each(size, progress, (face, top, bottom) -> {
            PaddedBand first = PaddedBand.read(sharp, face, top, bottom, 2 * radius);
            PaddedBand second = first.blank();
            for (int y = top - radius; y < bottom + radius; y++) {
                blurRow(Axis.COLUMNS, first, second, y, 2 * radius);
            }
            for (int y = top; y < bottom; y++) {
                blurRow(Axis.DIAGONAL, second, first, y, radius);
            }
            for (int y = top; y < bottom; y++) {
                blurRow(Axis.ROWS, first, second, y, 0);
            }
            second.writeTo(blurred.face(face));
        });
        return blurred;
    }

    /** Blurs the texels of one row along an axis, and {@code beyond} more at each of its ends. */
    private void blurRow(Axis axis, PaddedBand from, PaddedBand to, int y, int beyond) {
        float texel = 2f / from.size();
        float v = (y + 0.5f) * texel - 1;
        int down = from.stride();
        for (int x = -beyond, at = from.at(x, y); x < from.size() + beyond; x++, at += 4) {
            float u = (x + 0.5f) * texel - 1;
            float stretched = variance * (1 + u * u + v * v);
            float shear = Math.abs(u * v);
            float along = axis == Axis.ROWS ? u : v;
            float spread = stretched * shear;
            float lean = 0;
            int step = u * v > 0 ? down + 4 : down - 4;
            if (axis != Axis.DIAGONAL) {
                spread = stretched * (1 + along * along - shear) - resampling;
                lean = spread > 0 ? stretched * along * texel / spread : 0;
                step = axis == Axis.ROWS ? 4 : down;
            }
            int kernel = Math.max(0, Math.min(kernels.length - 1, (int) (spread * KERNELS_PER_VARIANCE + 0.5f)));
            convolve(from.rgba(), at, step, kernels[kernel], lean, to.rgba());
        }
    }

    /** {@code lean} tilts the weights, which moves the kernel's centre by that many times its variance. */
    private static void convolve(float[] from, int at, int step, float[] kernel, float lean, float[] to) {
        float red = kernel[0] * from[at];
        float green = kernel[0] * from[at + 1];
        float blue = kernel[0] * from[at + 2];
        float alpha = kernel[0] * from[at + 3];
        float tilt = 0;
        for (int tap = 1, ahead = at + step, behind = at - step; tap < kernel.length; tap++) {
            tilt += lean;
            float more = kernel[tap] * (1 + tilt);
            float less = kernel[tap] * (1 - tilt);
            red += more * from[ahead] + less * from[behind];
            green += more * from[ahead + 1] + less * from[behind + 1];
            blue += more * from[ahead + 2] + less * from[behind + 2];
            alpha += more * from[ahead + 3] + less * from[behind + 3];
            ahead += step;
            behind -= step;
        }
        to[at] = red;
        to[at + 1] = green;
        to[at + 2] = blue;
        to[at + 3] = alpha;
    }
}
