package dev.skywright.importer.evidence;

import dev.skywright.cube.seam.Borders;
import dev.skywright.image.Image;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * A coarse look at part of a picture, to tell filler from content.
 *
 * @param mean its perceptual colour and alpha
 * @param spread the mean distance of its samples from that
 */
public record Patches(double[] mean, double spread) {
    private static final int PROBES = 24;
    private static final double EVEN = 1.5 / 255;

    /** Samples the points (u, v), each from -1 to 1, that {@code wanted} accepts. */
    public static Patches of(Image picture, BiPredicate<Double, Double> wanted) {
        List<float[]> samples = new ArrayList<>();
        for (int probe = 0; probe < PROBES * PROBES; probe++) {
            double u = (probe % PROBES + 0.5) / PROBES;
            double v = (Math.floorDiv(probe, PROBES) + 0.5) / PROBES;
            if (wanted.test(2 * u - 1, 2 * v - 1)) {
                samples.add(picture.pixel((int) (u * picture.width()), (int) (v * picture.height())));
            }
        }
        double[] mean = new double[4];
        double spread = 0;
        for (int channel = 0; channel < 4; channel++) {
            int picked = channel;
            mean[channel] = samples.stream()
                    .mapToDouble(light -> Borders.perceptual(light[picked]))
                    .average()
                    .orElse(0);
            spread += samples.stream()
                    .mapToDouble(light -> Math.abs(Borders.perceptual(light[picked]) - mean[picked]))
                    .average()
                    .orElse(0);
        }
        return new Patches(mean, spread / 3);
    }

    public boolean isEven() {
        return spread < EVEN;
    }

    /** The sum of the channels' differences between the means. */
    public double distanceTo(Patches other) {
        double distance = 0;
        for (int channel = 0; channel < 4; channel++) {
            distance += Math.abs(mean[channel] - other.mean[channel]);
        }
        return distance;
    }

    public boolean isSameFillAs(Patches other) {
        return isEven() && other.isEven() && distanceTo(other) < 3 * EVEN;
    }
}
