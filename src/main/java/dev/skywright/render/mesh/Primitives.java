package dev.skywright.render.mesh;

import dev.skywright.cube.Face;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.List;
import org.joml.Vector3d;

/** The built-in meshes. Each is one unit across and centred on the origin. */
final class Primitives {
    private static final double TUBE_RADIUS = 0.14;

    /** A surface over u to the right and v downward, each from 0 to 1, as seen from outside. */
    private interface Patch {
        void at(double u, double v, Vector3d position, Vector3d normal);
    }

    private Primitives() {}

    static Mesh box() {
        return mesh(1, 1, Face.ALL.stream().map(Primitives::boxSide).toList());
    }

    static Mesh plane() {
        return mesh(1, 1, List.of((u, v, position, normal) -> {
            position.set(u - 0.5, 0, v - 0.5);
            normal.set(0, 1, 0);
        }));
    }

    static Mesh torus() {
        return mesh(64, 24, List.of((u, v, position, normal) -> {
            double around = 2 * Math.PI * (u % 1);
            normal.set(0, 1, 0).rotateX(2 * Math.PI * (v % 1)).rotateY(around);
            position.set(0, 0, 0.5 - TUBE_RADIUS).rotateY(around).fma(TUBE_RADIUS, normal);
        }));
    }

    static void putVertex(FloatBuffer vertices, Vector3d position, Vector3d normal, double u, double v) {
        vertices.put((float) position.x).put((float) position.y).put((float) position.z);
        vertices.put((float) normal.x).put((float) normal.y).put((float) normal.z);
        vertices.put((float) u).put((float) v);
    }

    private static Patch boxSide(Face face) {
        return (u, v, position, normal) -> {
            face.direction(2 * u - 1, 2 * v - 1, position).mul(0.5);
            normal.set(face.centre());
        };
    }

    static Mesh sphere() {
        return mesh(64, 32, List.of((u, v, position, normal) -> {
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
                    putVertex(vertices, position, normal, (double) column / columns, (double) row / rows);
                }
            }
        }
        return new Mesh(vertices.array(), indices.array());
    }
}
