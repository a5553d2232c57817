package dev.skywright.cube.seam;

import dev.skywright.core.Curves;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Edge;
import dev.skywright.cube.Face;
import dev.skywright.image.Image;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Closes a cube's bad seams. Both sides of one are scaled to meet at their mean, and the gain fades inward, so the
 * pictures keep their detail. Gains are measured on the source pictures, so they are the same at every face size.
 */
public final class Healer {
    private static final int SAMPLES = 256;
    /** Closing a seam disturbs the ends of the edges that meet it, which further rounds settle. */
    private static final int ROUNDS = 4;

    private final double width;
    private final SideGain[][] gains = new SideGain[6][4];

    private Healer(double width) {
        this.width = width;
        for (SideGain[] sides : gains) {
            Arrays.setAll(sides, side -> new SideGain(SAMPLES));
        }
    }

    /**
     * The cube without its seams, or the cube itself if it has none.
     *
     * @param pictures the upright pictures that the cube's faces were made from; a face without one is left alone
     * @param width the part of a face, on each side of an edge, that takes up the difference
     */
    public static Cubemap heal(Cubemap cube, Map<Face, Image> pictures, double width, Progress progress) {
        Map<Edge, float[]> mismatches = new LinkedHashMap<>();
        Seams.joins(pictures).forEach((edge, join) -> mismatches.put(edge, join.mismatch(SAMPLES)));
        if (mismatches.values().stream().allMatch(ratios -> Arrays.equals(ratios, new float[ratios.length]))) {
            return cube;
        }
        Healer healer = new Healer(width);
        for (int round = 0; round < ROUNDS; round++) {
            mismatches.forEach(healer::close);
        }
        Cubemap.requireMemory(cube.size(), cube.format(), cube.face(Face.PX).filteredFormat());
        return Cubemap.compute(cube.size(), cube.face(Face.PX).filteredFormat(), progress, face -> (y, rgba) -> {
            cube.face(face).readRow(y, rgba);
            healer.scaleRow(face, y, rgba, cube.size());
        });
    }

    /** Removes what the gains so far leave of an edge's mismatch. */
    private void close(Edge edge, float[] mismatch) {
        float[] left = mismatch.clone();
        for (int along = 0; along < SAMPLES; along++) {
            double[] one = gainOnSide(edge.face(), edge.side(), along);
            double[] other = gainOnSide(edge.other(), edge.otherSide(), SAMPLES - 1 - along);
            for (int channel = 0; channel < 4; channel++) {
                left[4 * along + channel] += (float) (one[channel] - other[channel]);
            }
        }
        gains[edge.face().ordinal()][edge.side()].meet(left, 1);
        gains[edge.other().ordinal()][edge.otherSide()].meet(Margin.reversed(left), -1);
    }

    private double[] gainOnSide(Face face, int side, int along) {
        return gain(face, Edge.column(side, along, 0, SAMPLES), Edge.row(side, along, 0, SAMPLES), SAMPLES);
    }

    private void scaleRow(Face face, int y, float[] rgba, int size) {
        for (int x = 0; x < size; x++) {
            if (Math.min(Math.min(x, size - 1 - x), Math.min(y, size - 1 - y)) < width * size) {
                SideGain.apply(gain(face, x, y, size), rgba, 4 * x);
            }
        }
    }

    /** The RGBA log gain of a texel, summed over its face's four sides. */
    private double[] gain(Face face, int x, int y, int size) {
        int[] depths = {y, size - 1 - x, size - 1 - y, x};
        double[] logGains = new double[4];
        for (int side = 0; side < 4; side++) {
            double depth = (double) depths[side] / size;
            if (depth < width) {
                // The distance along a side is the depth from the side before it.
                double along = (depths[(side + 3) % 4] + 0.5) / size;
                gains[face.ordinal()][side].addTo(
                        logGains, along, depth + 0.5 / size, Curves.smoothstep(0, 1, 1 - depth / width));
            }
        }
        return logGains;
    }
}
