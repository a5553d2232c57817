package dev.skywright.render.mesh;

import org.joml.Intersectiond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Triangles, counter-clockwise from outside. */
public final class Mesh {
    public static final int FLOATS_PER_VERTEX = 8;
    private static final int TRIANGLES_PER_LEAF = 16;

    private final float[] vertices;
    private final int[] indices;
    private final BvhNode bvh;

    /** Where a ray meets a surface: after how many lengths of its direction, and the surface's normal there. */
    public record Hit(double distance, Vector3dc normal) {
        static final Hit NONE = new Hit(Double.POSITIVE_INFINITY, new Vector3d());

        Hit nearer(Hit other) {
            return other.distance < distance ? other : this;
        }
    }

    /** A run of triangles and its box. Files list neighbouring triangles together, so halving runs gives a good BVH. */
    private record BvhNode(Box bounds, int from, int to, @Nullable BvhNode first, @Nullable BvhNode second) {}

    /** {@code vertices} holds for each vertex a position, a normal and a texture coordinate with v down. */
    public Mesh(float[] vertices, int[] indices) {
        this.vertices = vertices;
        this.indices = indices;
        bvh = build(vertices, indices, 0, indices.length / 3);
    }

    public float[] vertices() {
        return vertices;
    }

    public int[] indices() {
        return indices;
    }

    public Box bounds() {
        return bvh.bounds;
    }

    Hit firstHit(Vector3dc origin, Vector3dc direction) {
        return firstHit(bvh, origin, direction);
    }

    private static BvhNode build(float[] vertices, int[] indices, int from, int to) {
        if (to - from > TRIANGLES_PER_LEAF) {
            BvhNode first = build(vertices, indices, from, (from + to) / 2);
            BvhNode second = build(vertices, indices, (from + to) / 2, to);
            return new BvhNode(first.bounds.union(second.bounds), from, to, first, second);
        }
        Vector3d min = new Vector3d(Box.EMPTY.min());
        Vector3d max = new Vector3d(Box.EMPTY.max());
        for (int at = 3 * from; at < 3 * to; at++) {
            Vector3d corner = position(vertices, indices[at]);
            min.min(corner);
            max.max(corner);
        }
        return new BvhNode(new Box(min, max), from, to, null, null);
    }

    private Hit firstHit(BvhNode node, Vector3dc origin, Vector3dc direction) {
        if (!node.bounds.isHit(origin, direction)) {
            return Hit.NONE;
        }
        if (node.first != null && node.second != null) {
            return firstHit(node.first, origin, direction).nearer(firstHit(node.second, origin, direction));
        }
        Hit nearest = Hit.NONE;
        for (int at = 3 * node.from; at < 3 * node.to; at += 3) {
            Vector3d first = position(vertices, indices[at]);
            Vector3d second = position(vertices, indices[at + 1]);
            Vector3d third = position(vertices, indices[at + 2]);
            double distance = Intersectiond.intersectRayTriangle(origin, direction, first, second, third, 1e-18);
            if (distance > 0) {
                nearest = nearest.nearer(new Hit(distance, second.sub(first).cross(third.sub(first))));
            }
        }
        return nearest;
    }

    private static Vector3d position(float[] vertices, int vertex) {
        int at = FLOATS_PER_VERTEX * vertex;
        return new Vector3d(vertices[at], vertices[at + 1], vertices[at + 2]);
    }
}
