package dev.skywright.cube.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skywright.core.Curves;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BlurTest {
    /** A small, bright sun on black. */
    private static Cubemap sun(int size, Face face, int x, int y) {
        return Cubemap.compute(
                size,
                PixelFormat.RGB_FLOAT,
                Progress.NONE,
                at -> (row, rgba) -> rgba[4 * x + 1] = at == face && row == y ? 1e4f : 0);
    }

    /** The light of a cube, then its mean direction, then its variance along each of two axes. */
    private static double[] moments(Cubemap cube, Vector3dc first, Vector3dc second) {
        double[] sums = new double[5];
        int size = cube.size();
        for (Face face : Face.ALL) {
            for (int at = 0; at < size * size; at++) {
                double u = Face.coordinate(at % size, size);
                double v = Face.coordinate(at / size, size);
                double light = cube.face(face).pixel(at % size, at / size)[1] * Face.solidAngle(u, v, size);
                Vector3d direction = face.direction(u, v, new Vector3d()).normalize();
                assertTrue(light >= 0);
                sums[0] += light;
                sums[1] += light * direction.dot(first);
                sums[2] += light * direction.dot(second);
                sums[3] += light * Curves.square(direction.dot(first));
                sums[4] += light * Curves.square(direction.dot(second));
            }
        }
        IntStream.range(1, 5).forEach(index -> sums[index] /= sums[0]);
        return sums;
    }

    @ParameterizedTest
    @CsvSource({
        "0.3, 128, 128",
        "0.3, 255, 255",
        "0.3, 0, 60",
        "1, 200, 30",
        "1, 254, 1",
        "1, 255, 128",
        "3, 128, 128",
        "3, 250, 250",
        "10, 2, 100",
        "10, 255, 0",
        "25, 40, 220"
    })
    void aSunBecomesARoundGaussianOfTheSameLightWhereverItLies(double degrees, int x, int y) {
        Cubemap sharp = sun(256, Face.PZ, x, y);
        Vector3d centre = Face.PZ
                .direction(Face.coordinate(x, 256), Face.coordinate(y, 256), new Vector3d())
                .normalize();
        Vector3d tangential = centre.cross(0, 0, 1, new Vector3d()).normalize();
        Vector3d radial = centre.cross(tangential, new Vector3d());
        double[] found = moments(Blur.of(sharp, degrees, false, Progress.NONE), radial, tangential);
        double sigma = Math.toRadians(degrees);
        // Under the heat equation, the second spherical harmonics decay as exp(-3 sigma^2).
        double expected = Math.sqrt((1 - Math.exp(-3 * sigma * sigma)) / 3);
        assertThat(found[0]).isCloseTo(moments(sharp, radial, tangential)[0], withinPercentage(1.5));
        assertThat(Math.hypot(found[1], found[2])).isLessThan(0.25 * sigma);
        assertThat(Math.sqrt(found[3])).isCloseTo(expected, withinPercentage(5));
        assertThat(Math.sqrt(found[4])).isCloseTo(expected, withinPercentage(5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.5, 4, 30})
    void anEvenSkyStaysEven(double degrees) {
        Cubemap blurred = Blur.of(
                Cubemap.of(face -> Image.filled(64, 64, PixelFormat.RGB_FLOAT, 2, 2, 2, 1)),
                degrees,
                false,
                Progress.NONE);
        for (Image face : blurred.faces()) {
            for (int at = 0; at < 64 * 64; at++) {
                assertEquals(2, face.pixel(at % 64, at / 64)[0], 1e-3);
            }
        }
    }
}
