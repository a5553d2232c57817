package dev.skywright.cube.seam;

import dev.skywright.core.Curves;
import java.util.ArrayList;
import java.util.List;

/**
 * Two margins that should continue each other, running in opposite directions. The step across the join is compared
 * with the steps between lines inside the pictures, which show what a sound join would look like.
 */
record Join(Margin one, Margin other) {
    /** Added to both sides of a ratio, so that near black a correction is an offset instead of an endless gain. */
    static final float DARK_OFFSET = 0.01f;

    private static final int SEGMENTS = 64;

    /** Eight steps reach across a JPEG block. */
    private static final int INNER_STEPS = 8;
    /** Lines lie 1/256 of the side apart, so that an enlarged picture scores as its original does. */
    private static final int LINES_PER_SIDE = 256;
    /** Compression and stitching leave a mean step of about this size along a whole join, and more along a part. */
    private static final double NOISE_FLOOR = 1.5 / 255;
    /** Healing starts at this score, and has its full strength where a seam is reported as bad. */
    private static final double FAINT_SCORE = 2;

    private static final int MEDIAN_RADIUS = 2;
    /** A pixel this many times brighter than nine tenths of its line is a light source. */
    private static final double HIGHLIGHT = 4;

    /** The step across the worst quarter, half or whole of the join, in units of the largest step beside it. */
    double score() {
        int count = Math.min(SEGMENTS, Math.min(one.length(), other.length()));
        float[] across = difference(one.segments(0, count), Margin.reversed(other.segments(0, count)));
        boolean[] lit = highlights(count);
        for (int at = 0; at < across.length; at++) {
            across[at] = lit[at / 4] ? 0 : across[at];
        }
        List<float[]> inside = new ArrayList<>(innerSteps(one, count));
        innerSteps(other, count).forEach(step -> inside.add(Margin.reversed(step)));
        double worst = 0;
        for (int run : new int[] {Math.max(1, count / 4), Math.max(1, count / 2), count}) {
            for (int from = 0; from + run <= count; from++) {
                worst = Math.max(worst, score(across, inside, from, run, false));
                worst = Math.max(worst, score(across, inside, from, run, true));
            }
        }
        return worst;
    }

    /** A bad score if either margin has a line, and otherwise 0. */
    double lineScore() {
        return BorderLines.liesAlong(one) || BorderLines.liesAlong(other) ? 2 * Seam.BAD_SCORE : 0;
    }

    /** How much of the mismatch to remove, from 0 for a sound join to 1 for a bad one. */
    double strength() {
        return Curves.smoothstep(FAINT_SCORE, Seam.BAD_SCORE, score());
    }

    /** The log ratio of the first margin to the second that healing removes, as RGBA samples along the first. */
    float[] mismatch(int count) {
        double strength = strength();
        if (strength == 0) {
            return new float[4 * count];
        }
        int measured = Math.min(count, Math.min(one.length(), other.length()));
        float[] ratios = difference(logarithms(one, measured), Margin.reversed(logarithms(other, measured)));
        // A sun that ends at the join is no mismatch, so its samples take the ratio of the nearest sky.
        boolean[] lit = highlights(measured);
        float[] sky = new float[ratios.length];
        for (int at = 0; at < sky.length; at++) {
            sky[at] = (float) strength * ratios[4 * nearestUnlit(lit, at / 4) + at % 4];
        }
        return Margin.averaged(Margin.medians(sky, MEDIAN_RADIUS), count);
    }

    /** The log gain that takes a value to its mean with another, given the log of their ratio. */
    static double gainToMean(double logRatio) {
        return StrictMath.log((1 + StrictMath.exp(-logRatio)) / 2);
    }

    private static double score(float[] across, List<float[]> inside, int from, int run, boolean signed) {
        double usual = inside.stream()
                .mapToDouble(step -> size(step, from, run, signed))
                .max()
                .orElseThrow();
        return size(across, from, run, signed) / (usual + NOISE_FLOOR * across.length / (4 * run));
    }

    /** The mean size of a step along a run. Summing with signs cancels texture, and leaves a change of exposure. */
    private static double size(float[] step, int from, int run, boolean signed) {
        double total = 0;
        for (int channel = 0; channel < 3; channel++) {
            double sum = 0;
            for (int at = from; at < from + run; at++) {
                sum += signed ? step[4 * at + channel] : Math.abs(step[4 * at + channel]);
            }
            total += Math.abs(sum);
        }
        return total / (3 * run);
    }

    private static List<float[]> innerSteps(Margin margin, int count) {
        int spacing = Math.max(1, margin.length() / LINES_PER_SIDE);
        int lines = Math.max(1, Math.min(INNER_STEPS, margin.depth() / INNER_STEPS));
        List<float[]> steps = new ArrayList<>();
        float[] outer = margin.segments(0, count);
        for (int line = 1; line <= lines; line++) {
            float[] inner = margin.segments(line * spacing, count);
            steps.add(difference(outer, inner));
            outer = inner;
        }
        return steps;
    }

    /** The samples in which either margin has a light source. */
    private boolean[] highlights(int count) {
        boolean[] lit = new boolean[count];
        for (float[] line : List.of(one.line(0), Margin.reversed(other.line(0)))) {
            int length = line.length / 4;
            double limit = Math.max(1, HIGHLIGHT * Margin.quantile(length, 0.9, at -> Margin.brightness(line, at)));
            for (int at = 0; at < length; at++) {
                lit[(int) ((at + 0.5) * count / length)] |= Margin.brightness(line, at) > limit;
            }
        }
        return lit;
    }

    private static int nearestUnlit(boolean[] lit, int sample) {
        for (int distance = 0; distance < lit.length; distance++) {
            for (int at : new int[] {sample - distance, sample + distance}) {
                if (at >= 0 && at < lit.length && !lit[at]) {
                    return at;
                }
            }
        }
        return sample;
    }

    private static float[] logarithms(Margin margin, int count) {
        float[] rgba = margin.line(0);
        for (int at = 0; at < rgba.length; at++) {
            rgba[at] = (float) StrictMath.log(Math.max(0, rgba[at]) + DARK_OFFSET);
        }
        return Margin.averaged(rgba, count);
    }

    private static float[] difference(float[] first, float[] second) {
        float[] difference = new float[first.length];
        for (int at = 0; at < first.length; at++) {
            difference[at] = first[at] - second[at];
        }
        return difference;
    }
}
