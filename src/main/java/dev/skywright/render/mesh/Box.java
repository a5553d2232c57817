package dev.skywright.render.mesh;

import org.joml.Intersectiond;
import org.joml.Matrix4dc;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** An axis-aligned bounding box. */
public record Box(Vector3dc min, Vector3dc max) {
    public static final Box EMPTY =
            new Box(new Vector3d(Double.POSITIVE_INFINITY), new Vector3d(Double.NEGATIVE_INFINITY));

    public Box union(Box other) {
        return new Box(min.min(other.min, new Vector3d()), max.max(other.max, new Vector3d()));
    }

    /** The box around this one after an affine transform. */
    public Box transform(Matrix4dc matrix) {
        Vector3d low = new Vector3d();
        Vector3d high = new Vector3d();
        matrix.transformAab(min, max, low, high);
        return new Box(low, high);
    }

    public Vector3d centre() {
        return min.add(max, new Vector3d()).mul(0.5);
    }

    public Vector3d size() {
        return max.sub(min, new Vector3d());
    }

    /** Corner 0 to 7: bits 0, 1 and 2 choose the upper end of X, Y and Z. */
    public Vector3d corner(int index) {
        return new Vector3d(
                ((index & 1) == 0 ? min : max).x(),
                ((index & 2) == 0 ? min : max).y(),
                ((index & 4) == 0 ? min : max).z());
    }

    public boolean isHit(Vector3dc origin, Vector3dc direction) {
        // Widened, because a plane's box has no thickness.
        double slack = 1e-6 * max.distance(min);
        return Intersectiond.intersectRayAab(
                origin.x(),
                origin.y(),
                origin.z(),
                direction.x(),
                direction.y(),
                direction.z(),
                min.x() - slack,
                min.y() - slack,
                min.z() - slack,
                max.x() + slack,
                max.y() + slack,
                max.z() + slack,
                new Vector2d());
    }
}
