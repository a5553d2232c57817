package dev.skywright.bake.layer.lightning;

import dev.skywright.bake.layer.shared.LayerProgram;
import dev.skywright.bake.pass.DataTexture;
import dev.skywright.bake.pass.LayerShader;
import dev.skywright.core.Progress;
import dev.skywright.cube.Bearing;
import dev.skywright.scene.layer.Lightning;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector4d;

/** The uniforms of shaders/layers/lightning/lightning.frag. The bolt runs from (0, 1) down to the horizon at y = 0. */
public record LightningProgram(Lightning bolt) implements LayerProgram {
    /** Each halving doubles a channel's segments. */
    private static final int TRUNK_HALVINGS = 6;
    /** The deviation of a segment's midpoint, as a share of its length. */
    private static final double CROOKEDNESS = 0.15;
    /** The branches of the trunk, and the twigs of each branch. */
    private static final int[] FORKS = {7, 2, 0};

    @Override
    public LayerShader shader(Progress progress) {
        SplittableRandom random = new SplittableRandom(bolt.seed());
        List<Vector4d> points = new ArrayList<>();
        addChannel(new Vector2d(0, 1), new Vector2d(random.nextDouble(-0.2, 0.2), -0.03), 0, 1, random, points);
        float[] values = new float[4 * points.size()];
        double reach = 0;
        for (int at = 0; at < points.size(); at++) {
            Vector4d point = points.get(at);
            reach = Math.max(reach, Math.abs(point.x));
            for (int channel = 0; channel < 4; channel++) {
                values[4 * at + channel] = (float) point.get(channel);
            }
        }
        return LayerShader.ofLayer("lightning")
                .defining(LayerShader.RAY_MARCHED)
                .with("points", DataTexture.list(4, values))
                .with("pointCount", points.size())
                .with("reach", reach)
                .with("forward", new Bearing(bolt.azimuth(), 0).direction())
                .with("height", Math.toRadians(Math.max(bolt.elevation(), 0.01)))
                .with("colour", bolt.color().toLinear().mul(bolt.brightness()));
    }

    /** Adds the points of a channel and of its forks. Each has the strength of the segment that ends at it in z. */
    private void addChannel(
            Vector2d from, Vector2d to, int level, double strength, SplittableRandom random, List<Vector4d> out) {
        List<Vector2d> path = new ArrayList<>(List.of(from));
        addCrooked(from, to, TRUNK_HALVINGS - (level == 0 ? 0 : level + 1), random, path);
        // A branch fades toward its tip, which moves out as the forks grow.
        double grown = bolt.forks() * random.nextDouble(1, 1.6);
        double[] strengths = IntStream.range(0, path.size())
                .mapToDouble(
                        at -> level == 0 ? 1 : strength * Math.max(0, Math.min(1, grown) - (double) at / path.size()))
                .toArray();
        for (int at = 0; at < path.size(); at++) {
            out.add(new Vector4d(path.get(at).x, path.get(at).y, at == 0 ? 0 : strengths[at], 0));
        }
        for (int fork = 0; fork < FORKS[level]; fork++) {
            int at = (int) (path.size() * (0.06 + 0.62 * (fork + random.nextDouble()) / FORKS[level]));
            Vector2d start = path.get(at);
            double lean = (fork % 2 == 0 ? 1 : -1) * random.nextDouble(0.35, 1)
                    + 0.6 * StrictMath.atan2(to.x - from.x, from.y - to.y);
            double length = Math.min(start.y, from.distance(to) * random.nextDouble(0.35, 0.9));
            Vector2d end = new Vector2d(StrictMath.sin(lean), -StrictMath.cos(lean))
                    .mul(length)
                    .add(start);
            addChannel(
                    start,
                    end,
                    level + 1,
                    strengths[at] * (level == 0 ? random.nextDouble(0.08, 0.3) : 0.6),
                    random,
                    out);
        }
    }

    /** Midpoint displacement. Adds every point but the first. */
    private static void addCrooked(
            Vector2d from, Vector2d to, int halvings, SplittableRandom random, List<Vector2d> path) {
        if (halvings == 0) {
            path.add(to);
            return;
        }
        Vector2d middle = from.lerp(to, random.nextDouble(0.35, 0.65), new Vector2d())
                .fma(CROOKEDNESS * random.nextDouble(-1.7, 1.7), new Vector2d(to.y - from.y, from.x - to.x));
        addCrooked(from, middle, halvings - 1, random, path);
        addCrooked(middle, to, halvings - 1, random, path);
    }
}
