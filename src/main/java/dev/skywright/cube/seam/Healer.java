package dev.skywright.cube.seam;

import dev.skywright.core.Curves;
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
    // Added to both sides of a ratio, so that near black the correction is an offset and not an endless gain.
    private static final float DARK_OFFSET = 0.01f;

    private static final int ROUNDS = 2;

    private Healer() {}

    /** {@code width} is the part of a face, on each side of an edge, that takes up the difference. */
    public static Cubemap heal(Cubemap cube, double width, Progress progress) {
        Cubemap.requireMemory(cube.size(), cube.format(), cube.face(Face.PX).filteredFormat());
        Cubemap healed = cube.map(
                face -> Image.compute(face.width(), face.height(), face.filteredFormat(), progress.silent(), face));
        int blendWidth = (int) Math.max(1, Math.round(width * cube.size()));
        // Blending an edge disturbs the ends of those that it meets, which a second round settles.
        for (int round = 0; round < ROUNDS; round++) {
            for (Edge edge : Edge.ALL) {
                progress.advance((round + (double) Edge.ALL.indexOf(edge) / Edge.ALL.size()) / ROUNDS);
                float[] one = border(healed, edge.face(), edge.side(), false);
                float[] other = border(healed, edge.other(), edge.otherSide(), false);
                List<float[]> facing = List.of(
                        border(healed, edge.other(), edge.otherSide(), true),
                        border(healed, edge.face(), edge.side(), true));
                blendSide(healed.face(edge.face()), edge.side(), one, facing.get(0), blendWidth);
                blendSide(healed.face(edge.other()), edge.otherSide(), other, facing.get(1), blendWidth);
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

    private static void blendSide(Image image, int side, float[] own, float[] facing, int blendWidth) {
        int size = image.width();
        double[] logGainSums = new double[own.length + 4];
        for (int at = 0; at < own.length; at++) {
            logGainSums[at + 4] = logGainSums[at]
                    + StrictMath.log(((own[at] + facing[at]) / 2 + DARK_OFFSET) / (own[at] + DARK_OFFSET));
        }
        float[] rgba = new float[4];
        for (int depth = 0; depth < blendWidth; depth++) {
            double t = 1 - (double) depth / blendWidth;
            double strength = Curves.smoothstep(0, 1, t);
            for (int along = 0; along < size; along++) {
                int from = Math.max(0, along - depth);
                int to = Math.min(size, along + depth + 1);
                int[] row = image.row(Edge.row(side, along, depth, size));
                int column = Edge.column(side, along, depth, size);
                Arrays.fill(rgba, 0);
                image.format().add(row, column, 1, rgba, 0);
                for (int channel = 0; channel < 4; channel++) {
                    double gain = StrictMath.exp(
                            strength * (logGainSums[4 * to + channel] - logGainSums[4 * from + channel]) / (to - from));
                    rgba[channel] = (float) Math.max(0, (rgba[channel] + DARK_OFFSET) * gain - DARK_OFFSET);
                }
                rgba[3] = Math.min(1, rgba[3]);
                image.format().store(rgba, 0, row, column);
            }
        }
    }
}
