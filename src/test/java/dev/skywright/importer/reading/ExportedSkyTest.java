package dev.skywright.importer.reading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Exports an input as a panorama, and compares that with the sky of {@link Shots}. */
abstract class ExportedSkyTest {
    static final int WIDTH = 192;
    static final Predicate<double[]> EVERYWHERE = to -> true;
    static final UnaryOperator<double[]> AHEAD = to -> to;
    static final UnaryOperator<double[]> BEHIND = to -> new double[] {-to[0], to[1], -to[2]};
    static final UnaryOperator<double[]> UPWARD = to -> new double[] {to[0], to[2], -to[1]};

    @TempDir
    Path folder;

    BufferedImage exported;

    Path write(BufferedImage picture, String name) {
        return Skies.write(picture, folder.resolve(name));
    }

    /** Exports a panorama, and returns the warnings. */
    String export(Path input, Object... flags) {
        Run run = Run.ok(Stream.concat(
                        Stream.of(
                                "export",
                                input,
                                "--layout",
                                "equirect",
                                "--size",
                                WIDTH / 4,
                                "-o",
                                folder.resolve("out")),
                        Stream.of(flags))
                .toArray());
        exported = Skies.read(folder.resolve("out/sky.png"));
        return run.err();
    }

    static double[] directionOf(int pixel) {
        return Shots.bearing(
                360 * ((pixel % WIDTH + 0.5) / WIDTH - 0.5), 180 * (0.5 - (pixel / WIDTH + 0.5) / (WIDTH / 2)));
    }

    IntStream pixelsWhere(Predicate<double[]> where) {
        return IntStream.range(0, WIDTH * WIDTH / 2).filter(pixel -> where.test(directionOf(pixel)));
    }

    int at(int pixel) {
        return exported.getRGB(pixel % WIDTH, pixel / WIDTH);
    }

    double meanError(Predicate<double[]> where) {
        return pixelsWhere(where)
                .map(pixel -> Skies.difference(at(pixel), Shots.sky(directionOf(pixel))))
                .average()
                .orElseThrow();
    }

    void assertRight(Predicate<double[]> where) {
        assertThat(meanError(where))
                .as("the mean of each pixel's worst channel")
                .isLessThan(2);
    }

    /** {@code shown} takes a direction to the one whose colour it should have. */
    void assertRight(Predicate<double[]> where, UnaryOperator<double[]> shown) {
        assertThat(pixelsWhere(where)
                        .map(pixel -> Skies.difference(at(pixel), Shots.sky(shown.apply(directionOf(pixel)))))
                        .average()
                        .orElseThrow())
                .isLessThan(2);
    }

    static Predicate<double[]> inBox(double left, double right, double bottom, double top) {
        return to -> {
            double azimuth = Math.toDegrees(Math.atan2(to[0], to[2]));
            double elevation = Math.toDegrees(Math.asin(to[1]));
            return azimuth > left && azimuth < right && elevation > bottom && elevation < top;
        };
    }

    Path crop() throws IOException {
        // Tagged at ten times the size that it has now.
        return Shots.tagged(
                Shots.of(150, 70, (u, v) -> Shots.sky(Shots.bearing(30 + 75 * u, 15 + 35 * v))),
                folder.resolve("crop.jpg"),
                "ProjectionType",
                "equirectangular",
                "FullPanoWidthPixels",
                3600,
                "FullPanoHeightPixels",
                1800,
                "CroppedAreaLeftPixels",
                1350,
                "CroppedAreaTopPixels",
                400,
                "CroppedAreaImageWidthPixels",
                1500,
                "CroppedAreaImageHeightPixels",
                700);
    }
}
