package dev.skywright.importer.evidence;

import dev.skywright.core.Progress;
import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.image.Image;
import dev.skywright.image.Resampler;

/**
 * How the detail in a round picture changes toward its rim, which hints at its projection. A mirror ball squeezes detail
 * together there, an angular map draws it out along the rim, and a dome master does little of either.
 *
 * @param outward how much the picture changes along the radius near the rim, against the same in the middle
 * @param around how much it changes along the rim, against the same in the middle
 */
public record RoundProfile(double outward, double around) {
    private static final int WORKING_SIDE = 256;
    private static final int RAYS = 180;
    private static final int RINGS = 12;
    /** The distance over which a change is measured, in radii. */
    private static final double STEP = 0.016;

    // Set between the values of photographed panoramas in each of the three projections.
    private static final double DRAWN_OUT = 0.42;
    private static final double UNCHANGED = 0.88;
    private static final double SQUEEZED = 1.4;

    /** The projection that the profile suggests. It is a hint, and often wrong for a sky with little detail. */
    public PanoramaKind suggestion() {
        if (around < DRAWN_OUT) {
            return PanoramaKind.ANGULAR_MAP;
        }
        return around > UNCHANGED || outward < SQUEEZED * around ? PanoramaKind.DOME_MASTER : PanoramaKind.MIRROR_BALL;
    }

    /** {@code disc} is a square that the circle fills. */
    public static RoundProfile of(Image disc) {
        PictureProbe probe = new PictureProbe(Resampler.resize(disc, WORKING_SIDE, WORKING_SIDE, Progress.NONE));
        double middle = (change(probe, 0.1, 0.6, true) + change(probe, 0.1, 0.6, false)) / 2 + 1e-4;
        return new RoundProfile(change(probe, 0.86, 0.95, true) / middle, change(probe, 0.86, 0.95, false) / middle);
    }

    private static double change(PictureProbe probe, double from, double to, boolean outward) {
        double sum = 0;
        for (int ring = 0; ring < RINGS; ring++) {
            double radius = from + (to - from) * ring / (RINGS - 1);
            for (int ray = 0; ray < RAYS; ray++) {
                double angle = 2 * Math.PI * ray / RAYS;
                sum += PictureProbe.distance(
                        at(probe, radius, angle),
                        outward ? at(probe, radius + STEP, angle) : at(probe, radius, angle + STEP / radius));
            }
        }
        return sum / (RINGS * RAYS);
    }

    private static float[] at(PictureProbe probe, double radius, double angle) {
        return probe.mean(
                WORKING_SIDE * (1 + radius * Math.cos(angle)) / 2 - 0.5,
                WORKING_SIDE * (1 + radius * Math.sin(angle)) / 2 - 0.5,
                1,
                1,
                3);
    }
}
