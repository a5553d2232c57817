package dev.skywright.importer.evidence;

import dev.skywright.core.Progress;
import dev.skywright.cube.projection.DualFisheye;
import dev.skywright.cube.projection.Fisheye;
import dev.skywright.image.Image;
import dev.skywright.image.Resampler;
import dev.skywright.scene.picture.FisheyeLens;
import dev.skywright.scene.picture.Region;
import dev.skywright.source.PanoramaEnvironments;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/**
 * The lens angle and twist at which two fisheyes show the same along their join.
 *
 * @param matches whether they agree there far better than chance would have them
 */
public record LensFit(FisheyeLens lens, boolean matches) {
    /** What most 360 degree cameras have, for when the pictures do not say. */
    public static final FisheyeLens USUAL = new FisheyeLens(190, 0);

    private static final int WORKING_WIDTH = 1024;
    private static final int POINTS = 240;
    private static final int WIDEST_ANGLE = 230;
    private static final int MOST_TWIST = 4;
    /** Of the mismatch that a quarter turn of one lens gives. */
    private static final double MATCHING_SHARE = 0.8;
    /** The two scales of detail that are compared, in points on each side: 24 degrees, and the whole ring. */
    private static final int FINE = 16;

    private static final int COARSE = POINTS / 2;

    private static final double NOISE = 1 / 255.0;

    /** {@code region} is the rectangle around both circles. */
    public static LensFit of(Image picture, Region region) {
        Image small = Resampler.limit(picture, WORKING_WIDTH, Progress.NONE);
        Map<FisheyeLens, Double> costs = new HashMap<>();
        Comparator<FisheyeLens> byCost =
                Comparator.comparingDouble(lens -> costs.computeIfAbsent(lens, any -> mismatch(small, region, lens)));
        List<FisheyeLens> coarse = new ArrayList<>();
        for (int angle = 180; angle <= WIDEST_ANGLE; angle += 2) {
            for (int twist = -MOST_TWIST; twist <= MOST_TWIST; twist += 2) {
                coarse.add(new FisheyeLens(angle, twist));
            }
            // Some cameras have one sensor upside down.
            coarse.add(new FisheyeLens(angle, 180));
        }
        FisheyeLens best = Collections.min(coarse, byCost);
        for (double step = 1; step >= 0.25; step /= 2) {
            List<FisheyeLens> near = new ArrayList<>();
            for (int move = 0; move < 9; move++) {
                near.add(new FisheyeLens(
                        Math.max(180, best.angle() + step * ((move % 3) - 1)),
                        Math.IEEEremainder(best.twist() + step * (Math.floorDiv(move, 3) - 1), 360)));
            }
            best = Collections.min(near, byCost);
        }
        double chance = (mismatch(small, region, new FisheyeLens(best.angle(), 90))
                        + mismatch(small, region, new FisheyeLens(best.angle(), -90)))
                / 2;
        boolean matches = mismatch(small, region, best) < MATCHING_SHARE * chance;
        return new LensFit(matches ? best : USUAL, matches);
    }

    /** How unlike the two lenses are along the join, from 0 to about 1: the geometric mean of three measures. Fine detail
     * is not misled by exposure, or by the glow around both circles. Plain colours decide where there is no detail.
     */
    private static double mismatch(Image picture, Region region, FisheyeLens lens) {
        DualFisheye both = PanoramaEnvironments.dualFisheye(picture, region, lens);
        float[][] front = alongJoin(picture, both.front());
        float[][] back = alongJoin(picture, both.back());
        double colours = IntStream.range(0, POINTS)
                .mapToDouble(point -> PictureProbe.distance(front[point], back[point]) + NOISE)
                .average()
                .orElseThrow();
        return Math.cbrt(colours
                * unlikeness(detail(front, FINE), detail(back, FINE))
                * unlikeness(detail(front, COARSE), detail(back, COARSE)));
    }

    private static double unlikeness(double[][] front, double[][] back) {
        double difference = 0;
        double detail = 0;
        for (int channel = 0; channel < 3; channel++) {
            for (int point = 0; point < POINTS; point++) {
                difference += Math.abs(front[channel][point] - back[channel][point]) + NOISE;
                detail += Math.abs(front[channel][point]) + Math.abs(back[channel][point]) + NOISE;
            }
        }
        return difference / detail;
    }

    private static float[][] alongJoin(Image picture, Fisheye lens) {
        PictureProbe probe = new PictureProbe(picture);
        float[][] colours = new float[POINTS][];
        for (int point = 0; point < POINTS; point++) {
            Vector3d pixel = lens.pixelOf(new Vector3d(1, 0, 0).rotateZ(2 * Math.PI * point / POINTS));
            colours[point] = probe.mean(pixel.x - 1, pixel.y - 1, 2, 2, 3);
        }
        return colours;
    }

    /** Each channel's values, less their mean over {@code reach} points on each side. */
    private static double[][] detail(float[][] colours, int reach) {
        double[][] detail = new double[3][POINTS];
        for (int at = 0; at < 3 * POINTS; at++) {
            int point = at / 3;
            double around = 0;
            for (int offset = -reach; offset <= reach; offset++) {
                around += colours[Math.floorMod(point + offset, POINTS)][at % 3];
            }
            detail[at % 3][point] = colours[point][at % 3] - around / (2 * reach + 1);
        }
        return detail;
    }
}
