package dev.skywright.cube.seam;

import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Edge;
import dev.skywright.cube.Face;
import dev.skywright.image.Image;
import java.util.Arrays;
import java.util.List;

/**
 * Blends mismatches away. Both sides of an edge are scaled to meet at their mean, and the scaling spreads and fades
 * inward, so the pictures keep their detail.
 */
public final class Healer {
    // Keeps ratios finite in the dark, where the correction becomes a sum instead.
    private static final float FLOOR = 0.01f;

    private Healer() {}

    /** {@code width} is the part of a face, on each side of an edge, that takes up the difference. */
    public static Cubemap heal(Cubemap cube, double width, Progress progress) {
        Cubemap.requireMemory(cube.size(), cube.format(), cube.face(Face.PX).filteredFormat());
        Cubemap healed = cube.map(
                face -> Image.compute(face.width(), face.height(), face.filteredFormat(), progress.silent(), face));
        int reach = (int) Math.max(1, Math.round(width * cube.size()));
        // Mending an edge disturbs the ends of those that it meets, which a second round settles.
        for (int round = 0; round < 2; round++) {
            for (Edge edge : Edge.ALL) {
                progress.advance((12 * round + Edge.ALL.indexOf(edge)) / 24.0);
                float[] one = border(healed, edge.face(), edge.side(), false);
                float[] other = border(healed, edge.other(), edge.otherSide(), false);
                List<float[]> facing = List.of(
                        border(healed, edge.other(), edge.otherSide(), true),
                        border(healed, edge.face(), edge.side(), true));
                mend(healed.face(edge.face()), edge.side(), one, facing.get(0), reach);
                mend(healed.face(edge.other()), edge.otherSide(), other, facing.get(1), reach);
            }
        }
        return healed;
    }

    private static float[] border(Cubemap cube, Face face, int side, boolean backwards) {
        int size = cube.size();
        float[] rgba = new float[4 * size];
        for (int along = 0; along < size; along++) {
            int[] row = cube.face(face).row(Edge.row(side, along, 0, size));
            cube.format()
                    .add(row, Edge.column(side, along, 0, size), 1, rgba, 4 * (backwards ? size - 1 - along : along));
        }
        return rgba;
    }

    private static void mend(Image image, int side, float[] own, float[] facing, int reach) {
        int size = image.width();
        double[] sums = new double[own.length + 4];
        for (int at = 0; at < own.length; at++) {
            sums[at + 4] = sums[at] + Math.log(((own[at] + facing[at]) / 2 + FLOOR) / (own[at] + FLOOR));
        }
        float[] rgba = new float[4];
        for (int depth = 0; depth < reach; depth++) {
            double left = 1 - (double) depth / reach;
            double strength = left * left * (3 - 2 * left);
            for (int along = 0; along < size; along++) {
                int from = Math.max(0, along - depth);
                int to = Math.min(size, along + depth + 1);
                int[] row = image.row(Edge.row(side, along, depth, size));
                int column = Edge.column(side, along, depth, size);
                Arrays.fill(rgba, 0);
                image.format().add(row, column, 1, rgba, 0);
                for (int channel = 0; channel < 4; channel++) {
                    double gain =
                            Math.exp(strength * (sums[4 * to + channel] - sums[4 * from + channel]) / (to - from));
                    rgba[channel] = (float) Math.max(0, (rgba[channel] + FLOOR) * gain - FLOOR);
                }
                rgba[3] = Math.min(1, rgba[3]);
                image.format().store(rgba, 0, row, column);
            }
        }
    }
}
