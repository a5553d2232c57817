package dev.skywright.cube.matte;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the cells under a photograph's horizon. They all count as land, so that a lake keeps its reflection. The
 * horizon is the equator unless the camera was tilted, which lets the sky reach under it on one side.
 */
final class Horizon {
    /** The land starts this many rows under the horizon. */
    private static final int DIP = 3;

    private static final int MOST_TILT_DEGREES = 25;
    private static final int HEADINGS = 64;

    /** The open sky may leak under the horizon in this many columns, as it does along a flare. */
    private static final int MOST_LEAKS = SkyGrid.WIDTH / 64;

    /** The open sky is followed no farther than this cell, which lies under every horizon that is tried. */
    static final int DEEPEST_CELL = SkyGrid.HEIGHT * 2 / 3 * SkyGrid.WIDTH;

    private Horizon() {}

    /** The cells under the least tilted great circle that has the open sky above it, and under the clicked cell. */
    static BitSet under(BitSet openSky, int clicked) {
        int[] skyline = new int[SkyGrid.WIDTH];
        openSky.stream().forEach(cell -> skyline[cell % SkyGrid.WIDTH] = cell / SkyGrid.WIDTH);
        int[] level = circle(0, 0);
        int[] rows = leaks(skyline, level, DIP) <= MOST_LEAKS
                ? level
                : tilted(skyline).orElse(level);
        BitSet land = new BitSet();
        for (int x = 0; x < SkyGrid.WIDTH; x++) {
            int clickedRow = Arrays.equals(rows, level) ? clicked / SkyGrid.WIDTH : 0;
            for (int y = Math.min(SkyGrid.HEIGHT - 1, Math.max(rows[x], clickedRow) + DIP); y < SkyGrid.HEIGHT; y++) {
                land.set(SkyGrid.cell(x, y));
            }
        }
        return land;
    }

    /** Empty where no great circle fits, as when the sky runs on into a calm sea. */
    private static Optional<int[]> tilted(int[] skyline) {
        return IntStream.rangeClosed(1, MOST_TILT_DEGREES)
                .boxed()
                .flatMap(tilt -> IntStream.range(0, HEADINGS).mapToObj(heading -> circle(tilt, heading)))
                .filter(rows -> leaks(skyline, rows, 0) <= MOST_LEAKS)
                .findFirst();
    }

    /** The row of a great circle in each column. */
    private static int[] circle(int tiltDegrees, int heading) {
        double slope = StrictMath.tan(Math.toRadians(tiltDegrees));
        return IntStream.range(0, SkyGrid.WIDTH)
                .mapToDouble(
                        x -> StrictMath.cos(2 * Math.PI * ((double) x / SkyGrid.WIDTH - (double) heading / HEADINGS)))
                .mapToInt(
                        cosine -> (int) Math.round(SkyGrid.HEIGHT * (0.5 + StrictMath.atan(slope * cosine) / Math.PI)))
                .toArray();
    }

    private static long leaks(int[] skyline, int[] horizon, int slack) {
        return IntStream.range(0, SkyGrid.WIDTH)
                .filter(x -> skyline[x] >= horizon[x] + slack)
                .count();
    }
}
