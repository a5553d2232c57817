package dev.skywright.cube.seam;

import dev.skywright.core.Curves;
import dev.skywright.image.Image;
import java.util.stream.IntStream;

/** Where an equirectangular picture must join itself: its two ends, and the two rows that each stand for one point. */
public record PanoramaEdges(Image picture) {
    private static final int SEGMENTS = 32;
    /** A pinch runs on from the pole for at least 1/24 of the height, which is more than a sun or a stone covers. */
    private static final int CAP_PART = 24;

    private static final int CAP_ROWS = 4;
    private static final int ROWS_PER_HEIGHT = 512;
    /** In perceptual units, where 1 is black against white. A smaller spread of colours does not show. */
    private static final double VISIBLE_SPREAD = 0.013;

    private static final double DETAIL_FACTOR = 1.5;
    /** Healing starts at this part of a reported pinch. */
    private static final double FAINT_PINCH = 0.7;

    /** The left edge against the right one, as evidence of a layout. */
    public Seam wrap() {
        return Seam.between(Borders.side(picture, Margin.RIGHT), Borders.side(picture, Margin.LEFT));
    }

    /** Whether a seam shows where the ends meet, apart from any line along them. */
    public boolean hasSeam() {
        return withoutLines().ends().score() > Seam.BAD_SCORE;
    }

    /** Whether the top or bottom row holds many colours, which then meet in a star at the pole. */
    public boolean isPinched(boolean top) {
        return withoutLines().pinch(top) > 1;
    }

    Join ends() {
        return new Join(new Margin(picture, Margin.LEFT), new Margin(picture, Margin.RIGHT));
    }

    /** How much of a pole to mend, from 0 for a sound one to 1 for a pinched one. */
    double pinchStrength(boolean top) {
        return Curves.smoothstep(FAINT_PINCH, 1, pinch(top));
    }

    private PanoramaEdges withoutLines() {
        return new PanoramaEdges(BorderLines.ofPanorama(picture).removed());
    }

    /**
     * Above 1 for a pinched pole. A sound pole's row is a circle one pixel across, so even on sand it varies no more
     * along its length than from row to row.
     */
    double pinch(boolean top) {
        Margin margin = new Margin(picture, top ? Margin.TOP : Margin.BOTTOM);
        int spacing = Math.max(1, picture.height() / ROWS_PER_HEIGHT);
        double spread = IntStream.rangeClosed(0, CAP_ROWS)
                .mapToDouble(row -> spread(margin.segments(row * picture.height() / (CAP_PART * CAP_ROWS), SEGMENTS)))
                .min()
                .orElseThrow();
        double detail = IntStream.range(0, CAP_ROWS)
                .mapToDouble(row -> distance(
                        margin.segments(row * spacing, SEGMENTS), margin.segments((row + 1) * spacing, SEGMENTS)))
                .average()
                .orElseThrow();
        return spread / (DETAIL_FACTOR * detail + VISIBLE_SPREAD);
    }

    /** The mean distance of a row's colours from their mean. */
    private static double spread(float[] row) {
        return distance(row, Margin.averaged(Margin.averaged(row, 1), SEGMENTS));
    }

    private static double distance(float[] one, float[] other) {
        return IntStream.range(0, one.length)
                .filter(at -> at % 4 < 3)
                .mapToDouble(at -> Math.abs(one[at] - other[at]))
                .average()
                .orElseThrow();
    }
}
