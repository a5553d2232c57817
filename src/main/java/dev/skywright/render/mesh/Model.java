package dev.skywright.render.mesh;

import dev.skywright.scene.Shape;
import java.util.List;
import org.joml.Intersectiond;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** What an object is drawn from: its meshes, and the corners of the box around them. */
public record Model(List<Part> parts, Vector3dc min, Vector3dc max) {
    private static final Model BOX = of(List.of(new Part(Primitives.BOX)));
    private static final Model SPHERE = of(List.of(new Part(Primitives.SPHERE)));
    private static final Model PLANE = of(List.of(new Part(Primitives.PLANE)));

    /** One mesh. */
    public record Part(Mesh mesh) {}

    public static Model of(Shape shape) {
        return switch (shape) {
            case BOX -> BOX;
            case SPHERE -> SPHERE;
            case PLANE -> PLANE;
        };
    }

    public static Model of(List<Part> parts) {
        Vector3d min = new Vector3d(Double.POSITIVE_INFINITY);
        Vector3d max = new Vector3d(Double.NEGATIVE_INFINITY);
        Vector3d position = new Vector3d();
        for (Part part : parts) {
            for (int vertex : part.mesh.indices()) {
                min.min(part.mesh.position(vertex, position));
                max.max(position);
            }
        }
        return new Model(parts, min, max);
    }

    /** Corner 0 to 7 of the box: bits 0, 1 and 2 choose the upper end of X, Y and Z. */
    public Vector3d corner(int index) {
        return new Vector3d(
                ((index & 1) == 0 ? min : max).x(),
                ((index & 2) == 0 ? min : max).y(),
                ((index & 4) == 0 ? min : max).z());
    }

    /** See {@link Mesh#firstHit}. */
    public double firstHit(Vector3dc origin, Vector3dc direction) {
        // The box is widened because a plane's has no thickness.
        Vector3d slack = new Vector3d(1e-6 * max.distance(min));
        if (!Intersectiond.intersectRayAab(
                origin, direction, min.sub(slack, new Vector3d()), max.add(slack, new Vector3d()), new Vector2d())) {
            return Double.POSITIVE_INFINITY;
        }
        return parts.stream()
                .mapToDouble(part -> part.mesh.firstHit(origin, direction))
                .min()
                .orElseThrow();
    }
}
