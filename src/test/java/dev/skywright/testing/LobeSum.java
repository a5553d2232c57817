package dev.skywright.testing;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The GGX prefilter by brute force: every pixel of a 2:1 panorama, as OpenImageIO reads it. */
public final class LobeSum {
    private static final int TEXELS_PER_FACE = 24;

    private final double[][] light;
    /** Each pixel's direction and its solid angle, up to a factor. */
    private final double[][] rays;

    /** Relative errors, over texels and channels. */
    public record Errors(double mean, double at95, double worst) {
        @Override
        public String toString() {
            return "mean %.2f%%, 95th percentile %.2f%%, worst %.2f%%".formatted(100 * mean, 100 * at95, 100 * worst);
        }
    }

    public LobeSum(Path panorama) {
        light = Floats.read(panorama);
        int width = (int) Math.round(Math.sqrt(2.0 * light.length));
        rays = IntStream.range(0, light.length)
                .mapToObj(pixel -> Skies.panoramaDirection(pixel % width, pixel / width, width))
                .map(to -> new double[] {to[0], to[1], to[2], Math.hypot(to[0], to[2])})
                .toArray(double[][]::new);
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
        double[] sum = new double[4];
        for (int pixel = 0; pixel < light.length; pixel++) {
            double[] ray = rays[pixel];
            double cosine = (ray[0] * normal[0] + ray[1] * normal[1] + ray[2] * normal[2]) / length;
            if (cosine > 0) {
                double root = (1 + cosine) / 2 * (alphaSquared - 1) + 1;
                double weight = cosine * ray[3] / (root * root);
                for (int channel = 0; channel < 3; channel++) {
                    sum[channel] += weight * light[pixel][channel];
                }
                sum[3] += weight;
            }
        }
        return new double[] {sum[0] / sum[3], sum[1] / sum[3], sum[2] / sum[3]};
    }
}
