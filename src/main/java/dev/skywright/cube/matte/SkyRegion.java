package dev.skywright.cube.matte;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds the cells that are sky. The open sky is what can be reached from a click without crossing an edge. Clouds are
 * whatever it encloses, and whatever adjoins it in colours that are far commoner in the sky than on the land.
 */
final class SkyRegion {
    /** The step between neighbouring cells that stops the open sky, at the least and at the most tolerance. */
    private static final double LEAST_EDGE = 0.003;

    private static final double GREATEST_EDGE = 0.06;

    /** The same while the horizon is sought: strict enough to stop at most seas, and the same at every tolerance. */
    private static final double HORIZON_EDGE = 0.006;

    /** How many times commoner in the sky a cloud's colour must be, at the least and at the most tolerance. */
    private static final double MOST_ODDS = 40;

    private static final double LEAST_ODDS = 0.4;

    /** Colours are counted in this many bins along each of brightness and two hues. */
    private static final int BINS = 24;

    private static final int ROUNDS = 4;

    /** The flood starts from this many cells around the click, since noise could shut in a single cell. */
    private static final int CLICK_RADIUS = 3;

    private final float[] tones = new float[3 * SkyGrid.CELLS];
    private final int[] bins = new int[SkyGrid.CELLS];
    private final double edge;
    private final double odds;
    private final BitSet click = new BitSet();
    private final BitSet ground;

    SkyRegion(SkyGrid grid, int clicked, double tolerance) {
        edge = LEAST_EDGE * StrictMath.pow(GREATEST_EDGE / LEAST_EDGE, tolerance);
        odds = MOST_ODDS * StrictMath.pow(LEAST_ODDS / MOST_ODDS, tolerance);

        float[] colours = grid.colours();
        // Tones are relative to the clicked sky, so that exposure does not matter and a sun's glow has no edges.
        double middle = 1e-9 + (colours[3 * clicked] + colours[3 * clicked + 1] + colours[3 * clicked + 2]) / 3;
        for (int at = 0; at < tones.length; at++) {
            tones[at] = (float) Math.sqrt(Math.max(0, colours[at]) / (Math.max(0, colours[at]) + middle));
        }
        Arrays.setAll(bins, this::binOf);
        click.set(clicked);
        click.or(SkyGrid.grown(click, CLICK_RADIUS, (from, to) -> step(clicked, to) < GREATEST_EDGE));
        ground = Horizon.under(openSky(cell -> cell < Horizon.DEEPEST_CELL, HORIZON_EDGE), clicked);
    }

    private int binOf(int cell) {
        float red = tones[3 * cell];
        float green = tones[3 * cell + 1];
        float blue = tones[3 * cell + 2];
        return (bin((red + green + blue) / 3) * BINS + bin(0.5 + 1.5 * (blue - red))) * BINS
                + bin(0.5 + 3 * (green - (red + blue) / 2));
    }

    private static int bin(double unit) {
        return Math.max(0, Math.min(BINS - 1, (int) (unit * BINS)));
    }

    /** The cells under the horizon. */
    BitSet ground() {
        return ground;
    }

    BitSet sky() {
        BitSet sky = enclosedBy(openSky(cell -> !ground.get(cell), edge));
        for (int round = 0; round < ROUNDS; round++) {
            double[] inSky = shares(sky);
            double[] onLand = shares(round == 0 ? ground : SkyGrid.inverse(sky));
            sky = enclosedBy(SkyGrid.grown(
                    sky, SkyGrid.CELLS, (from, to) -> !ground.get(to) && inSky[bins[to]] > odds * onLand[bins[to]]));
        }
        return sky;
    }

    private BitSet openSky(IntPredicate allowed, double limit) {
        return SkyGrid.grown(click, SkyGrid.CELLS, (from, to) -> allowed.test(to) && step(from, to) < limit);
    }

    /** The sky with all that it cuts off from the land. */
    private BitSet enclosedBy(BitSet sky) {
        return SkyGrid.inverse(SkyGrid.grown(ground, SkyGrid.CELLS, (from, to) -> !sky.get(to)));
    }

    private double step(int from, int to) {
        double most = 0;
        for (int channel = 0; channel < 3; channel++) {
            most = Math.max(most, Math.abs(tones[3 * from + channel] - tones[3 * to + channel]));
        }
        return most;
    }

    /** The share of a region that has each colour. Cells near a pole count for as little as they cover. */
    private double[] shares(BitSet region) {
        double[] areas = IntStream.range(0, SkyGrid.HEIGHT)
                .mapToDouble(row -> StrictMath.sin(Math.PI * (row + 0.5) / SkyGrid.HEIGHT))
                .toArray();
        double[] shares = new double[BINS * BINS * BINS];
        region.stream().forEach(cell -> shares[bins[cell]] += areas[cell / SkyGrid.WIDTH]);
        double total = Arrays.stream(shares).sum() + Double.MIN_NORMAL;
        return Arrays.stream(shares).map(area -> area / total).toArray();
    }
}
