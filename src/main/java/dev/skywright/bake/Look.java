package dev.skywright.bake;

import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.image.Srgb;
import dev.skywright.image.ToneCurve;
import dev.skywright.scene.Scene;
import dev.skywright.scene.sky.Sky;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** An exposure in stops and a tone curve, with which a sky is shown or written in 8 bits. */
public record Look(double exposure, ToneCurve curve) {
    public static final Look AS_STORED = new Look(0, ToneCurve.NONE);

    private static final int METERED_SIZE = 48;
    private static final double MIDDLE_GREY = 0.18;

    /** The average leaves out these shares of the sphere: deep shadows, and the sun and lamps. */
    private static final double DARKEST_SHARE = 0.2;

    private static final double BRIGHTEST_SHARE = 0.05;

    /** At most this share ends above white, so that dark ground cannot wash out the sky over it. */
    private static final double SHARE_ABOVE_WHITE = 0.1;

    /** A file with nothing above white was made for a display, unless it is this many stops too dark. */
    private static final double STOPS_TOO_DARK = 3;

    private static final double STEPS_PER_STOP = 4;
    private static final double MOST_STOPS = 24;

    private record Sample(double stops, double solidAngle) {}

    public static Look of(Scene scene) {
        return new Look(scene.sky().exposure(), scene.sky().toneCurve());
    }

    public Scene applyTo(Scene scene) {
        return scene.withSky(scene.sky().withExposure(exposure).withToneCurve(curve));
    }

    /** Meters a sky of HDR files as a camera would. A photo with a gain map holds its maker's own tone mapping. */
    public static Look metered(SkyBaker baker, Sky sky, Progress progress) {
        if (!sky.forDisplay().equals(sky) || !baker.hasHdrFiles(sky)) {
            return AS_STORED;
        }
        // A look-up table acts after the exposure, so it must not change the metering.
        Sky metered = sky.unrotated().withGrading(sky.grading().withLut(null));
        return metered(baker.cube(metered, new BakeSettings(METERED_SIZE, true, false), progress.silent()));
    }

    /** Puts the geometric mean of the light at middle grey. */
    private static Look metered(Cubemap sky) {
        List<Sample> samples = litSamples(sky);
        double total = samples.stream().mapToDouble(Sample::solidAngle).sum();
        double below = 0;
        double sum = 0;
        double weight = 0;
        double highlight = 0;
        for (Sample sample : samples) {
            if (below >= DARKEST_SHARE * total && below < (1 - BRIGHTEST_SHARE) * total) {
                sum += sample.stops * sample.solidAngle;
                weight += sample.solidAngle;
            }
            highlight = below < (1 - SHARE_ABOVE_WHITE) * total ? sample.stops : highlight;
            below += sample.solidAngle;
        }
        if (weight == 0) {
            return AS_STORED;
        }
        double exposure = Math.min(log2(MIDDLE_GREY) - sum / weight, -highlight);
        double rounded = Math.round(exposure * STEPS_PER_STOP) / STEPS_PER_STOP;
        boolean fitsDisplay = samples.get(samples.size() - 1).stops < 1 / STEPS_PER_STOP / 2;
        return fitsDisplay && exposure < STOPS_TOO_DARK
                ? AS_STORED
                : new Look(Math.max(-MOST_STOPS, Math.min(MOST_STOPS, rounded)), Sky.CURVE_FOR_MADE_SKIES);
    }

    /** From dark to bright. Black is left out, as it is mostly a missing floor or face. */
    private static List<Sample> litSamples(Cubemap sky) {
        List<Sample> samples = new ArrayList<>();
        int size = sky.size();
        float[] rgba = new float[4 * size];
        for (Face face : Face.ALL) {
            for (int y = 0; y < size; y++) {
                sky.face(face).readRow(y, rgba);
                for (int x = 0; x < size; x++) {
                    double luminance = Srgb.luminance(rgba[4 * x], rgba[4 * x + 1], rgba[4 * x + 2]);
                    double distance =
                            StrictMath.hypot(1, StrictMath.hypot(Face.coordinate(x, size), Face.coordinate(y, size)));
                    if (luminance > 0 && Double.isFinite(luminance)) {
                        samples.add(new Sample(log2(luminance), 1 / (distance * distance * distance)));
                    }
                }
            }
        }
        samples.sort(Comparator.comparingDouble(Sample::stops));
        return samples;
    }

    private static double log2(double value) {
        return StrictMath.log(value) / StrictMath.log(2);
    }
}
