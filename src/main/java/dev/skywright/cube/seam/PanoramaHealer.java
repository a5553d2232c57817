package dev.skywright.cube.seam;

import dev.skywright.core.Progress;
import dev.skywright.image.Image;

/** Closes the seam between a panorama's ends and mends its pinched poles. What is sound stays as it is. */
public final class PanoramaHealer {
    /** A step in brightness shows as a band unless it is spread over this many times the width of healing. */
    private static final int SEAM_SPREAD = 6;

    private static final int SAMPLES = 512;

    private PanoramaHealer() {}

    /**
     * The healed picture, or the picture itself if it is sound.
     *
     * @param width the layer's width of healing, as a part of a cube's face
     * @param hasPoles whether the top and bottom rows are the poles
     */
    public static Image heal(Image picture, double width, boolean hasPoles) {
        PanoramaEdges edges = new PanoramaEdges(picture);
        Image healed = edges.ends().strength() > 0 ? closeSeam(picture, edges.ends(), width) : picture;
        for (boolean top : new boolean[] {true, false}) {
            double strength = hasPoles ? edges.pinchStrength(top) : 0;
            if (strength > 0) {
                healed = top
                        ? PoleHealer.heal(healed, width, strength)
                        : PoleHealer.heal(healed.flipped(), width, strength).flipped();
            }
        }
        return healed;
    }

    private static Image closeSeam(Image picture, Join ends, double width) {
        float[] leftOverRight = Margin.reversed(ends.mismatch(SAMPLES));
        SideGain[] gains = {new SideGain(SAMPLES), new SideGain(SAMPLES)};
        gains[0].meet(leftOverRight, 1);
        gains[1].meet(leftOverRight, -1);
        int height = picture.height();
        int reach =
                (int) Math.min(picture.width() / 2, Math.max(1, Math.round(SEAM_SPREAD * width * picture.width() / 4)));
        return Image.compute(picture.width(), height, picture.filteredFormat(), Progress.NONE, (y, rgba) -> {
            picture.readRow(y, rgba);
            for (int depth = 0; depth < reach; depth++) {
                double fade = 1 - (double) depth / reach;
                for (int end = 0; end < 2; end++) {
                    double[] logGains = new double[4];
                    gains[end].addTo(logGains, (y + 0.5) / height, (depth + 0.5) / height, fade * fade);
                    SideGain.apply(logGains, rgba, 4 * (end == 0 ? depth : picture.width() - 1 - depth));
                }
            }
        });
    }
}
