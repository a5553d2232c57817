package dev.skywright.render;

import dev.skywright.core.Progress;
import dev.skywright.render.mesh.Assets;
import dev.skywright.scene.Scene;
import dev.skywright.scene.settings.DepthBits;
import dev.skywright.scene.stage.DepthFunction;
import dev.skywright.scene.stage.SceneObject;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.joml.Vector2d;
import org.joml.Vector3d;

/**
 * Two surfaces in view that the depth buffer cannot tell apart.
 *
 * @param gap metres between them along the view
 * @param resolution metres between the depth buffer's values there
 * @param suggestedNear a near plane that would part them, if there is one that cuts nothing off
 * @param suggestedBits a depth format that would
 */
public record ZFight(
        String front,
        String back,
        double gap,
        double depth,
        double resolution,
        Optional<Double> suggestedNear,
        Optional<DepthBits> suggestedBits) {
    // A remedy leaves this many depth steps between the surfaces, since rasterising adds errors of its own.
    private static final double SAFE_STEPS = 4;
    private static final double PARALLEL_COSINE = 0.999;
    private static final int MAX_GRID = 10;
    private static final int RAYS = 6400;

    /** Casts a grid of rays over each object, and returns the first fight that one meets. */
    public static Optional<ZFight> find(Scene scene, Assets assets, double width, double height, Progress progress) {
        Picker picker = new Picker(scene, assets, width, height);
        int grid = (int) Math.max(
                1,
                Math.min(
                        MAX_GRID,
                        Math.sqrt((double) RAYS / Math.max(1, picker.targets().size()))));
        double closest = Double.POSITIVE_INFINITY;
        List<Picker.Hit> fighting = List.of();
        for (Picker.Target target : picker.targets()) {
            progress.advance(0);
            for (Vector2d point : pointsOver(target, picker.lensFor(target), grid)) {
                List<Picker.Hit> hits = picker.hits(point.x, point.y);
                closest =
                        hits.isEmpty() ? closest : Math.min(closest, hits.get(0).depth());
                if (fighting.isEmpty() && hits.size() > 1 && fights(scene, hits.get(0), hits.get(1))) {
                    fighting = hits;
                }
            }
        }
        return fighting.isEmpty()
                ? Optional.empty()
                : Optional.of(describe(scene, fighting.get(0), fighting.get(1), closest));
    }

    private static List<Vector2d> pointsOver(Picker.Target target, Lens lens, int grid) {
        Vector2d screen = new Vector2d(lens.width(), lens.height());
        Vector2d min = new Vector2d(screen);
        Vector2d max = new Vector2d();
        for (int corner = 0; corner < 8; corner++) {
            Vector3d eye = lens.toEye(lens.toward(target.bounds().corner(corner)));
            min.min(eye.z < 0 ? lens.toScreen(eye) : new Vector2d());
            max.max(eye.z < 0 ? lens.toScreen(eye) : screen);
        }
        min.max(new Vector2d());
        Vector2d size = max.min(screen).sub(min);
        List<Vector2d> points = new ArrayList<>();
        for (int row = 0; row < grid && size.x > 0 && size.y > 0; row++) {
            for (int column = 0; column < grid; column++) {
                points.add(new Vector2d(column + 0.5, row + 0.5)
                        .mul(size)
                        .div(grid)
                        .add(min));
            }
        }
        return points;
    }

    private static boolean fights(Scene scene, Picker.Hit front, Picker.Hit back) {
        SceneObject earlier = scene.objects().get(Math.min(front.object(), back.object()));
        SceneObject later = scene.objects().get(Math.max(front.object(), back.object()));
        double resolution =
                new DepthPrecision(scene.camera(), scene.rendering().depthBits()).resolutionAt(front.depth());
        return front.backdrop() == back.backdrop()
                && back.depth() - front.depth() < resolution
                && Math.abs(front.normal().dot(back.normal())) > PARALLEL_COSINE
                && earlier.depth().write()
                && earlier.depth().offset() == later.depth().offset()
                && earlier.depth().function() != DepthFunction.NEVER
                && !Set.of(DepthFunction.ALWAYS, DepthFunction.NEVER)
                        .contains(later.depth().function());
    }

    private static ZFight describe(Scene scene, Picker.Hit front, Picker.Hit back, double closest) {
        double gap = back.depth() - front.depth();
        double resolution =
                new DepthPrecision(scene.camera(), scene.rendering().depthBits()).resolutionAt(front.depth());
        Optional<Double> near = nearPlaneFor(scene.camera().near() * resolution * SAFE_STEPS / gap, closest);
        Optional<DepthBits> bits = List.of(DepthBits.values()).stream()
                .filter(more -> new DepthPrecision(scene.camera(), more).resolutionAt(front.depth()) * SAFE_STEPS < gap)
                .findFirst();
        return new ZFight(
                scene.objects().get(front.object()).name(),
                scene.objects().get(back.object()).name(),
                gap,
                front.depth(),
                resolution,
                near,
                bits);
    }

    /** Rounded up to one digit. There is none if it would clip the closest surface. */
    private static Optional<Double> nearPlaneFor(double metres, double closest) {
        if (!Double.isFinite(metres)) {
            return Optional.empty();
        }
        double rounded = BigDecimal.valueOf(metres)
                .round(new MathContext(1, RoundingMode.UP))
                .doubleValue();
        return rounded < closest ? Optional.of(rounded) : Optional.empty();
    }

    public String message() {
        List<String> remedies = new ArrayList<>();
        suggestedNear.ifPresent(near -> remedies.add("a near plane of " + DepthPrecision.length(near)));
        remedies.add("a gap of " + DepthPrecision.length(SAFE_STEPS * resolution));
        suggestedBits.ifPresent(bits -> remedies.add(bits.label() + " depth"));
        return "Z-fighting: “%s” and “%s” %s, and at %s the depth buffer resolves only %s. Use %s or a polygon offset."
                .formatted(
                        front,
                        back,
                        gap < 1e-9 ? "lie in one plane" : "are " + DepthPrecision.length(gap) + " apart",
                        DepthPrecision.length(depth),
                        DepthPrecision.length(resolution),
                        String.join(", ", remedies));
    }
}
