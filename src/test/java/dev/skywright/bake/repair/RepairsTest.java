package dev.skywright.bake.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.SkyBaker;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.repair.Canvas;
import dev.skywright.cube.repair.Fill;
import dev.skywright.cube.seam.Seams;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.RadianceRange;
import dev.skywright.image.Resampler;
import dev.skywright.importer.ImportOptions;
import dev.skywright.importer.Importer;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Mask;
import dev.skywright.scene.repair.MaskStroke;
import dev.skywright.scene.repair.Repairs;
import dev.skywright.scene.repair.Retouch;
import dev.skywright.scene.repair.SkyPoint;
import dev.skywright.scene.repair.Stroke;
import dev.skywright.scene.sky.Sky;
import dev.skywright.source.SourceFiles;
import dev.skywright.testing.Bakers;
import dev.skywright.testing.Corpus;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.joml.SimplexNoise;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fill, remove and clone, from the scene to its cube. */
class RepairsTest {
    private static final int SIZE = 96;
    private static final int RED = 0xFFFF0000;
    private static final Vector3d CORNER = new Vector3d(1, -1, 1).normalize();

    @TempDir
    Path folder;

    private final SourceFiles sources = new SourceFiles();
    private final SkyBaker baker = Bakers.withOpenGl(sources);

    /** Grey speckles, which are alike all over the sphere. */
    private static int speckled(double[] to) {
        Vector3d at = new Vector3d(to).normalize(16);
        return Skies.grey(Skies.toSrgb8(0.3 + 0.15 * SimplexNoise.noise((float) at.x, (float) at.y, (float) at.z)));
    }

    private static int withTripod(double[] to) {
        return new Vector3d(to).angle(CORNER) < Math.toRadians(8) ? RED : speckled(to);
    }

    private ImageSource open(Path input) {
        return new Importer(sources, ImportOptions.DETECT)
                .findSky(List.of(input), Progress.NONE)
                .images();
    }

    private Path panorama(ToIntFunction<double[]> sky) {
        return Skies.write(
                Skies.picture(4 * SIZE, 2 * SIZE, (x, y) -> sky.applyAsInt(Skies.panoramaDirection(x, y, 4 * SIZE))),
                folder.resolve("sky.png"));
    }

    private Cubemap bake(ImageSource source, int size) {
        return baker.cube(Sky.of(source), BakeSettings.export(size), Progress.NONE);
    }

    private static ImageSource stroked(ImageSource source, double size, SkyPoint from, SkyPoint... points) {
        return source.withRepairs(source.repairs().plus(Retouch.of(new Stroke(size, 0.1, List.of(points)), from)));
    }

