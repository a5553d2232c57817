package dev.skywright.bake.layer.mountains;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;

class TriangulationTest {
    @Test
    void noPointLiesInATrianglesCircumcircle() {
        Random random = new Random(1);
        List<Vector3d> points = Stream.generate(() -> new Vector3d(random.nextGaussian(), random.nextGaussian(), 0))
                .limit(300)
                .toList();
        Triangulation triangulation = new Triangulation();
        points.forEach(triangulation::add);

        // Euler's formula, for points inside one triangle.
        assertThat(triangulation.triangles()).hasSize(2 * points.size() + 1);
        for (Triangulation.Triangle triangle : triangulation.triangles()) {
            Vector3dc first = triangle.corners().get(0);
            Vector3d a = triangle.corners().get(1).sub(first, new Vector3d());
            Vector3d b = triangle.corners().get(2).sub(first, new Vector3d());
            Vector3d normal = new Vector3d(a).cross(b);
            Vector3d centre = new Vector3d(b)
                    .mul(a.lengthSquared())
                    .fma(-b.lengthSquared(), a)
                    .cross(normal)
                    .div(2 * normal.lengthSquared())
                    .add(first);
            assertThat(normal.z).isPositive();
            assertThat(points).allMatch(point -> point.distance(centre) > first.distance(centre) - 1e-6);
        }
    }
}
