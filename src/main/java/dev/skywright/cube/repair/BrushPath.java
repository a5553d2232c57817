package dev.skywright.cube.repair;

import dev.skywright.core.Curves;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The area that a round brush covers along great circles between some points. It knows nothing of cube faces. */
public final class BrushPath {
    /** Radians. A chord this short stays within 0.02 degrees of its arc. */
    private static final double LONGEST_STEP = 0.05;

    /** Even a hard brush fades over this part of its radius, against aliasing. */
    private static final double LEAST_SOFTNESS = 0.04;

    /** Segments are skipped in runs of this many, which keeps a long stroke quick. */
    private static final int RUN = 16;

    private final List<Vector3dc> points = new ArrayList<>();
    private final double radius;
    private final double softness;

    private final double rim;

    /** For each run of segments, the square of a distance from its first point beyond which it covers nothing. */
    private final double[] runReaches;

    /** The points are unit vectors, and the radius is in radians. */
    public BrushPath(List<Vector3dc> corners, double radius, double softness) {
        this.radius = radius;
        rim = 2 * StrictMath.sin(radius / 2);
        this.softness = Math.max(LEAST_SOFTNESS, softness);
        points.add(corners.get(0));
        corners.stream().skip(1).forEach(this::lineTo);
        runReaches = new double[(points.size() + RUN - 1) / RUN];
        for (int index = 0; index < points.size(); index++) {
            Vector3dc first = points.get(index / RUN * RUN);
            double farthest =
                    Math.max(first.distance(points.get(index)), first.distance(points.get(Math.max(0, index - 1))));
            runReaches[index / RUN] = Math.max(runReaches[index / RUN], Curves.square(farthest + rim));
        }
    }

    private void lineTo(Vector3dc end) {
        Vector3dc start = points.get(points.size() - 1);
        if (start.distance(end) > LONGEST_STEP) {
            Vector3d middle = start.add(end, new Vector3d());
            // Opposite points have no one way between them, so any is taken.
            lineTo(
                    middle.lengthSquared() > 1e-12
                            ? middle.normalize()
                            : new Vector3d(start).orthogonalize(new Vector3d(0.6, 0.48, 0.64)));
            lineTo(end);
        } else {
            points.add(end);
        }
    }

    public double radius() {
        return radius;
    }

    /** The corners, with points between them wherever a chord would stray from its arc. */
    public List<Vector3dc> points() {
        return Collections.unmodifiableList(points);
    }

    /** The chord from a point to the brush's rim. */
    public double rim() {
        return rim;
    }

    public Cap cap() {
        return Cap.around(points).widened(radius);
    }

    /** How much of a unit direction the brush covers, from 0 to 1. */
    public double coverage(Vector3dc direction) {
        double inside = Math.max(0, Math.min(1, (rim - Math.sqrt(nearestSquared(direction, 0))) / (rim * softness)));
        return Curves.smoothstep(0, 1, inside);
    }

    /** Whether {@link #coverage} is above 0. */
    boolean covers(Vector3dc direction) {
        return nearestSquared(direction, rim * rim) < rim * rim;
    }

    /** The squared distance to the path where it is within the rim. The search stops once it is below {@code enough}. */
    private double nearestSquared(Vector3dc direction, double enough) {
        double nearest = Double.MAX_VALUE;
        for (int run = 0; run < runReaches.length; run++) {
            boolean near = direction.distanceSquared(points.get(run * RUN)) <= runReaches[run];
            int end = near ? Math.min(points.size(), (run + 1) * RUN) : 0;
            for (int index = run * RUN; index < end && nearest >= enough; index++) {
                nearest = Math.min(
                        nearest, distanceSquared(direction, points.get(Math.max(0, index - 1)), points.get(index)));
            }
        }
        return nearest;
    }

    /** From a point to the nearest place on a chord. */
    public static double distanceSquared(Vector3dc point, Vector3dc from, Vector3dc to) {
        double x = to.x() - from.x();
        double y = to.y() - from.y();
        double z = to.z() - from.z();
        double along = ((point.x() - from.x()) * x + (point.y() - from.y()) * y + (point.z() - from.z()) * z)
                / (x * x + y * y + z * z + Double.MIN_NORMAL);
        double share = along < 0 ? 0 : along > 1 ? 1 : along;
        return point.distanceSquared(from.x() + share * x, from.y() + share * y, from.z() + share * z);
    }

    /** The path in order, cut where it strays more than {@code reach} radians from the start of a piece. */
    public List<BrushPath> pieces(double reach) {
        List<BrushPath> pieces = new ArrayList<>();
        int first = 0;
        for (int index = 0; index < points.size(); index++) {
            if (index == points.size() - 1 || Cap.angle(points.get(first), points.get(index)) > reach) {
                pieces.add(new BrushPath(points.subList(first, index + 1), radius, softness));
                first = index;
            }
        }
        return pieces;
    }
}
