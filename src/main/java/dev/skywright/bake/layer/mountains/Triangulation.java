package dev.skywright.bake.layer.mountains;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A Delaunay triangulation, built point by point as Bowyer and Watson describe. Triangles run anticlockwise in x and y. */
final class Triangulation {
    /** The first triangle, which holds all points, has its corners this far out. */
    private static final double BOUND = 1000;

    private record Edge(int from, int to) {
        Edge reversed() {
            return new Edge(to, from);
        }
    }

    private final List<Vector3dc> points = new ArrayList<>(
            List.of(new Vector3d(-BOUND, -BOUND, 0), new Vector3d(BOUND, -BOUND, 0), new Vector3d(0, BOUND, 0)));
    /** The third corner of the triangle to the left of each edge. */
    private final Map<Edge, Integer> apexes = new LinkedHashMap<>();

    private Edge newest = new Edge(0, 1);

    Triangulation() {
        put(0, 1, 2);
    }

    /** Above 0 if a point lies to the left of the line from one corner to another. */
    static double side(Vector3dc from, Vector3dc to, double x, double y) {
        return (to.x() - from.x()) * (y - from.y()) - (to.y() - from.y()) * (x - from.x());
    }

    /** Adds a point, whose z is only carried along. It is quickest if the last one lay near. */
    void add(Vector3dc point) {
        Edge edge = newest;
        // Walks toward the point, until it lies to the left of three edges in a row.
        for (int inside = 0; inside < 3; inside++) {
            if (side(points.get(edge.from), points.get(edge.to), point.x(), point.y()) < 0) {
                edge = edge.reversed();
                inside = 0;
            }
            edge = next(edge);
        }
        points.add(point);
        int apex = next(edge).to;
        remove(edge.from, edge.to, apex);
        dig(edge.from, edge.to);
        dig(edge.to, apex);
        dig(apex, edge.from);
    }

    private Edge next(Edge edge) {
        return new Edge(edge.to, Objects.requireNonNull(apexes.get(edge)));
    }

    /** Joins the newest point to an edge of its cavity, unless the triangle beyond must go too. */
    private void dig(int from, int to) {
        int added = points.size() - 1;
        Integer beyond = apexes.get(new Edge(to, from));
        if (beyond != null && inCircle(added, from, to, points.get(beyond))) {
            remove(to, from, beyond);
            dig(from, beyond);
            dig(beyond, to);
        } else {
            put(added, from, to);
        }
    }

    private boolean inCircle(int first, int second, int third, Vector3dc point) {
        Matrix3d lifted = new Matrix3d();
        int column = 0;
        for (int corner : new int[] {first, second, third}) {
            double x = points.get(corner).x() - point.x();
            double y = points.get(corner).y() - point.y();
            lifted.setColumn(column++, x, y, x * x + y * y);
        }
        return lifted.determinant() > 0;
    }

    private void put(int first, int second, int third) {
        newest = new Edge(first, second);
        apexes.put(newest, third);
        apexes.put(new Edge(second, third), first);
        apexes.put(new Edge(third, first), second);
    }

    private void remove(int first, int second, int third) {
        apexes.remove(new Edge(first, second));
        apexes.remove(new Edge(second, third));
        apexes.remove(new Edge(third, first));
    }

    /** A triangle's corners, and the index of the triangle across the edge that starts at each. */
    record Triangle(List<Vector3dc> corners, List<Integer> neighbours) {}

    List<Triangle> triangles() {
        List<List<Edge>> loops = apexes.keySet().stream()
                .filter(edge -> edge.from < Math.min(edge.to, next(edge).to))
                .map(edge -> List.of(edge, next(edge), next(next(edge))))
                .toList();
        Map<Edge, Integer> owners = new HashMap<>();
        IntStream.range(0, loops.size()).forEach(index -> loops.get(index).forEach(edge -> owners.put(edge, index)));
        return loops.stream()
                .map(loop -> new Triangle(
                        loop.stream().map(edge -> points.get(edge.from)).toList(),
                        loop.stream()
                                .map(edge -> owners.getOrDefault(edge.reversed(), 0))
                                .toList()))
                .toList();
    }
}
