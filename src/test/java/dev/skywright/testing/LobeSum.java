package dev.skywright.testing;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The GGX prefilter by brute force: every pixel of a 2:1 panorama, as OpenImageIO reads it. */
public final class LobeSum {
    private static final int TEXELS_PER_FACE = 24;

    private static final int STRIDE = 7;

    /** For each pixel in turn: its direction, its solid angle up to a factor, and its red, green and blue. */
    private final float[] pixels;

    /** Relative errors, over texels and channels. */
    public record Errors(double mean, double at95, double worst) {
        @Override
        public String toString() {
            return "mean %.2f%%, 95th percentile %.2f%%, worst %.2f%%".formatted(100 * mean, 100 * at95, 100 * worst);
        }
    }

    public LobeSum(Path panorama) {
        double[][] light = Floats.read(panorama);
        int width = (int) Math.round(Math.sqrt(2.0 * light.length));
        pixels = new float[STRIDE * light.length];
        for (int pixel = 0; pixel < light.length; pixel++) {
            double[] to = Skies.panoramaDirection(pixel % width, pixel / width, width);
            for (int axis = 0; axis < 3; axis++) {
                pixels[STRIDE * pixel + axis] = (float) to[axis];
                pixels[STRIDE * pixel + 4 + axis] = (float) light[pixel][axis];
            }
            pixels[STRIDE * pixel + 3] = (float) Math.hypot(to[0], to[2]);
        }
    }

    /** At seeded random texels of each face, and at its brightest, where a firefly would be. */
    public Errors errors(double roughness, Function<String, Path> fileOfFace) {
        double[] errors = Skies.FACES.parallelStream()
                .flatMapToDouble(face -> {
                    double[][] map = Floats.read(fileOfFace.apply(face));
                    int size = (int) Math.round(Math.sqrt(map.length));
                    int brightest = IntStream.range(0, map.length)
                            .reduce((one, other) -> map[one][1] > map[other][1] ? one : other)
                            .orElseThrow();
                    return IntStream.concat(
                                    IntStream.of(brightest),
                                    new Random(face.hashCode()).ints(TEXELS_PER_FACE, 0, map.length))
                            .boxed()
                            .flatMapToDouble(texel -> {
                                double[] exact =
                                        at(Skies.texelDirection(face, texel % size, texel / size, size), roughness);
                                return IntStream.range(0, 3)
                                        .mapToDouble(channel -> Math.abs(map[texel][channel] / exact[channel] - 1));
                            });
                })
                .sorted()
                .toArray();
        return new Errors(
                Arrays.stream(errors).average().orElseThrow(),
                errors[errors.length * 95 / 100],
                errors[errors.length - 1]);
    }

    private double[] at(double[] normal, double roughness) {
        double length = Math.sqrt(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]);
        double alphaSquared = Math.pow(roughness, 4);
        double x = normal[0] / length;
        double y = normal[1] / length;
        double z = normal[2] / length;
        double red = 0;
        double green = 0;
        double blue = 0;
        double total = 0;
        for (int at = 0; at < pixels.length; at += STRIDE) {
            double cosine = pixels[at] * x + pixels[at + 1] * y + pixels[at + 2] * z;
            if (cosine > 0) {
                double root = (1 + cosine) / 2 * (alphaSquared - 1) + 1;
                double weight = cosine * pixels[at + 3] / (root * root);
                red += weight * pixels[at + 4];
                green += weight * pixels[at + 5];
                blue += weight * pixels[at + 6];
                total += weight;
            }
        }
        return new double[] {red / total, green / total, blue / total};
    }
}
