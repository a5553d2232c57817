package dev.skywright.cube;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** An edge of the cube. A face's sides are numbered clockwise from 0 at the top. */
public record Edge(Face face, int side, Face other, int otherSide) {
    public static final List<Edge> ALL = Face.ALL.stream()
            .flatMap(face -> IntStream.range(0, 4).mapToObj(side -> at(face, side)))
            .filter(edge -> edge.face.ordinal() > edge.other.ordinal())
            .toList();

    public static Edge at(Face face, int side) {
        Face other = neighbour(face, side);
        return new Edge(
                face,
                side,
                other,
                IntStream.range(0, 4)
                        .filter(back -> neighbour(other, back) == face)
                        .findFirst()
                        .orElseThrow());
    }

    private static Face neighbour(Face face, int side) {
        return Face.of(point(face, side, 0, 2));
    }

    private static Vector3d point(Face face, int side, double along, double out) {
        double sign = side == 0 || side == 3 ? -1 : 1;
        return side % 2 == 0
                ? face.direction(-sign * along, sign * out, new Vector3d())
                : face.direction(sign * out, sign * along, new Vector3d());
    }

    /** The point of the edge at {@code along}, from -1 to 1. */
    public Vector3d point(double along) {
        return point(face, side, along, 1);
    }

    /** The same edge as its other face has it. */
    public Edge reversed() {
        return at(other, otherSide);
    }

    /** "Front/Top". */
    public String label() {
        return face.side() + "/" + other.side();
    }

    /** The column of a face's texel that lies {@code along} a side, counted clockwise, and {@code depth} inside it. */
    public static int column(int side, int along, int depth, int size) {
        return switch (side) {
            case 0 -> along;
            case 1 -> size - 1 - depth;
            case 2 -> size - 1 - along;
            default -> depth;
        };
    }

    public static int row(int side, int along, int depth, int size) {
        return column((side + 3) % 4, along, depth, size);
    }
}
