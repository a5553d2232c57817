package dev.skywright.cube.matte;

import dev.skywright.core.Progress;
import dev.skywright.cube.Face;
import dev.skywright.cube.repair.Canvas;
import dev.skywright.cube.repair.Cap;
import dev.skywright.image.Srgb;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector3dc;

/**
 * Makes a photograph's sky transparent. Along the skyline each texel is taken for a mix of the sky and the land nearest
 * to it, and the sky's part of its light is subtracted, so that none of the old sky stays as a halo.
 */
public final class SkyMatte {
    /** The skyline is decided texel by texel within this many cells of the coarse one, or of its texels if they are larger. */
    private static final int BAND = 2;

    /** Gaps between branches are looked for this many cells into the land. */
    private static final int FOLIAGE = 24;

    /** A gap has at least this share of the sky's light, in the sky's hue, and a neighbour this much darker. */
    private static final double LEAST_GAP = 0.1;

    private static final double HUE_TOLERANCE = 0.25;
    private static final double LEAF = 0.65;

    /** A gap may be brighter than the sky above it, since the sky brightens toward the horizon. */
    private static final double BRIGHTEST_GAP = 1.6;

    /** A cell with this share of the sky's light and hue is too like the sky to give the land's colour. */
    private static final double PALE = 0.4;

    /** Less land in a texel than this is noise in the sky, and more than the other is texture on the land. */
    private static final double CLEAR = 0.12;

    private static final double SOLID = 0.92;

    private final BitSet sky;
    private final BitSet band;
    private final float[] skyColours;
    private final float[] landColours;

    private SkyMatte(SkyGrid grid, BitSet sky, BitSet ground, int reach) {
        this.sky = sky;
        BitSet nearLand = SkyGrid.grown(SkyGrid.inverse(sky), reach);
        BitSet nearSky = SkyGrid.grown(sky, reach);
        BitSet pureSky = SkyGrid.inverse(nearLand);
        skyColours = grid.extended(pureSky.isEmpty() ? sky : pureSky, 4 * FOLIAGE);
        BitSet gaps = SkyGrid.grown(sky, FOLIAGE);
        gaps.andNot(sky);
        gaps.stream()
                .filter(cell -> ground.get(cell) || !showsSky(grid.colours(), cell))
                .boxed()
                .toList()
                .forEach(gaps::clear);
        BitSet nearGaps = SkyGrid.grown(gaps, reach);
        // Only gaps that lead on from the sky count, and not a pale window in a wall.
        nearSky.or(SkyGrid.grown(sky, FOLIAGE + reach, (from, to) -> nearGaps.get(to)));
        BitSet pureLand = SkyGrid.inverse(nearSky);
        nearGaps.stream()
                .filter(cell -> isSkyLight(cell, PALE, channel -> grid.colours()[3 * cell + channel]))
                .forEach(pureLand::clear);
        BitSet roots = (BitSet) ground.clone();
        roots.and(pureLand);
        // An island of land among the gaps is mostly twigs and sky.
        landColours = grid.extended(SkyGrid.grown(roots, SkyGrid.CELLS, (from, to) -> pureLand.get(to)), 4 * FOLIAGE);
        band = nearSky;
        band.and(nearLand);
    }

    /** Whether a cell is a much darker neighbour plus some of the sky's light, as where the sky shows through leaves. */
    private boolean showsSky(float[] colours, int cell) {
        return IntStream.range(0, 4)
                .map(side -> SkyGrid.neighbour(cell, side))
                .filter(leaf -> colours[3 * leaf + 1] < LEAF * colours[3 * cell + 1])
                .anyMatch(leaf -> isSkyLight(cell, LEAST_GAP, channel -> colours[3 * cell + channel])
                        || isSkyLight(
                                cell, LEAST_GAP, channel -> colours[3 * cell + channel] - colours[3 * leaf + channel]));
    }

    /** Whether a colour has the hue of the sky behind a cell, and at least this share of its light. */
    private boolean isSkyLight(int cell, double least, IntToDoubleFunction colour) {
        double share = colour.applyAsDouble(1) / (skyColours[3 * cell + 1] + 1e-12);
        return share > least
                && share < BRIGHTEST_GAP
                && IntStream.range(0, 3)
                        .allMatch(channel ->
                                Math.abs(colour.applyAsDouble(channel) / (share * skyColours[3 * cell + channel]) - 1)
                                        < HUE_TOLERANCE);
    }

    /** {@code clicked} is a direction in the open sky. The canvas must have alpha. */
    public static Canvas withoutSky(Canvas canvas, Vector3dc clicked, double tolerance, Progress progress) {
        SkyGrid grid = new SkyGrid(canvas.environment(), progress.between(0, 0.3));
        int seed = SkyGrid.cell((int) SkyGrid.x(clicked), (int) SkyGrid.y(clicked));
        SkyRegion region = new SkyRegion(grid, seed, tolerance);
        BitSet sky = region.sky();
        progress.advance(0.5);
        int reach = (int) Math.ceil(BAND * Math.max(1, canvas.texelAngle() * SkyGrid.HEIGHT / Math.PI) - 0.5);
        SkyMatte matte = new SkyMatte(grid, sky, region.ground(), reach);
        int lastRow = Math.max(sky.length(), matte.band.length()) / SkyGrid.WIDTH;
        Cap above = new Cap(Face.PY.centre(), Math.PI * (lastRow + 1) / SkyGrid.HEIGHT);
        return canvas.edited(above, matte::removeSky, progress.between(0.6, 1));
    }

    private void removeSky(Vector3dc direction, float[] rgba) {
        double x = SkyGrid.x(direction);
        double y = SkyGrid.y(direction);
        int cell = SkyGrid.cell((int) x, (int) y);
        if (!band.get(cell)) {
            if (sky.get(cell)) {
                Arrays.fill(rgba, 0);
            }
            return;
        }
        float[] behind = new float[3];
        float[] land = new float[3];
        SkyGrid.sample(skyColours, x, y, behind);
        SkyGrid.sample(landColours, x, y, land);
        double mixed = landShare(rgba, behind, land, sky.get(cell) ? 0 : 1);
        if (mixed >= 1) {
            return;
        }
        double alpha = Math.max(0, Math.min(1, (mixed - CLEAR) / (SOLID - CLEAR)));
        // The more of a texel's light was sky, the more its own colour is noise, and the land nearby is the better
        // guess.
        double skyShare = (1 - mixed)
                * Srgb.luminance(behind[0], behind[1], behind[2])
                / (Srgb.luminance(rgba[0], rgba[1], rgba[2]) + 1e-12);
        double trust = alpha * Math.max(0, 1 - skyShare);
        for (int channel = 0; channel < 3; channel++) {
            double own = Math.max(0, rgba[channel] - (1 - mixed) * behind[channel]) / Math.max(CLEAR, mixed);
            rgba[channel] = (float) (alpha * (land[channel] + trust * (own - land[channel])));
        }
        rgba[3] *= (float) alpha;
    }

    /** How far a colour lies along the way from the sky's to the land's. Where those are alike, {@code coarse} decides. */
    private static double landShare(float[] colour, float[] behind, float[] land, double coarse) {
        double along = 0;
        double contrast = 0;
        double noise = 1e-12;
        for (int channel = 0; channel < 3; channel++) {
            double way = land[channel] - behind[channel];
            along += way * (colour[channel] - behind[channel]);
            contrast += way * way;
            noise += 0.001 * behind[channel] * behind[channel];
        }
        return (along + noise * coarse) / (contrast + noise);
    }
}
