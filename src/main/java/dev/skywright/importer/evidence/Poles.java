package dev.skywright.importer.evidence;

import dev.skywright.cube.seam.Evidence;
import dev.skywright.image.Image;

/** Tells a panorama from a texture that tiles, whose ends meet as well. */
public final class Poles {
    private static final int SAMPLES = 96;

    /** The share of the width between two points that are compared. */
    private static final double STEP = 1.0 / 12;

    private Poles() {}

    /**
     * Whether the top and bottom rows each vary significantly less than the rows about the horizon, and those vary right
     * up to the picture's ends, where a banner or a button is plain.
     */
    public static boolean converge(Image picture) {
        PictureProbe probe = new PictureProbe(picture);
        Evidence top = Evidence.NONE;
        Evidence bottom = Evidence.NONE;
        Evidence ends = Evidence.NONE;
        for (int sample = 0; sample < SAMPLES; sample++) {
            double u = (sample + 0.5) / SAMPLES * (1 - STEP);
            // Rows are shuffled against columns, so that the samples cover the band.
            double v = 0.25 + 0.5 * (sample * 29 % SAMPLES) / SAMPLES;
            top = top.with(variation(probe, u, 0), variation(probe, u, v));
            bottom = bottom.with(variation(probe, u, 1), variation(probe, u, v));
            ends = ends.with(0, variation(probe, sample % 2 == 0 ? 0 : 1 - STEP, v));
        }
        return top.isSignificant() && bottom.isSignificant() && ends.isSignificant();
    }

    private static double variation(PictureProbe probe, double u, double v) {
        double width = probe.picture().width();
        double y = v * probe.picture().height();
        return Evidence.penalty(PictureProbe.distance(probe.at(u * width, y), probe.at((u + STEP) * width, y)));
    }
}