    /** The values of one channel in the texels whose direction is wanted. */
    private static double[] values(Cubemap cube, int channel, Predicate<Vector3d> wanted) {
        int size = cube.size();
        return IntStream.range(0, 6 * size * size)
                .filter(at -> wanted.test(new Vector3d(
                        Skies.texelDirection(Skies.FACES.get(at / size / size), at % size, at / size % size, size))))
                .mapToDouble(at -> cube.faces().get(at / size / size).pixel(at % size, at / size % size)[channel])
                .toArray();
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private static double deviation(double[] values) {
        double mean = mean(values);
        return Math.sqrt(Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElseThrow());
    }

    private void assertSpeckledWithin(Cubemap cube, Predicate<Vector3d> hole) {
        double[] outside = values(cube, 1, hole.negate());
        for (int channel = 0; channel < 3; channel++) {
            assertThat(mean(values(cube, channel, hole))).isCloseTo(0.3, within(0.03));
            assertThat(deviation(values(cube, channel, hole)) / deviation(outside))
                    .as("texture")
                    .isBetween(0.7, 1.3);
        }
        assertThat(Seams.of(cube).bad()).isEmpty();
        assertThat(cube.isOpaque()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ny", "py", "nx"})
    void aMissingFaceIsInventedWithTextureAndTheOthersAreUntouched(String missing) throws IOException {
        Path faces = Skies.faces(folder.resolve("sky"), SIZE, RepairsTest::speckled);
        Files.delete(faces.resolve(missing + ".png"));
        assertThat(Run.ok("export", faces, "--fill", "-o", folder.resolve("out"))
                        .err())
                .doesNotContain("No image");
        Skies.FACES.stream().filter(face -> !face.equals(missing)).forEach(face -> assertThat(
                        Skies.worstError(folder.resolve("out/" + face + ".png"), faces.resolve(face + ".png")))
                .isZero());
        assertSpeckledWithin(
                bake(open(folder.resolve("out")), SIZE),
                direction -> Face.of(direction).key().equals(missing));
    }

    @ParameterizedTest
    @ValueSource(ints = {0xFF000000, 0x00FF00FF})
    void aBlackOrClearCapIsFilled(int cap) {
        Predicate<Vector3d> inCap = direction -> direction.angle(new Vector3d(0, -1, 0)) < Math.toRadians(25);
        ImageSource source = open(panorama(to -> inCap.test(new Vector3d(to)) ? cap : speckled(to)));
        Cubemap cube = bake(source.withRepairs(Repairs.DEFAULT.withFill(true)), SIZE);
        assertSpeckledWithin(cube, inCap);
        assertThat(RadianceRange.of(cube.faces()).min()).as("no dark ring").isGreaterThan(0.1f);
    }

    @Test
    void theBlackOfANightSkyIsNoGap() {
        Path night = panorama(to -> to[1] > 0.3 ? 0xFF000000 : Skies.grey((int) (60 * (0.3 - to[1]))));
        ImageSource source = open(night);
        assertSame(bake(source.withRepairs(Repairs.DEFAULT.withFill(true)), SIZE), bake(source, SIZE), 0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void removingOnACubeCornerLeavesNoMarkOfItsEdges(boolean fromPanorama) {
        ImageSource source = open(
                fromPanorama
                        ? panorama(RepairsTest::withTripod)
                        : Skies.faces(folder.resolve("sky"), SIZE, RepairsTest::withTripod));
        Cubemap cube = bake(stroked(source, 24, null, SkyPoint.of(CORNER)), SIZE);
        assertSpeckledWithin(cube, direction -> direction.angle(CORNER) < Math.toRadians(11));
        Predicate<Vector3d> elsewhere = direction -> direction.angle(CORNER) > Math.toRadians(14);
        assertThat(values(cube, 0, elsewhere)).isEqualTo(values(bake(source, SIZE), 0, elsewhere));
    }

    @Test
    void aLongStrokeRemovesAWireAndCopiesNoneOfIt() {
        ImageSource source = open(panorama(to -> Math.abs(to[1]) < 0.02 && to[2] > 0 ? RED : speckled(to)));
        Cubemap cube =
                bake(stroked(source, 6, null, new SkyPoint(-92, 0), new SkyPoint(0, 0), new SkyPoint(92, 0)), SIZE);
        assertThat(values(cube, 0, any -> true)).containsExactly(values(cube, 1, any -> true), within(0.02));
    }

    @Test
    void cloningAcrossACornerShowsTheSkyOfTheSource() {
        ImageSource source = open(Skies.directionFaces(folder.resolve("sky"), SIZE));
        Cubemap cube =
                bake(stroked(source, 20, new SkyPoint(-55, 30), new SkyPoint(45, 30), new SkyPoint(48, 40)), SIZE);
        int checked = 0;
        for (int at = 0; at < 6 * SIZE * SIZE; at++) {
            double[] to = Skies.texelDirection(Skies.FACES.get(at / SIZE / SIZE), at % SIZE, at / SIZE % SIZE, SIZE);
            if (new Vector3d(to).angle(new Vector3d(1, 1, 1)) < Math.toRadians(7)) {
                int texel = cube.faces().get(at / SIZE / SIZE).row(at / SIZE % SIZE)[at % SIZE];
                assertThat(Skies.difference(texel, Skies.colour(Skies.turnedRight(to, -100))))
                        .isLessThanOrEqualTo(1);
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(300);
    }

    private static void assertSame(Cubemap one, Cubemap other, double tolerance) {
        assertThat(values(one, 0, any -> true)).containsExactly(values(other, 0, any -> true), within(tolerance));
    }

    @Test
    void addingAndUndoingStrokesGivesTheCubeOfAFreshBake() {
        Random random = new Random(16);
        Mask mask = Mask.DEFAULT;
        List<ImageSource> states = new ArrayList<>(List.of(open(panorama(RepairsTest::withTripod))));
        for (int step = 0; step < 8; step++) {
            SkyPoint at = new SkyPoint(random.nextDouble(-30, 30), random.nextDouble(-90, -40));
            states.add(stroked(
                    states.get(random.nextInt(Math.max(0, states.size() - 3), states.size())),
                    20,
                    step % 3 == 0 ? new SkyPoint(90, 10) : null,
                    at));
            mask = step % 3 == 2 ? mask.plus(new MaskStroke(new Stroke(15, 0.5, List.of(at)), true)) : mask;
            Sky sky = Sky.DEFAULT
                    .withLayers(List.of(Layer.of(states.get(states.size() - 1)).withMask(mask)))
                    .withYaw(17);
            assertSame(
                    baker.cube(sky, BakeSettings.view(SIZE), Progress.NONE),
                    Bakers.withOpenGl(sources).cube(sky, BakeSettings.export(SIZE), Progress.NONE),
                    0.005);
        }
    }

    @Test
    void everySizeShowsTheSameRepair() {
        ImageSource source = stroked(open(panorama(RepairsTest::withTripod)), 24, null, SkyPoint.of(CORNER));
        Cubemap shrunk = bake(source, SIZE).map(face -> Resampler.resize(face, SIZE / 3, SIZE / 3, Progress.NONE));
        assertSame(
                Bakers.withOpenGl(sources).cube(Sky.of(source), BakeSettings.export(SIZE / 3), Progress.NONE),
                shrunk,
                0.04);
    }

    @ParameterizedTest
    @ValueSource(strings = {"equirect-hdr-strong-sun", "vcross-mountain", "strip-1x6-ryfjallet"})
    void aPhotographsFloorComesBackWithItsLightAndNoSeam(String name) {
        Cubemap whole = bake(open(Corpus.get(name)), 256);
        Cubemap floorless =
                Cubemap.of(face -> face == Face.NY ? new Image(256, 256, PixelFormat.RGBA_FLOAT) : whole.face(face));
        Cubemap filled = Fill.of(Canvas.of(floorless), Progress.NONE).asCube().orElseThrow();
        Predicate<Vector3d> floor = direction -> Face.of(direction) == Face.NY;
        assertThat(Seams.of(filled).bad()).isEmpty();
        assertThat(mean(values(filled, 1, floor)) / mean(values(whole, 1, floor)))
                .isCloseTo(1, within(0.1));
    }
}
