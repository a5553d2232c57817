package dev.skywright.render.mesh;

import org.joml.Intersectiond;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Triangles, counter-clockwise from outside.
 *
 * @param vertices for each vertex a position, a normal and a texture coordinate with v down
 */
public record Mesh(float[] vertices, int[] indices) {
    public static final int FLOATS_PER_VERTEX = 8;

    public Vector3d position(int vertex, Vector3d out) {
        int at = FLOATS_PER_VERTEX * vertex;
        return out.set(vertices[at], vertices[at + 1], vertices[at + 2]);
    }

    /** How many lengths of {@code direction} lie between the origin and the first triangle, or infinity. */
    public double firstHit(Vector3dc origin, Vector3dc direction) {
        Vector3d first = new Vector3d();
        Vector3d second = new Vector3d();
        Vector3d third = new Vector3d();
        double nearest = Double.POSITIVE_INFINITY;
        for (int at = 0; at < indices.length; at += 3) {
            double distance = Intersectiond.intersectRayTriangle(
                    origin,
                    direction,
                    position(indices[at], first),
                    position(indices[at + 1], second),
                    position(indices[at + 2], third),
                    1e-18);
            if (distance > 0) {
                nearest = Math.min(nearest, distance);
            }
        }
        return nearest;
    }
}
