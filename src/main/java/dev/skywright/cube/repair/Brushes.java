package dev.skywright.cube.repair;

import dev.skywright.core.Progress;
import java.util.List;
import java.util.function.BiPredicate;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** What the brushes do to a canvas. */
public final class Brushes {
    /** A long stroke is filled piece by piece, each this many radii long, so that a thin one keeps its detail. */
    private static final double PIECE_RADII = 6;

    private static final double LONGEST_PIECE = Math.toRadians(60);

    private Brushes() {}

    /** Replaces what lies under the path with texture from around it. A hole is {@code span} pixels across for the search. */
    public static Canvas remove(Canvas canvas, BrushPath path, int span, Progress progress) {
        List<BrushPath> pieces =
                path.pieces(Math.min(LONGEST_PIECE, PIECE_RADII * Math.max(path.radius(), 4 * canvas.texelAngle())));
        List<Cap> caps = pieces.stream().map(BrushPath::cap).toList();
        double[] leastCosines = caps.stream().mapToDouble(Cap::leastCosine).toArray();
        Canvas result = canvas;
        for (int index = 0; index < pieces.size(); index++) {
            int first = index;
            // What later pieces will remove must not be copied.
            Inpainting.Hole hole = (direction, rgba) -> {
                for (int later = first; later < pieces.size(); later++) {
                    if (direction.dot(caps.get(later).centre()) >= leastCosines[later]
                            && pieces.get(later).covers(direction)) {
                        return true;
                    }
                }
                return false;
            };
            Progress step = progress.step(index, pieces.size());
            Inpainting fill = Inpainting.of(result, caps.get(index), hole, span, step.between(0, 0.8))
                    .orElse(null);
            if (fill != null) {
                result = stamp(result, pieces.get(index), fill::sample, step.between(0.8, 1));
            }
        }
        return result;
    }

    /** {@code toSource} takes a direction under the path to the one that it is to show. */
    public static Canvas clone(Canvas canvas, BrushPath path, Matrix3dc toSource, Progress progress) {
        return stamp(
                canvas,
                path,
                (direction, rgba) -> {
                    canvas.sample(toSource.transform(direction, new Vector3d()), rgba);
                    return true;
                },
                progress);
    }

    /** Makes what lies under the path transparent. */
    public static Canvas erase(Canvas canvas, BrushPath path, Progress progress) {
        return stamp(canvas, path, (direction, clear) -> true, progress);
    }

    /** Brings back an earlier canvas under the path. */
    public static Canvas restore(Canvas canvas, BrushPath path, Canvas earlier, Progress progress) {
        return stamp(
                canvas,
                path,
                (direction, rgba) -> {
                    earlier.sample(direction, rgba);
                    return true;
                },
                progress);
    }

    private static Canvas stamp(
            Canvas canvas, BrushPath path, BiPredicate<Vector3dc, float[]> paint, Progress progress) {
        return canvas.edited(
                path.cap(),
                (direction, rgba) -> {
                    float coverage = (float) path.coverage(direction);
                    float[] painted = new float[4];
                    if (coverage > 0 && paint.test(direction, painted)) {
                        for (int channel = 0; channel < 4; channel++) {
                            rgba[channel] = rgba[channel] * (1 - coverage) + painted[channel] * coverage;
                        }
                    }
                },
                progress);
    }
}
