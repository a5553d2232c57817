package dev.skywright.cube.ibl;

import dev.skywright.cube.Cubemap;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.projection.CubeSampler;
import dev.skywright.cube.projection.Environment;
import dev.skywright.cube.projection.Ray;
import dev.skywright.image.Srgb;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The colours that an engine's fog and ambient light need to match a sky, in linear RGB and without the sun.
 *
 * @param fog the mean from the horizon up to 3 degrees
 * @param sunward the same, within 15 degrees of the sun's azimuth
 * @param sky what a white matte surface shows that faces up
 * @param equator the mean of those that stand upright
 * @param ground what one shows that faces down
 */
public record FogAndAmbient(Vector3dc fog, Vector3dc sunward, Vector3dc sky, Vector3dc equator, Vector3dc ground) {
    /** Point samples cost the same at any size of sky. Those on the sphere are about 3 degrees apart. */
    private static final int ON_SPHERE = 4096;

    private static final int ON_HORIZON = 1024;
    private static final double BAND_HEIGHT = Math.toRadians(3);
    private static final double SUNWARD_COSINE = 0.966;
    private static final double GOLDEN_SHARE = 0.6180339887498949;

    /** Radians beyond a sun's rim that count as its glare. A ring half as wide tells the sky's own brightness there. */
    private static final double GLARE = Math.toRadians(6);

    /** Finds the middle of a clipped sun, whose samples are all equally bright. */
    private static final int PEAK_POWER = 16;

    private record Sample(Vector3d direction, Vector3d color) {
        double luminance() {
            return Srgb.luminance((float) color.x, (float) color.y, (float) color.z);
        }
    }

    /**
     * Samples a sky.
     *
     * @param toSky takes a direction in the cube's space to one in {@code sky}
     * @param shown changes one radiance in place into what the engine will show
     */
    public static FogAndAmbient of(Environment sky, SkyRotation toSky, PlacedLights lights, Consumer<float[]> shown) {
        List<Sample> sphere = samples(sky, toSky, shown, ON_SPHERE, share -> 1 - 2 * share);
        List<Sample> band = samples(sky, toSky, shown, ON_HORIZON, share -> share * BAND_HEIGHT);
        List<Sample> all = Stream.concat(sphere.stream(), band.stream()).toList();
        Vector3dc brightest = brightest(all);
        lights.discs()
                .forEach(disc -> removeSun(all, disc.direction(), Math.toRadians(disc.diameter() / 2 + disc.spread())));
        if (lights.search()) {
            removeSun(all, brightest, 0);
        }
        Vector3dc sun =
                lights.discs().isEmpty() ? brightest : lights.discs().get(0).direction();
        Vector3d heading = new Vector3d(sun.x(), 0, sun.z() + 1e-9).normalize();
        return new FogAndAmbient(
                mean(band, to -> 1),
                mean(band, to -> to.dot(heading) > SUNWARD_COSINE ? 1 : 0),
                mean(sphere, to -> Math.max(0, to.y())),
                mean(sphere, to -> Math.sqrt(1 - to.y() * to.y())),
                mean(sphere, to -> Math.max(0, -to.y())));
    }

    /** For a cube's own values. */
    public static FogAndAmbient of(Cubemap cube, PlacedLights lights) {
        return of(new CubeSampler(cube), SkyRotation.NONE, lights, rgb -> {});
    }

    /** With the five digits that are worth writing down. */
    public FogAndAmbient rounded() {
        return new FogAndAmbient(rounded(fog), rounded(sunward), rounded(sky), rounded(equator), rounded(ground));
    }

    private static Vector3d rounded(Vector3dc color) {
        return new Vector3d(DoubleStream.of(color.x(), color.y(), color.z())
                .map(value -> new BigDecimal(value, new MathContext(5)).doubleValue())
                .toArray());
    }

    /** A Fibonacci lattice, whose points are even in area between the heights that {@code height} gives for 0 and 1. */
    private static List<Sample> samples(
            Environment sky, SkyRotation toSky, Consumer<float[]> shown, int count, DoubleUnaryOperator height) {
        Vector3d[] directions = new Vector3d[count];
        for (int index = 0; index < count; index++) {
            double y = height.applyAsDouble((index + 0.5) / count);
            double azimuth = 2 * Math.PI * (index * GOLDEN_SHARE % 1);
            double level = Math.sqrt(1 - y * y);
            directions[index] = new Vector3d(level * StrictMath.sin(azimuth), y, level * StrictMath.cos(azimuth));
        }
        float[] rgba = new float[4 * count];
        sky.addRow(
                (index, ray) -> {
                    toSky.toSource().transform(directions[Math.floorMod(index, count)], ray.direction);
                    ray.stepRight.zero();
                    ray.stepDown.zero();
                },
                new Ray(),
                rgba);
        List<Sample> samples = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            float[] rgb = Arrays.copyOfRange(rgba, 4 * index, 4 * index + 3);
            shown.accept(rgb);
            samples.add(new Sample(directions[index], new Vector3d(rgb[0], rgb[1], rgb[2]).max(new Vector3d())));
        }
        return samples;
    }

    private static Vector3d brightest(List<Sample> samples) {
        Sample peak = Collections.max(samples, Comparator.comparingDouble(Sample::luminance));
        Vector3d sum = peak.direction.mul(1e-9, new Vector3d());
        for (Sample sample : samples) {
            double share = sample.luminance() / (peak.luminance() + Double.MIN_NORMAL);
            if (share > 0.5 && sample.direction.dot(peak.direction) > SUNWARD_COSINE) {
                sum.fma(StrictMath.pow(share, PEAK_POWER), sample.direction);
            }
        }
        return sum.normalize();
    }

    /** Samples near a sun that are brighter than all in the ring around it get the colour of that ring's bright half. */
    private static void removeSun(List<Sample> samples, Vector3dc sun, double radius) {
        double inner = StrictMath.cos(radius + GLARE);
        double outer = StrictMath.cos(radius + 1.5 * GLARE);
        List<Sample> ring = samples.stream()
                .filter(sample -> sample.direction.dot(sun) <= inner && sample.direction.dot(sun) > outer)
                .sorted(Comparator.comparingDouble(Sample::luminance))
                .toList();
        if (ring.isEmpty()) {
            return;
        }
        double ceiling = ring.get(ring.size() - 1).luminance();
        Vector3d around = mean(ring.subList(ring.size() / 2, ring.size()), to -> 1);
        samples.stream()
                .filter(sample -> sample.direction.dot(sun) > inner && sample.luminance() > ceiling)
                .forEach(sample -> sample.color.set(around));
    }

    private static Vector3d mean(List<Sample> samples, ToDoubleFunction<Vector3dc> weights) {
        Vector3d sum = new Vector3d();
        double total = 0;
        for (Sample sample : samples) {
            double weight = weights.applyAsDouble(sample.direction);
            sum.fma(weight, sample.color);
            total += weight;
        }
        return sum.div(total);
    }
}
