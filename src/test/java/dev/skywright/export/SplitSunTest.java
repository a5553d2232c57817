package dev.skywright.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skywright.bundle.Manifest;
import dev.skywright.core.Progress;
import dev.skywright.cube.Bearing;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.RadianceRange;
import dev.skywright.image.codec.exr.ExrEncoder;
import dev.skywright.importer.ImportOptions;
import dev.skywright.importer.Importer;
import dev.skywright.source.SourceFiles;
import dev.skywright.testing.Corpus;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import dev.skywright.testing.disk.Projects;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sun as a light, against suns of known size and strength and against sums over every source pixel. */
class SplitSunTest {
    private static final int WIDTH = 1024;
    private static final double[] COLOUR = {1, 0.8, 0.5};

    @TempDir
    Path folder;

    private static Vector3d direction(int x, int y) {
        return new Vector3d(Skies.panoramaDirection(x, y, WIDTH));
    }

    private static double solidAngle(int y) {
        return 2
                * Math.PI
                / WIDTH
                * (Math.cos(Math.PI * y / (WIDTH / 2.0)) - Math.cos(Math.PI * (y + 1) / (WIDTH / 2.0)));
    }

    private Path panorama(Function<Vector3d, Vector3d> sky) throws IOException {
        Image image = Image.compute(WIDTH, WIDTH / 2, PixelFormat.RGB_FLOAT, Progress.NONE, (y, rgba) -> {
            for (int x = 0; x < WIDTH; x++) {
                Vector3d radiance = sky.apply(direction(x, y));
                System.arraycopy(
                        new float[] {(float) radiance.x, (float) radiance.y, (float) radiance.z, 1}, 0, rgba, 4 * x, 4);
            }
        });
        Path file = folder.resolve("sky.exr");
        try (OutputStream out = Files.newOutputStream(file)) {
            ExrEncoder.write(image, false, out, Progress.NONE);
        }
        return file;
    }

    private static Vector3d blue(Vector3d direction) {
        return new Vector3d(0.1, 0.2, 0.4).mul(1 + 0.6 * direction.y);
    }

    private Run export(Path input, Object... flags) {
        return Run.ok(Stream.concat(
                        Stream.of(
                                "export",
                                input,
                                "-o",
                                folder.resolve("out"),
                                "--split-sun",
                                "--format",
                                "exr",
                                "--size",
                                64,
                                "--ibl-size",
                                32),
                        Stream.of(flags))
                .toArray());
    }

    private Manifest manifest() throws IOException {
        return Projects.manifestOf(folder.resolve("out"));
    }

    private static Vector3d vector(List<Double> parts) {
        return new Vector3d(parts.get(0), parts.get(1), parts.get(2));
    }

    private Image picture(String name) {
        return new SourceFiles().read(folder.resolve("out/" + name + ".exr")).image();
    }

    @ParameterizedTest
    @CsvSource({"40, 30, 1.5, 9000", "45, 35.26, 4, 900", "-170, 2, 12, 100", "0, 89, 2, 5000"})
    void aDiscGivesItsDirectionStrengthAndSize(double azimuth, double elevation, double diameter, double radiance)
            throws IOException {
        Vector3d sun = new Vector3d(Skies.turnedRight(
                new double[] {0, Math.sin(Math.toRadians(elevation)), Math.cos(Math.toRadians(elevation))}, azimuth));
        Predicate<Vector3d> inDisc = direction -> direction.angle(sun) < Math.toRadians(diameter / 2);
        Path input =
                panorama(direction -> blue(direction).fma(inDisc.test(direction) ? radiance : 0, new Vector3d(COLOUR)));
        export(input, "--exposure", 1, "--rotate", 30);

        Manifest.SunLight found = manifest().sun();
        double covered = IntStream.range(0, WIDTH * WIDTH / 2)
                .filter(at -> inDisc.test(direction(at % WIDTH, at / WIDTH)))
                .mapToDouble(at -> solidAngle(at / WIDTH))
                .sum();
        Vector3d turned = new Vector3d(Skies.turnedRight(new double[] {sun.x, sun.y, sun.z}, 30));
        assertThat(vector(found.direction()).length()).isCloseTo(1, within(1e-6));
        assertThat(Math.toDegrees(vector(found.direction()).angle(turned))).isLessThan(0.1);
        for (int channel = 0; channel < 3; channel++) {
            assertThat(found.irradiance().get(channel) / (2 * radiance * COLOUR[channel] * covered))
                    .isCloseTo(1, within(0.005));
        }
        assertThat(found.angularDiameter() / diameter).isCloseTo(1, within(0.1));
        // The blue sky's brightest value, doubled by the exposure, is 1.28.
        assertThat(peak("ibl/specular_m0_")).isLessThan(1.3f);
        assertThat(peak("")).isGreaterThan(100);
    }

    private float peak(String prefix) {
        return RadianceRange.of(
                        Skies.FACES.stream().map(face -> picture(prefix + face)).toList())
                .max();
    }

    @Test
    void theMapsAndTheLightGiveTheIrradianceOfAWideSunInADarkSky() throws IOException {
        Vector3d sun = new Vector3d(0.3, 0.5, 0.8).normalize();
        assertIrradianceIsKept(panorama(
                direction -> blue(direction).fma(direction.angle(sun) < 0.06 ? 4000 : 0, new Vector3d(COLOUR))));
    }

