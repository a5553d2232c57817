package dev.skywright.render.mesh;

import dev.skywright.cube.Face;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.List;
import org.joml.Vector3d;

/** The built-in meshes. Each is one unit across and centred on the origin, but for the screen's quad. */
public final class Primitives {
    public static final Mesh BOX =
            mesh(1, 1, Face.ALL.stream().map(Primitives::boxSide).toList());
    public static final Mesh PLANE = mesh(1, 1, List.of((u, v, position, normal) -> {
        position.set(u - 0.5, 0, v - 0.5);
        normal.set(0, 1, 0);
    }));
    /** Covers the screen when its positions are taken as clip coordinates. */
    public static final Mesh QUAD = mesh(1, 1, List.of((u, v, position, normal) -> {
        position.set(2 * u - 1, 1 - 2 * v, 0);
        normal.set(0, 0, 1);
    }));

    public static final Mesh SPHERE = sphere(64);

    /** A surface over u to the right and v downward, each from 0 to 1, as seen from outside. */
    private interface Patch {
        void at(double u, double v, Vector3d position, Vector3d normal);
    }

    private Primitives() {}

    private static Patch boxSide(Face face) {
        return (u, v, position, normal) -> {
            face.direction(2 * u - 1, 2 * v - 1, position).mul(0.5);
            normal.set(face.centre());
        };
    }

    private static Mesh sphere(int segments) {
        return mesh(segments, segments / 2, List.of((u, v, position, normal) -> {
            // The last column and the poles must land on exactly the same points, or the mesh has cracks.
            double around = 2 * Math.PI * (u % 1);
            double ring = v % 1 == 0 ? 0 : Math.sin(Math.PI * v);
            normal.set(-ring * Math.sin(around), Math.cos(Math.PI * v), -ring * Math.cos(around));
            normal.mul(0.5, position);
        }));
    }

    private static Mesh mesh(int columns, int rows, List<Patch> patches) {
        FloatBuffer vertices =
                FloatBuffer.allocate(patches.size() * (columns + 1) * (rows + 1) * Mesh.FLOATS_PER_VERTEX);
        IntBuffer indices = IntBuffer.allocate(patches.size() * columns * rows * 6);
        Vector3d position = new Vector3d();
        Vector3d normal = new Vector3d();
        for (Patch patch : patches) {
            for (int row = 0; row <= rows; row++) {
                for (int column = 0; column <= columns; column++) {
                    int vertex = vertices.position() / Mesh.FLOATS_PER_VERTEX;
                    int below = vertex + columns + 1;
                    if (row < rows && column < columns) {
                        indices.put(new int[] {vertex, below, below + 1, vertex, below + 1, vertex + 1});
                    }
                    patch.at((double) column / columns, (double) row / rows, position, normal);
                    vertices.put((float) position.x).put((float) position.y).put((float) position.z);
                    vertices.put((float) normal.x).put((float) normal.y).put((float) normal.z);
                    vertices.put((float) column / columns).put((float) row / rows);
                }
            }
        }
        return new Mesh(vertices.array(), indices.array());
    }
}
