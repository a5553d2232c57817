package dev.skywright.bake.paint;

import dev.skywright.core.SizedCache;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.value.Rgb;
import java.util.Arrays;
import org.joml.Vector3d;

/**
 * Light's way through the Earth's air, after Hillaire, "A Scalable and Production Ready Sky and Atmosphere Rendering
 * Technique" (2020), with that paper's coefficients. Lengths are kilometres; radii are from the planet's middle.
 */
final class Air {
    static final double GROUND = 6360;
    /** Where each part of a march's result starts. Light is for a sun of irradiance 1, before any phase function. */
    static final int RAYLEIGH = 0;

    static final int MIE = 3;
    /** Light scattered more than once, and that of the ground. */
    static final int DIFFUSE = 6;

    static final int THROUGH = 9;
    static final int CHANNELS = 12;

    private static final double TOP = 6460;
    private static final double TOP_TO_HORIZON = Math.sqrt(TOP * TOP - GROUND * GROUND);
    private static final double[] RAYLEIGH_SCATTERING = {5.802e-3, 13.558e-3, 33.1e-3};
    private static final double[] OZONE_ABSORPTION = {0.650e-3, 1.881e-3, 0.085e-3};
    private static final double MIE_SCATTERING = 3.996e-3;
    private static final double MIE_EXTINCTION = 4.44e-3;
    private static final SizedCache<Mix, Air> RECENT = new SizedCache<>(0.002, air -> 300_000);

    private record Mix(double air, double dust, double ozone, Rgb ground) {}

    /** What the air holds at one height. */
    private record Density(double rayleigh, double mie, double ozone) {
        double extinction(int channel) {
            return rayleigh * RAYLEIGH_SCATTERING[channel]
                    + mie * MIE_EXTINCTION
                    + ozone * OZONE_ABSORPTION[channel]
                    + 1e-12;
        }
    }

    private final Mix mix;
    private final Vector3d albedo;
    private final Lut transmittance;
    private Lut multiple = new Lut(2, 2, 3, (u, v, out) -> {});

    private Air(Mix mix) {
        this.mix = mix;
        albedo = mix.ground.toLinear();
        transmittance = new Lut(96, 32, 3, this::integrateTransmittance);
        // The marches behind this table read the empty one above, and so scatter once.
        multiple = new Lut(32, 8, 3, this::integrateMultiple);
    }

    static Air of(Atmosphere atmosphere) {
        Mix mix = new Mix(atmosphere.air(), atmosphere.dust(), atmosphere.ozone(), atmosphere.ground());
        return RECENT.get(mix, () -> new Air(mix));
    }

    /** The cosine from the zenith to the horizon. */
    static double horizon(double radius) {
        return -Math.sqrt(Math.max(0, 1 - Curves.square(GROUND / radius)));
    }

    private Density densityAt(double radius) {
        double height = Math.max(0, radius - GROUND);
        return new Density(
                mix.air * Math.exp(-height / 8),
                mix.dust * Math.exp(-height / 1.2),
                mix.ozone * Math.max(0, 1 - Math.abs(height - 25) / 15));
    }

    /** To the top of the air, or with a {@code side} of -1 to the ground. */
    private static double distance(double radius, double cosine, double sphere, int side) {
        return -radius * cosine
                + side * Math.sqrt(Math.max(0, radius * radius * (cosine * cosine - 1) + sphere * sphere));
    }

    private static double radiusAfter(double radius, double cosine, double distance) {
        return Math.sqrt(radius * radius + distance * (distance + 2 * radius * cosine));
    }

    /** The part of light from space that arrives at this radius and zenith cosine. The planet's shadow is left out. */
    void transmittance(double radius, double cosine, double[] out) {
        double toHorizon = Math.sqrt(Math.max(0, radius * radius - GROUND * GROUND));
        double shortest = TOP - radius;
        transmittance.read(
                (distance(radius, cosine, TOP, 1) - shortest) / (toHorizon + TOP_TO_HORIZON - shortest),
                toHorizon / TOP_TO_HORIZON,
                out);
    }

    /** The same with the planet's shadow, whose edge is as soft as the sun is wide. */
    void sunlight(double radius, double cosine, double[] out) {
        transmittance(radius, cosine, out);
        double lit = Curves.smooth(-0.006, 0.006, cosine - horizon(radius));
        for (int channel = 0; channel < 3; channel++) {
            out[channel] *= lit;
        }
    }

    private void integrateTransmittance(double u, double v, double[] out) {
        double toHorizon = v * TOP_TO_HORIZON;
        double radius = Math.hypot(toHorizon, GROUND);
        double length = org.joml.Math.lerp(TOP - radius, toHorizon + TOP_TO_HORIZON, u) + 1e-9;
        double cosine = Curves.clamp((TOP * TOP - radius * radius - length * length) / (2 * radius * length), -1, 1);
        int steps = 36;
        for (int step = 0; step < steps; step++) {
            double part = (step + 0.5) / steps;
            Density density = densityAt(radiusAfter(radius, cosine, length * part * part));
            for (int channel = 0; channel < 3; channel++) {
                out[channel] += density.extinction(channel) * 2 * part * length / steps;
            }
        }
        Arrays.setAll(out, channel -> Math.exp(-out[channel]));
    }

