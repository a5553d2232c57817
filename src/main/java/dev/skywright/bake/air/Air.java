package dev.skywright.bake.air;

import dev.skywright.core.Cache;
import dev.skywright.core.Curves;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.value.Rgb;
import java.util.Arrays;
import org.joml.Vector3d;

/**
 * Scattering in the Earth's atmosphere, after Hillaire, "A Scalable and Production Ready Sky and Atmosphere Rendering
 * Technique" (2020), with that paper's coefficients. Lengths are kilometres; radii are from the planet's centre.
 */
public final class Air {
    public static final double GROUND_RADIUS = 6360;
    /** Offsets into a ray march's result. Radiance is for a sun of irradiance 1, before any phase function. */
    public static final int RAYLEIGH = 0;

    public static final int MIE = 3;
    /** Light scattered more than once, and that of the ground. */
    public static final int MULTIPLE_SCATTERING = 6;

    public static final int TRANSMITTANCE = 9;
    public static final int CHANNELS = 12;

    private static final double TOP_RADIUS = 6460;
    private static final double TOP_TO_HORIZON = Math.sqrt(TOP_RADIUS * TOP_RADIUS - GROUND_RADIUS * GROUND_RADIUS);
    private static final double[] RAYLEIGH_SCATTERING = {5.802e-3, 13.558e-3, 33.1e-3};
    private static final double[] OZONE_ABSORPTION = {0.650e-3, 1.881e-3, 0.085e-3};
    private static final double MIE_SCATTERING = 3.996e-3;
    private static final double MIE_EXTINCTION = 4.44e-3;
    private static final double RAYLEIGH_SCALE_HEIGHT = 8;
    private static final double MIE_SCALE_HEIGHT = 1.2;
    private static final double OZONE_PEAK_HEIGHT = 25;
    private static final double OZONE_HALF_WIDTH = 15;
    /** Half the width of the planet's shadow edge, in radians: a little over the sun's radius. */
    private static final double PENUMBRA = 0.006;
    /** Keeps the series of scattering orders finite in very thick air. */
    private static final double MAX_TRANSFER_FACTOR = 0.97;

    private static final int LUT_BYTES = 300_000;
    private static final Cache<Composition, Air> CACHE = new Cache<>(air -> LUT_BYTES);

    private record Composition(double rayleighDensity, double mieDensity, double ozone, Rgb ground) {}

    /** The densities at one height, relative to those of the coefficients. */
    private record Density(double rayleigh, double mie, double ozone) {
        double extinction(int channel) {
            return rayleigh * RAYLEIGH_SCATTERING[channel]
                    + mie * MIE_EXTINCTION
                    + ozone * OZONE_ABSORPTION[channel]
                    + 1e-12;
        }
    }

    private final Composition composition;
    private final Vector3d albedo;
    private final Lut transmittanceLut;
    private Lut multipleScatteringLut = new Lut(2, 2, 3, (u, v, out) -> {});

    private Air(Composition composition) {
        this.composition = composition;
        albedo = composition.ground.toLinear();
        transmittanceLut = new Lut(96, 32, 3, this::integrateTransmittance);
        // While this LUT is built the field still holds a zero one, so its marches give single scattering.
        multipleScatteringLut = new Lut(32, 8, 3, this::integrateMultipleScattering);
    }

    public static Air of(Atmosphere atmosphere) {
        Composition composition =
                new Composition(atmosphere.air(), atmosphere.dust(), atmosphere.ozone(), atmosphere.ground());
        return CACHE.get(composition, () -> new Air(composition));
    }

    /** The light that air scatters per steradian at an angle with this cosine. */
    public static double rayleighPhase(double cosine) {
        return 3 / (16 * Math.PI) * (1 + cosine * cosine);
    }

    /** The cosine from the zenith to the horizon. */
    public static double horizonCosine(double radius) {
        return -Math.sqrt(Math.max(0, 1 - Curves.square(GROUND_RADIUS / radius)));
    }

    private Density densityAt(double radius) {
        double height = Math.max(0, radius - GROUND_RADIUS);
        return new Density(
                composition.rayleighDensity * StrictMath.exp(-height / RAYLEIGH_SCALE_HEIGHT),
                composition.mieDensity * StrictMath.exp(-height / MIE_SCALE_HEIGHT),
                composition.ozone * Math.max(0, 1 - Math.abs(height - OZONE_PEAK_HEIGHT) / OZONE_HALF_WIDTH));
    }

