package dev.skywright.bake.grade;

import dev.skywright.core.Curves;
import dev.skywright.core.Progress;
import dev.skywright.image.Srgb;
import dev.skywright.scene.value.CurvePoint;
import dev.skywright.scene.value.Grading;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The grading, and the stops of exposure after it, that give one set of colours the distribution of another.
 *
 * <p>Two distributions are compared by their quantiles along several axes of colour, which is the sliced Wasserstein
 * distance. A pattern search moves the settings to make that distance least, and the curve then takes up what is left of
 * the difference in tones.
 */
public record ColorMatch(Grading grading, double stops) {
    private static final int QUANTILES = 24;

    /** Luminance first, then the channels and the differences between them. */
    private static final float[][] AXES = {
        {0.2126f, 0.7152f, 0.0722f}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, -1, 0}, {0, 1, -1}, {1, 0, -1}, {1, -2, 1}
    };

    /** For each setting that is searched: its first step, its limits, and what a whole unit of it costs. */
    private record Setting(double step, double min, double max, double cost) {}

    private static final Setting STOPS = new Setting(1, -24, 24, 0);
    private static final Setting BALANCE = new Setting(0.3, -1, 1, 1e-5);
    private static final Setting HUE = new Setting(15, -180, 180, 2e-8);
    private static final Setting SATURATION = new Setting(0.3, -1, 1, 2e-5);
    private static final Setting CONTRAST = new Setting(0.15, -0.5, 0.8, 2e-5);
    private static final List<Setting> SETTINGS = List.of(STOPS, BALANCE, BALANCE, HUE, SATURATION, CONTRAST);

    private static final int HALVINGS = 7;
    private static final int MOST_SWEEPS = 12;

    /** Light counts only up to this many times the reference's median, so that a sun does not decide the match. */
    private static final double HEADROOM = 12;

    /** The quantiles of luminance that get a point of the curve. */
    private static final int[] CURVE_QUANTILES = {1, 6, 12, 17, 22};

    /** In sRGB values: the least distance between points of the curve, and the least change that is worth a curve. */
    private static final double POINT_SPACING = 0.1;

    private static final double LEAST_CURVE = 0.012;

    /** Land is lit by the sun as well as by the sky, so it takes only this share of a change in the sky's colour. */
    private static final double SKY_SHARE_OF_COLOR = 0.4;

    /** {@code tint} multiplies the subject after its grading, and stays as it is. */
    public static ColorMatch of(ColorSample subject, Vector3dc tint, ColorSample reference, Progress progress) {
        Search search = new Search(subject, tint, reference);
        double[] values = search.best(SETTINGS.size(), progress);
        return search.withCurve(of(values));
    }

    /** For land under a new sky: only the exposure and the white balance, from how the new sky differs from the old. */
    public static ColorMatch relighting(ColorSample oldSky, Vector3dc tint, ColorSample newSky, Progress progress) {
        double[] values = new Search(oldSky, tint, newSky).best(3, progress);
        values[1] *= SKY_SHARE_OF_COLOR;
        values[2] *= SKY_SHARE_OF_COLOR;
        return of(values);
    }

    private static ColorMatch of(double[] values) {
        return new ColorMatch(
                Grading.DEFAULT
                        .with()
                        .warmth(rounded(values[1]))
                        .tint(rounded(values[2]))
                        .hue(Math.rint(values[3]) + 0.0)
                        .saturation(rounded(1 + values[4]))
                        .contrast(rounded(1 + values[5]))
                        .build(),
                rounded(values[0]));
    }

    private static double rounded(double value) {
        return Math.rint(100 * value) / 100 + 0.0;
    }

    /** The match's settings, with the blur and the look-up table of an earlier grading. */
    public Grading replacing(Grading earlier) {
        return grading.withBlur(earlier.blur()).withLut(earlier.lut()).withLutAmount(earlier.lutAmount());
    }

    private static final class Search {
        private final ColorSample subject;
        private final Vector3dc tint;
        private final float[] reference;
        private final double scale;
        private final double[][] wanted;

        Search(ColorSample subject, Vector3dc tint, ColorSample reference) {
            this.subject = subject;
            this.tint = tint;
            this.reference = reference.graded(Grading.DEFAULT, new Vector3d(1));
            scale = 1 / (HEADROOM * medianOf(this.reference));
            wanted = quantilesOf(this.reference);
        }

        private static double medianOf(float[] rgba) {
            return Math.max(1e-5, quantiles(rgba, AXES[0])[QUANTILES / 2]);
        }

        /** Compared as square roots, which are about as even to the eye as sRGB values. */
        private double[][] quantilesOf(float[] rgba) {
            float[] roots = new float[rgba.length];
            for (int at = 0; at < roots.length; at++) {
                roots[at] = (float) Math.sqrt(Math.min(1, scale * rgba[at]));
            }
            return Stream.of(AXES).map(axis -> quantiles(roots, axis)).toArray(double[][]::new);
        }

        private static double[] quantiles(float[] rgba, float[] axis) {
            float[] along = new float[rgba.length / 4];
            for (int index = 0; index < along.length; index++) {
                along[index] =
                        axis[0] * rgba[4 * index] + axis[1] * rgba[4 * index + 1] + axis[2] * rgba[4 * index + 2];
            }
            Arrays.sort(along);
            return IntStream.range(0, QUANTILES)
                    .mapToDouble(rank -> along[(int) ((rank + 0.5) * along.length / QUANTILES)])
                    .toArray();
        }

        private float[] matched(ColorMatch match) {
            return subject.graded(match.grading, tint.mul(StrictMath.pow(2, match.stops), new Vector3d()));
        }

        private double distance(ColorMatch match) {
            double[][] found = quantilesOf(matched(match));
            return IntStream.range(0, AXES.length * QUANTILES)
                    .mapToDouble(at -> Curves.square(
                            found[at / QUANTILES][at % QUANTILES] - wanted[at / QUANTILES][at % QUANTILES]))
                    .average()
                    .orElseThrow();
        }

        private double cost(double[] values) {
            return distance(of(values))
                    + IntStream.range(0, values.length)
                            .mapToDouble(index -> SETTINGS.get(index).cost * Curves.square(values[index]))
                            .sum();
        }

        /** Searches the first so many settings. */
        double[] best(int count, Progress progress) {
            double[] best = new double[SETTINGS.size()];
            double ratio = medianOf(reference) / medianOf(subject.graded(Grading.DEFAULT, tint));
            best[0] = Curves.clamp(StrictMath.log(ratio) / StrictMath.log(2), STOPS.min, STOPS.max);
            for (int halving = 0; halving < HALVINGS; halving++) {
                progress.advance((double) halving / HALVINGS);
                for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
                    double[] before = best;
                    best = swept(best, count, 1.0 / (1 << halving));
                    if (Arrays.equals(before, best)) {
                        break;
                    }
                }
            }
            return best;
        }

        /** Tries a step each way for each setting, and then the whole move once more, as Hooke and Jeeves do. */
        private double[] swept(double[] start, int count, double stepShare) {
            double[] best = start;
            double least = cost(start);
            for (int trial = 0; trial <= 2 * count; trial++) {
                double[] tried = best.clone();
                for (int index = 0; index < count; index++) {
                    Setting setting = SETTINGS.get(index);
                    double step = trial / 2 == index ? (1 - 2 * (trial % 2)) * stepShare * setting.step : 0;
                    tried[index] = Curves.clamp(
                            best[index] + (trial == 2 * count ? best[index] - start[index] : step),
                            setting.min,
                            setting.max);
                }
                double cost = cost(tried);
                if (cost < least) {
                    least = cost;
                    best = tried;
                }
            }
            return best;
        }

        /** The match with a curve, if one brings it nearer. The curve acts before the exposure and the tint. */
        ColorMatch withCurve(ColorMatch plain) {
            double[] inputs = quantiles(subject.graded(plain.grading, new Vector3d(1)), AXES[0]);
            double[] found = quantiles(matched(plain), AXES[0]);
            double[] targets = quantiles(reference, AXES[0]);
            List<CurvePoint> points = new ArrayList<>();
            double last = 0;
            for (int rank : CURVE_QUANTILES) {
                double input = rounded(Srgb.fromLinear(inputs[rank]));
                if (input >= last + POINT_SPACING && input <= 1 - POINT_SPACING && found[rank] > 0) {
                    points.add(new CurvePoint(
                            input, rounded(Srgb.fromLinear(Math.min(1, inputs[rank] * targets[rank] / found[rank])))));
                    last = input;
                }
            }
            ColorMatch curved = new ColorMatch(plain.grading.withCurve(points), plain.stops);
            boolean bends = points.stream().anyMatch(point -> Math.abs(point.output() - point.input()) > LEAST_CURVE);
            return bends && distance(curved) < distance(plain) ? curved : plain;
        }
    }
}