    /** The paper's geometric series: second-order light, over one minus the part that the air hands on each time. */
    private void integrateMultiple(double u, double v, double[] out) {
        double radius = GROUND + 0.01 + v * v * (TOP - GROUND - 0.02);
        double sunCosine = (2 * u - 1) * Math.abs(2 * u - 1);
        double[] handedOn = new double[3];
        double[] seen = new double[CHANNELS];
        int rings = 10;
        int turns = 2;
        for (int ray = 0; ray < rings * turns; ray++) {
            int ring = ray / turns;
            double even = (2 * ring + 1.0) / rings - 1;
            // Rays crowd toward the horizon, where the air is deepest.
            double cosine = even * Math.abs(even);
            double weight = 2 * Math.abs(even) / (rings * turns);
            double toSun = cosineBetween(cosine, sunCosine, Math.cos((ray % turns + 0.5) * Math.PI / turns));
            double[] scattered = march(new Path(radius, cosine, sunCosine, toSun, cosine < horizon(radius)), 14, seen);
            for (int channel = 0; channel < 3; channel++) {
                out[channel] += weight
                        * ((seen[RAYLEIGH + channel] + seen[MIE + channel]) / (4 * Math.PI) + seen[DIFFUSE + channel]);
                handedOn[channel] += weight * scattered[channel];
            }
        }
        Arrays.setAll(out, channel -> out[channel] / (1 - Math.min(0.97, handedOn[channel])));
    }

    /** Between two directions, from their zenith cosines and the cosine of the azimuth between them. */
    static double cosineBetween(double one, double other, double azimuthCosine) {
        return one * other + azimuthCosine * Math.sqrt(Math.max(0, (1 - one * one) * (1 - other * other)));
    }

    /** A line of sight: its start, the zenith cosines of itself and the sun, and the cosine between the two. */
    record Path(double radius, double cosine, double sunCosine, double toSun, boolean endsOnGround) {}

    /** Fills {@code out} with the light along a path, and returns the part of an even light that it would scatter. */
    double[] march(Path path, int steps, double[] out) {
        Arrays.fill(out, 0);
        Arrays.fill(out, THROUGH, CHANNELS, 1);
        double length =
                distance(path.radius, path.cosine, path.endsOnGround ? GROUND : TOP, path.endsOnGround ? -1 : 1);
        double[] scattered = new double[3];
        double[] sun = new double[3];
        double[] ambient = new double[3];
        for (int step = 0; step < steps; step++) {
            double part = (step + 0.5) / steps;
            Density density = densityAt(lightAt(path, length * part * part, sun, ambient));
            for (int channel = 0; channel < 3; channel++) {
                double extinction = density.extinction(channel);
                double kept = Math.exp(-extinction * 2 * part * length / steps);
                double seen = out[THROUGH + channel] * (1 - kept) / extinction;
                double rayleigh = seen * density.rayleigh * RAYLEIGH_SCATTERING[channel];
                double mie = seen * density.mie * MIE_SCATTERING;
                out[RAYLEIGH + channel] += rayleigh * sun[channel];
                out[MIE + channel] += mie * sun[channel];
                out[DIFFUSE + channel] += (rayleigh + mie) * ambient[channel];
                out[THROUGH + channel] *= kept;
                scattered[channel] += rayleigh + mie;
            }
        }
        if (path.endsOnGround) {
            lightAt(path, length, sun, ambient);
            double facing = Math.max(0, (path.radius * path.sunCosine + length * path.toSun) / GROUND);
            for (int channel = 0; channel < 3; channel++) {
                out[DIFFUSE + channel] += out[THROUGH + channel]
                        * albedo.get(channel)
                        * (sun[channel] * facing / Math.PI + ambient[channel]);
                out[THROUGH + channel] = 0;
            }
        }
        return scattered;
    }

    /** Fills in the light at a distance along a path, and returns the radius there. */
    private double lightAt(Path path, double distance, double[] sun, double[] ambient) {
        double radius = radiusAfter(path.radius, path.cosine, distance);
        double cosine = Curves.clamp((path.radius * path.sunCosine + distance * path.toSun) / radius, -1, 1);
        sunlight(radius, cosine, sun);
        multiple.read(
                0.5 + 0.5 * Math.copySign(Math.sqrt(Math.abs(cosine)), cosine),
                Math.sqrt(Math.max(0, radius - GROUND) / (TOP - GROUND)),
                ambient);
        return radius;
    }
}