    /** To a sphere around the planet's centre: its far intersection for a {@code side} of 1, its near one for -1. */
    private static double distanceToSphere(double radius, double cosine, double sphere, int side) {
        return -radius * cosine
                + side * Math.sqrt(Math.max(0, radius * radius * (cosine * cosine - 1) + sphere * sphere));
    }

    private static double radiusAfter(double radius, double cosine, double distance) {
        return Math.sqrt(radius * radius + distance * (distance + 2 * radius * cosine));
    }

    /** The transmittance from space to this radius and zenith cosine. The planet's shadow is left out. */
    public void transmittance(double radius, double cosine, double[] out) {
        double toHorizon = Math.sqrt(Math.max(0, radius * radius - GROUND_RADIUS * GROUND_RADIUS));
        double shortest = TOP_RADIUS - radius;
        transmittanceLut.sample(
                (distanceToSphere(radius, cosine, TOP_RADIUS, 1) - shortest) / (toHorizon + TOP_TO_HORIZON - shortest),
                toHorizon / TOP_TO_HORIZON,
                out);
    }

    /** The same with the planet's shadow, whose edge is as soft as the sun is wide. */
    public void sunTransmittance(double radius, double cosine, double[] out) {
        transmittance(radius, cosine, out);
        double sunVisibility = Curves.smoothstep(-PENUMBRA, PENUMBRA, cosine - horizonCosine(radius));
        for (int channel = 0; channel < 3; channel++) {
            out[channel] *= sunVisibility;
        }
    }

    private void integrateTransmittance(double u, double v, double[] out) {
        double toHorizon = v * TOP_TO_HORIZON;
        double radius = Math.hypot(toHorizon, GROUND_RADIUS);
        double length = org.joml.Math.lerp(TOP_RADIUS - radius, toHorizon + TOP_TO_HORIZON, u) + 1e-9;
        double cosine = Curves.clamp(
                (TOP_RADIUS * TOP_RADIUS - radius * radius - length * length) / (2 * radius * length), -1, 1);
        int steps = 36;
        for (int step = 0; step < steps; step++) {
            double t = (step + 0.5) / steps;
            Density density = densityAt(radiusAfter(radius, cosine, length * t * t));
            for (int channel = 0; channel < 3; channel++) {
                out[channel] += density.extinction(channel) * 2 * t * length / steps;
            }
        }
        Arrays.setAll(out, channel -> StrictMath.exp(-out[channel]));
    }

    /** The paper's geometric series: second-order radiance over one minus the transfer factor, f_ms. */
    private void integrateMultipleScattering(double u, double v, double[] out) {
        double radius = GROUND_RADIUS + 0.01 + v * v * (TOP_RADIUS - GROUND_RADIUS - 0.02);
        double sunCosine = (2 * u - 1) * Math.abs(2 * u - 1);
        double[] transferFactor = new double[3];
        double[] marched = new double[CHANNELS];
        int rings = 10;
        int azimuths = 2;
        for (int ray = 0; ray < rings * azimuths; ray++) {
            int ring = ray / azimuths;
            double uniform = (2 * ring + 1.0) / rings - 1;
            // Rays crowd toward the horizon, where the air is deepest.
            double cosine = uniform * Math.abs(uniform);
            double weight = 2 * Math.abs(uniform) / (rings * azimuths);
            double viewSunCosine =
                    cosineBetween(cosine, sunCosine, StrictMath.cos((ray % azimuths + 0.5) * Math.PI / azimuths));
            double[] scattered = march(
                    new ViewRay(radius, cosine, sunCosine, viewSunCosine, cosine < horizonCosine(radius)), 14, marched);
            for (int channel = 0; channel < 3; channel++) {
                out[channel] += weight
                        * ((marched[RAYLEIGH + channel] + marched[MIE + channel]) / (4 * Math.PI)
                                + marched[MULTIPLE_SCATTERING + channel]);
                transferFactor[channel] += weight * scattered[channel];
            }
        }
        Arrays.setAll(out, channel -> out[channel] / (1 - Math.min(MAX_TRANSFER_FACTOR, transferFactor[channel])));
    }

