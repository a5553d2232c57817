package dev.skywright.cube.seam;

import dev.skywright.core.Curves;
import dev.skywright.image.Image;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Finds and removes thin lines along a picture's sides, such as a frame or the rest of a template's grid. */
public final class BorderLines {
    private static final int SEGMENTS = 32;
    /** The widest line. The picture's own changes are measured from this depth on. */
    private static final int CLEAN_DEPTH = 4;
    /** JPEG smears a line over its block. That is replaced too, as far as 1/24 of the side. */
    private static final int MAX_SMEAR = 8;

    private static final int SMEAR_PART = 24;

    private static final int LINES = 13;
    /** A smaller picture has too few pixels to tell a line from its content. */
    private static final int MIN_SIZE = 16;
    /** The least perceptual contrast of a line, beyond {@link #DETAIL_FACTOR} times the picture's own changes. */
    private static final double VISIBLE = 13.0 / 255;
    /** The least sharpness of its inner edge. */
    private static final double VISIBLE_BEND = 6.0 / 255;

    private static final double DETAIL_FACTOR = 2.5;
    /** The part of a side on which a line must stand out. Less will do for one of a single colour. */
    private static final double LINED_SHARE = 0.7;

    private static final double PLAIN_LINED_SHARE = 0.25;
    private static final double SAME_COLOUR = 4.0 / 255;
    /** A row at a pole is a single spot of the sky, so it needs more contrast to count as a line. */
    private static final double POLE_CONTRAST = 0.15;

    /** Rows at a pole that take more than one part in this many of the height are a cap of ground. */
    private static final int POLE_PART = 32;

    private static final int FIT_LINES = 5;
    private static final int SLOPE_RADIUS = 3;
    /** In square roots of radiance. Fainter detail may be JPEG's ringing, and brighter detail is a star. Neither is copied. */
    private static final double RINGING = 0.08;

    private static final double STAR = 0.25;

    private final Image picture;
    private final int[] widths = new int[4];

    private BorderLines(Image picture) {
        this.picture = picture;
        Arrays.setAll(widths, side -> width(new Margin(picture, side)));
    }

    /** A face with another colour along each side has no frame: its neighbours bleed into it, which closes the seams. */
    public static BorderLines ofFace(Image picture) {
        BorderLines lines = new BorderLines(picture);
        if (lines.count() > 2 && !lines.hasTwoLinesAlike()) {
            Arrays.fill(lines.widths, 0);
        }
        return lines;
    }

    static boolean liesAlong(Margin face) {
        return width(face) > 0 && ofFace(face.picture()).has(face.side());
    }

    private boolean hasTwoLinesAlike() {
        return IntStream.range(0, 4).filter(this::has).anyMatch(side -> {
            float[] line = colour(new Margin(picture, side).segments(0, SEGMENTS));
            return IntStream.range(0, side).anyMatch(other -> hasLineOfColour(other, line));
        });
    }

    /** As for a face, but a sun or a speck at a pole fills the picture's first rows too, and is no line. */
    public static BorderLines ofPanorama(Image picture) {
        BorderLines lines = new BorderLines(picture);
        IntStream.of(Margin.TOP, Margin.BOTTOM)
                .filter(side -> lines.has(side) && !lines.isDrawnAtPole(side))
                .boxed()
                .toList()
                .forEach(side -> lines.widths[side] = 0);
        return lines;
    }

    private boolean has(int side) {
        return widths[side] > 0;
    }

    /** The number of sides with a line. */
    public int count() {
        return (int) IntStream.range(0, 4).filter(this::has).count();
    }

    /** The picture with what lies beside each line continued over it, or the picture itself if it has no line. */
    public Image removed() {
        if (count() == 0) {
            return picture;
        }
        BitSet rows = new BitSet();
        rows.set(0, picture.height());
        Image clean = picture.withOwnRows(rows);
        IntStream.of(Margin.LEFT, Margin.RIGHT, Margin.TOP, Margin.BOTTOM)
                .filter(this::has)
                .forEach(side -> extend(new Margin(clean, side), widths[side]));
        return clean;
    }

    private boolean isDrawnAtPole(int side) {
        Margin margin = new Margin(picture, side);
        float[] line = colour(margin.segments(0, SEGMENTS));
        if (hasLineOfColour(Margin.LEFT, line) || hasLineOfColour(Margin.RIGHT, line)) {
            return true;
        }
        float[] inside = colour(margin.segments(widths[side], SEGMENTS));
        double contrast = distance(line, 0, inside, 0);
        // A real spot has a shape, so the rows that it half covers vary along their length.
        boolean even = IntStream.rangeClosed(0, widths[side])
                .allMatch(depth -> unevenness(margin.segments(depth, SEGMENTS)) < contrast / 4);
        return even
                && widths[side] * POLE_PART <= picture.height()
                && IntStream.range(0, 4).anyMatch(channel -> line[channel] < inside[channel] - POLE_CONTRAST);
    }

    private boolean hasLineOfColour(int side, float[] colour) {
        return has(side)
                && distance(colour, 0, colour(new Margin(picture, side).segments(0, SEGMENTS)), 0) < POLE_CONTRAST;
    }

