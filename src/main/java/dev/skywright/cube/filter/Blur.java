package dev.skywright.cube.filter;

import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.Rotations;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.TexelSolidAngles;
import dev.skywright.cube.projection.CubeSampler;
import dev.skywright.cube.projection.Ray;
import dev.skywright.cube.projection.Reprojector;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Vector3d;

/**
 * A Gaussian blur on the sphere. The sky is averaged over small rotations about X, then Y, then Z: together they move every
 * direction alike, so the blur is round everywhere and knows no edges.
 */
public final class Blur {
    // With fewer texels to the deviation, enlarging the result would show its grid.
    private static final double TEXELS_PER_SIGMA = 3;

    // Resizing and interpolating blur too, by about this much.
    private static final double RESAMPLING_SIGMA_TEXELS = 0.55;
    private static final double KERNEL_SIGMAS = 3.5;
    // Larger texels differ so much in solid angle that a sun's light would move.
    private static final int MIN_SIZE = 32;

    private Blur() {}

    /** {@code degrees} is the standard deviation. */
    public static Cubemap of(Cubemap sky, double degrees, boolean draft, Progress progress) {
        double sigma = Math.toRadians(degrees);
        double wanted = 2 * TEXELS_PER_SIGMA / sigma;
        double affordable = draft ? Math.max(Math.min(wanted, 2 * MIN_SIZE), wanted / 3) : wanted;
        int size = (int) Math.min(sky.size(), Math.ceil(Math.max(MIN_SIZE, affordable)));
        Cubemap small = resize(sky, size, progress.step(0, 5));
        Cubemap blurred = small;

        double resamplingSigma = RESAMPLING_SIGMA_TEXELS * 2 / size;
        double remaining = Math.sqrt(Math.max(sigma * sigma / 2, sigma * sigma - resamplingSigma * resamplingSigma));
        for (int axis = 0; axis < 3; axis++) {
            blurred = blurAround(blurred, new Vector3d().setComponent(axis, 1), remaining, progress.step(1 + axis, 5));
        }
        return resize(withLightOf(small, blurred, progress.silent()), sky.size(), progress.step(4, 5));
    }

    /**
     * Interpolated taps gain or lose up to 5% of a small sun near the cube's corners. The difference is made up in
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

    private static Cubemap resize(Cubemap sky, int size, Progress progress) {
        return size == sky.size()
                ? sky
                : new Reprojector(new CubeSampler(sky), SkyRotation.NONE, false).cube(size, progress);
    }

    private static Cubemap blurAround(Cubemap sky, Vector3d axis, double sigma, Progress progress) {
        int size = sky.size();
        int radius = Math.max(2, (int) Math.ceil(2 * sigma * size));
        double[] offsets = IntStream.rangeClosed(-radius, radius)
                .mapToDouble(tap -> KERNEL_SIGMAS * tap / radius)
                .toArray();
        double[] weights = Arrays.stream(offsets)
                .map(offset -> StrictMath.exp(-offset * offset / 2))
                .toArray();
        double total = Arrays.stream(weights).sum();
        Matrix3d[] rotations = Arrays.stream(offsets)
                .mapToObj(offset -> Rotations.about(axis, offset * sigma))
                .toArray(Matrix3d[]::new);
        CubeSampler sampler = new CubeSampler(sky);
        PixelFormat format = PixelFormat.floats(sky.isOpaque());
        return Cubemap.compute(size, format, progress, face -> (y, rgba) -> {
            Arrays.fill(rgba, 0);
            Ray ray = new Ray();
            float[] sample = new float[4];
            for (int x = 0; x < size; x++) {
                for (int tap = 0; tap < rotations.length; tap++) {
                    rotations[tap].transform(
                            face.direction(Face.coordinate(x, size), Face.coordinate(y, size), ray.direction));
                    Arrays.fill(sample, 0);
                    sampler.add(ray, sample, 0);
                    for (int channel = 0; channel < 4; channel++) {
                        rgba[4 * x + channel] += (float) (weights[tap] / total) * sample[channel];
                    }
                }
            }
        });
    }
}
