package dev.skywright.cube;

import dev.skywright.core.Keyed;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A face of the OpenGL cube map. On a face, u runs from -1 to 1 to the right and v from -1 to 1 downward. */
public enum Face implements Keyed {
    PX("Right", "+X", new Vector3d(1, 0, 0), new Vector3d(0, 0, -1), new Vector3d(0, -1, 0)),
    NX("Left", "-X", new Vector3d(-1, 0, 0), new Vector3d(0, 0, 1), new Vector3d(0, -1, 0)),
    PY("Top", "+Y", new Vector3d(0, 1, 0), new Vector3d(1, 0, 0), new Vector3d(0, 0, 1)),
    NY("Bottom", "-Y", new Vector3d(0, -1, 0), new Vector3d(1, 0, 0), new Vector3d(0, 0, -1)),
    PZ("Front", "+Z", new Vector3d(0, 0, 1), new Vector3d(1, 0, 0), new Vector3d(0, -1, 0)),
    NZ("Back", "-Z", new Vector3d(0, 0, -1), new Vector3d(-1, 0, 0), new Vector3d(0, -1, 0));

    public static final List<Face> ALL = List.of(values());

    private final String side;
    private final String axis;
    private final Vector3dc centre;
    private final Vector3dc right;
    private final Vector3dc down;

    Face(String side, String axis, Vector3dc centre, Vector3dc right, Vector3dc down) {
        this.side = side;
        this.axis = axis;
        this.centre = centre;
        this.right = right;
        this.down = down;
    }

    /** The face that a direction hits. */
    public static Face of(Vector3dc direction) {
        double x = Math.abs(direction.x());
        double y = Math.abs(direction.y());
        double z = Math.abs(direction.z());
        if (x >= y && x >= z) {
            return direction.x() > 0 ? PX : NX;
        }
        if (y >= z) {
            return direction.y() > 0 ? PY : NY;
        }
        return direction.z() > 0 ? PZ : NZ;
    }

    /** The point (u, v) of this face on the cube from -1 to 1. It is not of unit length. */
    public Vector3d direction(double u, double v, Vector3d out) {
        return out.set(
                centre.x() + u * right.x() + v * down.x(),
                centre.y() + u * right.y() + v * down.y(),
                centre.z() + u * right.z() + v * down.z());
    }

    public double u(Vector3dc direction) {
        return direction.dot(right) / direction.dot(centre);
    }

    public double v(Vector3dc direction) {
        return direction.dot(down) / direction.dot(centre);
    }

    /** The u or v of the centre of a texel. */
    public static double coordinate(int texel, int size) {
        return (2.0 * texel + 1) / size - 1;
    }

    /** The solid angle of the texel at (u, v), by its centre. */
    public static double solidAngle(double u, double v, int size) {
        double squared = 1 + u * u + v * v;
        return 4 / (squared * Math.sqrt(squared) * size * size);
    }

    public Vector3dc centre() {
        return centre;
    }

    public Vector3dc right() {
        return right;
    }

    public Vector3dc down() {
        return down;
    }

    /** "Front". */
    public String side() {
        return side;
    }

    /** "Front +Z". */
    @Override
    public String label() {
        return side + " " + axis;
    }
}