    /** The width in pixels of the line along a margin, or 0. */
    private static int width(Margin margin) {
        if (Math.min(margin.length(), margin.depth()) < MIN_SIZE) {
            return 0;
        }
        int count = Math.min(SEGMENTS, margin.length() / 2);
        List<float[]> lines = new ArrayList<>();
        IntStream.range(0, LINES).forEach(depth -> lines.add(margin.segments(depth, count)));
        int[] lined = IntStream.range(0, count)
                .filter(segment -> standsOut(lines, segment))
                .toArray();
        if (lined.length < count * (unevenness(lines.get(0)) < SAME_COLOUR ? PLAIN_LINED_SHARE : LINED_SHARE)) {
            return 0;
        }
        // The line ends at the innermost bend that is sharper than the picture's own.
        double usual = bend(lines, MAX_SMEAR, lined, 0.5);
        int width = Math.max(CLEAN_DEPTH, Math.min(MAX_SMEAR, margin.length() / SMEAR_PART));
        while (width > 0 && bend(lines, width - 1, lined, 0.8) < DETAIL_FACTOR * usual + VISIBLE_BEND) {
            width--;
        }
        return width;
    }

    private static boolean standsOut(List<float[]> lines, int segment) {
        double contrast = distance(lines.get(0), segment, lines.get(CLEAN_DEPTH), segment);
        double detail = IntStream.range(CLEAN_DEPTH, 2 * CLEAN_DEPTH)
                .mapToDouble(depth -> distance(lines.get(depth), segment, lines.get(depth + CLEAN_DEPTH), segment))
                .average()
                .orElseThrow();
        return contrast > DETAIL_FACTOR * detail + VISIBLE;
    }

    /** A quantile of the second difference, across three lines and across five, which finds a soft smear of colour. */
    private static double bend(List<float[]> lines, int depth, int[] segments, double share) {
        float[] own = lines.get(depth);
        return Margin.quantile(
                segments.length, share, index -> IntStream.range(4 * segments[index], 4 * segments[index] + 4)
                        .mapToDouble(at -> Math.max(
                                Math.abs(own[at] - 2 * lines.get(depth + 1)[at] + lines.get(depth + 2)[at]),
                                Math.abs(own[at] - 2 * lines.get(depth + 2)[at] + lines.get(depth + 4)[at])))
                        .max()
                        .orElseThrow());
    }

    /** How far a line strays from its median colour, apart from its ends and a few specks. */
    private static double unevenness(float[] line) {
        float[] colour = colour(line);
        return Margin.quantile(line.length / 4, 0.85, segment -> distance(line, segment, colour, 0));
    }

    /** A line's median RGBA. */
    private static float[] colour(float[] line) {
        float[] colour = new float[4];
        for (int channel = 0; channel < 4; channel++) {
            int first = channel;
            colour[channel] = (float) Margin.quantile(line.length / 4, 0.5, segment -> line[first + 4 * segment]);
        }
        return colour;
    }

    private static double distance(float[] one, int oneSample, float[] other, int otherSample) {
        return IntStream.range(0, 4)
                .mapToDouble(channel -> Math.abs(one[4 * oneSample + channel] - other[4 * otherSample + channel]))
                .max()
                .orElseThrow();
    }

    /** Fits a gradient to the first clean lines, and continues it outward with the detail of the nearest one. */
    private static void extend(Margin margin, int width) {
        float[][] clean = IntStream.range(0, FIT_LINES)
                .mapToObj(line -> roots(margin.line(width + line)))
                .toArray(float[][]::new);
        float[] fitted = new float[clean[0].length];
        for (int at = 0; at < fitted.length; at++) {
            // The least-squares slope of five values.
            fitted[at] = (2 * (clean[0][at] - clean[4][at]) + clean[1][at] - clean[3][at]) / 10;
        }
        float[] slopes = Margin.medians(fitted, Math.max(SLOPE_RADIUS, margin.length() / (2 * SEGMENTS)));
        float[][] lines = new float[width][fitted.length];
        for (int at = 0; at < fitted.length; at++) {
            int own = at;
            double level = Margin.quantile(FIT_LINES, 0.5, line -> clean[line][own] + line * slopes[own]);
            double detail = clean[0][at] - level;
            level += detail > STAR ? 0 : detail * Curves.smoothstep(RINGING / 2, RINGING * 1.5, Math.abs(detail));
            for (int depth = 0; depth < width; depth++) {
                double root = Math.max(0, level + (width - depth) * slopes[at]);
                lines[depth][at] = (float) (at % 4 == 3 ? Math.min(1, root * root) : root * root);
            }
        }
        IntStream.range(0, width).forEach(depth -> margin.write(depth, lines[depth]));
    }

    /** Square roots, in which a gradient is about as even as it looks. */
    private static float[] roots(float[] rgba) {
        for (int at = 0; at < rgba.length; at++) {
            rgba[at] = (float) Math.sqrt(Math.max(0, rgba[at]));
        }
        return rgba;
    }
}