    @Test
    void theMapsAndTheLightGiveTheIrradianceOfAPhotograph() throws IOException {
        assertIrradianceIsKept(Corpus.get("equirect-hdr-strong-sun"));
    }

    /** Checks every normal of the map that the sun grazes, where a point is least like a disc, and some others. */
    private void assertIrradianceIsKept(Path input) throws IOException {
        export(input);
        Vector3d toSun = vector(manifest().sun().direction());
        Vector3d light = vector(manifest().sun().irradiance());
        Path file = Files.isDirectory(input)
                ? new Importer(new SourceFiles(), ImportOptions.DETECT)
                        .open(List.of(input), Progress.NONE)
                        .scene()
                        .sky()
                        .files()
                        .get(0)
                : input;
        Image source = new SourceFiles().read(file).image();
        List<Vector3d> normals = new ArrayList<>();
        List<Vector3d> fromBundle = new ArrayList<>();
        for (String face : Skies.FACES) {
            Image map = picture("ibl/irradiance_" + face);
            for (int at = 0; at < 32 * 32; at++) {
                Vector3d normal = new Vector3d(Skies.texelDirection(face, at % 32, at / 32, 32)).normalize();
                if (Math.abs(normal.dot(toSun)) < 0.01 || at % 151 == 0) {
                    normals.add(normal);
                    fromBundle.add(new Vector3d(map.pixel(at % 32, at / 32))
                            .mul(Math.PI)
                            .fma(Math.max(0, normal.dot(toSun)), light));
                }
            }
        }
        List<Vector3d> exact = normals.stream().map(normal -> new Vector3d()).toList();
        for (int at = 0; at < WIDTH * WIDTH / 2; at++) {
            Vector3d direction = direction(at % WIDTH, at / WIDTH);
            Vector3d flux = new Vector3d(source.pixel(at % WIDTH, at / WIDTH)).mul(solidAngle(at / WIDTH));
            for (int index = 0; index < normals.size(); index++) {
                exact.get(index).fma(Math.max(0, normals.get(index).dot(direction)), flux);
            }
        }
        double worst = IntStream.range(0, 3 * normals.size())
                .mapToDouble(at -> Math.abs(
                        fromBundle.get(at / 3).get(at % 3) / exact.get(at / 3).get(at % 3) - 1))
                .max()
                .orElseThrow();
        System.out.printf("%s: worst error of the maps and the light %.2f%%%n", file.getFileName(), 100 * worst);
        assertThat(worst).isLessThan(0.02);
    }

    @Test
    void eightBitMapsTakeNoToneCurveSoThatTheyAddUpWithTheSun() throws IOException {
        Path input = panorama(direction -> new Vector3d(direction.angle(new Vector3d(0, 1, 1)) < 0.02 ? 2000 : 0.3));
        Run.ok(
                "export",
                input,
                "-o",
                folder.resolve("out"),
                "--split-sun",
                "--format=png",
                "--tonemap",
                "aces",
                "--size",
                32,
                "--ibl-size",
                32);
        assertThat(Skies.worstError(
                        Skies.read(folder.resolve("out/ibl/irradiance_ny.png")),
                        (x, y) -> Skies.grey(Skies.toSrgb8(0.3))))
                .isLessThanOrEqualTo(1);
    }

    @Test
    void aGlowOrAStarIsNoSun() throws IOException {
        Path input = panorama(direction -> blue(direction)
                .mul(1 + 30 * Math.exp(-8 * direction.angle(new Vector3d(0, 0, 1))))
                .mul(direction.angle(new Vector3d(1, 1, 0)) < 0.004 ? 300 : 1));
        assertThat(export(input).err()).contains("has no sun");
        assertThat(folder.resolve("out/manifest.json")).content().doesNotContain("\"sun\"");
        assertThat(folder.resolve("out/README.md")).content().doesNotContain("## The sun");
    }

    @Test
    void aClippedSunIsFoundAndSaidToBeTooWeak() throws IOException {
        Vector3d sun = new Vector3d(-0.5, 0.6, 0.4).normalize();
        Path input = Skies.write(
                Skies.picture(
                        WIDTH,
                        WIDTH / 2,
                        (x, y) -> Skies.grey(Skies.toSrgb8(
                                0.3 + 1.2 * Math.exp(-7 * direction(x, y).angle(sun))))),
                folder.resolve("sky.png"));
        assertThat(export(input).err()).contains("clipped to white");
        assertThat(Math.toDegrees(vector(manifest().sun().direction()).angle(sun)))
                .isLessThan(0.5);
    }

    @Test
    void aPaintedSunIsWhereTheAtmospherePutsIt() throws IOException {
        export(Path.of("sample-projects/sunset"));
        Bearing found = Bearing.of(vector(manifest().sun().direction()));
        assertThat(found.azimuth()).isCloseTo(22, within(0.1));
        assertThat(found.elevation()).isCloseTo(1.6, within(0.15));
        assertThat(manifest().sun().angularDiameter()).isCloseTo(1, within(0.15));
    }
}