    /** Between two directions, from their zenith cosines and the cosine of the azimuth between them. */
    public static double cosineBetween(double one, double other, double azimuthCosine) {
        return one * other + azimuthCosine * Math.sqrt(Math.max(0, (1 - one * one) * (1 - other * other)));
    }

    /** A line of sight: its start, the zenith cosines of itself and the sun, and the cosine between the two. */
    public record ViewRay(double radius, double cosine, double sunCosine, double viewSunCosine, boolean endsOnGround) {}

    /** Fills {@code out} with a ray's in-scattering and transmittance. Returns its share of the transfer factor. */
    public double[] march(ViewRay viewRay, int steps, double[] out) {
        Arrays.fill(out, 0);
        Arrays.fill(out, TRANSMITTANCE, CHANNELS, 1);
        double length = distanceToSphere(
                viewRay.radius,
                viewRay.cosine,
                viewRay.endsOnGround ? GROUND_RADIUS : TOP_RADIUS,
                viewRay.endsOnGround ? -1 : 1);
        double[] scattered = new double[3];
        double[] sun = new double[3];
        double[] ambient = new double[3];
        for (int step = 0; step < steps; step++) {
            double t = (step + 0.5) / steps;
            Density density = densityAt(illuminationAt(viewRay, length * t * t, sun, ambient));
            for (int channel = 0; channel < 3; channel++) {
                scattered[channel] +=
                        scatter(density, channel, 2 * t * length / steps, sun[channel], ambient[channel], out);
            }
        }
        if (viewRay.endsOnGround) {
            illuminationAt(viewRay, length, sun, ambient);
            double nDotL =
                    Math.max(0, (viewRay.radius * viewRay.sunCosine + length * viewRay.viewSunCosine) / GROUND_RADIUS);
            for (int channel = 0; channel < 3; channel++) {
                out[MULTIPLE_SCATTERING + channel] += out[TRANSMITTANCE + channel]
                        * albedo.get(channel)
                        * (sun[channel] * nDotL / Math.PI + ambient[channel]);
                out[TRANSMITTANCE + channel] = 0;
            }
        }
        return scattered;
    }

    /** Adds one step, given by its middle and its length, to a march. Below the ground, the air is as on it. */
    void extend(ViewRay viewRay, double middle, double length, double[] sum) {
        double[] sun = new double[3];
        double[] ambient = new double[3];
        Density density = densityAt(illuminationAt(viewRay, middle, sun, ambient));
        for (int channel = 0; channel < 3; channel++) {
            scatter(density, channel, length, sun[channel], ambient[channel], sum);
        }
    }

    /** Adds one channel of a step to {@code sum}, and returns the share of the light that the step scatters. */
    private static double scatter(
            Density density, int channel, double length, double sun, double ambient, double[] sum) {
        double extinction = density.extinction(channel);
        double stepTransmittance = StrictMath.exp(-extinction * length);
        double weight = sum[TRANSMITTANCE + channel] * (1 - stepTransmittance) / extinction;
        double rayleigh = weight * density.rayleigh * RAYLEIGH_SCATTERING[channel];
        double mie = weight * density.mie * MIE_SCATTERING;
        sum[RAYLEIGH + channel] += rayleigh * sun;
        sum[MIE + channel] += mie * sun;
        sum[MULTIPLE_SCATTERING + channel] += (rayleigh + mie) * ambient;
        sum[TRANSMITTANCE + channel] *= stepTransmittance;
        return rayleigh + mie;
    }

    /** Fills in the direct and the multiply scattered light at a distance along a ray, and returns the radius there. */
    private double illuminationAt(ViewRay viewRay, double distance, double[] sun, double[] ambient) {
        double radius = radiusAfter(viewRay.radius, viewRay.cosine, distance);
        double cosine =
                Curves.clamp((viewRay.radius * viewRay.sunCosine + distance * viewRay.viewSunCosine) / radius, -1, 1);
        sunTransmittance(Math.max(GROUND_RADIUS, radius), cosine, sun);
        multipleScatteringLut.sample(
                0.5 + 0.5 * Math.copySign(Math.sqrt(Math.abs(cosine)), cosine),
                Math.sqrt(Math.max(0, radius - GROUND_RADIUS) / (TOP_RADIUS - GROUND_RADIUS)),
                ambient);
        return radius;
    }
}
