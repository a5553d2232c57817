package dev.skywright.bake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skywright.bake.pass.Strips;
import dev.skywright.core.Progress;
import dev.skywright.cube.Bearing;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.LuminanceHistogram;
import dev.skywright.image.Image;
import dev.skywright.json.FieldPath;
import dev.skywright.samples.FlatSkies;
import dev.skywright.scene.Scene;
import dev.skywright.scene.SkyTemplate;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.Clouds;
import dev.skywright.scene.layer.Galaxy;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Ground;
import dev.skywright.scene.layer.Haze;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.layer.Moon;
import dev.skywright.scene.layer.Nebula;
import dev.skywright.scene.layer.PlacedImage;
import dev.skywright.scene.layer.Stars;
import dev.skywright.scene.picture.Decoding;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Rotation;
import dev.skywright.testing.Bakers;
import dev.skywright.testing.Skies;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The layers that are functions of direction. */
class LayersTest {
    @TempDir
    static Path folder;

    static Cubemap bake(Sky sky, int size) {
        return Bakers.withOpenGl().cube(sky, BakeSettings.export(size), Progress.NONE);
    }

    static Stream<LayerSource> sources() {
        Path picture = Skies.write(
                Skies.picture(
                        300, 200, (x, y) -> Skies.grey((int) (128 + 100 * Math.sin(x / 9.0) * Math.cos(y / 7.0)))),
                folder.resolve("waves.png"));
        return Stream.of(
                Gradient.DEFAULT,
                Ground.DEFAULT,
                Haze.DEFAULT,
                Atmosphere.DEFAULT.withDisc(false),
                Clouds.DEFAULT,
                Stars.DEFAULT,
                Galaxy.DEFAULT,
                Nebula.DEFAULT,
                Moon.DEFAULT.withAzimuth(45).withElevation(35).withSize(50),
                new PlacedImage(picture, Decoding.DEFAULT, 45, 35, 70, 20, 1, 0, null));
    }

    /** Across an edge, neighbours may differ no more than the neighbours beside them do within the two faces. */
    @ParameterizedTest
    @MethodSource("sources")
    void aLayerIsContinuousAcrossAllTwelveEdges(LayerSource source) {
        int size = 192;
        Layer layer = Layer.of(source).withRotation(new Rotation(7, 12, 21));
        Cubemap cube = bake(Sky.DEFAULT.withLayers(List.of(layer)), size);
        Map<List<Long>, List<double[]>> byPoint = new HashMap<>();
        Map<List<Long>, List<Long>> edgeOfPoint = new HashMap<>();
        for (Face face : Face.ALL) {
            for (int index = 0; index < 4 * size; index++) {
                int along = index % size;
                int side = index / size % 2;
                boolean column = index / size < 2;
                double running = (along + 0.5) / size;
                List<Long> point = pointOn(face, column, side, running);
                edgeOfPoint.put(point, pointOn(face, column, side, 0.5));
                byPoint.computeIfAbsent(point, key -> new ArrayList<>())
                        .add(IntStream.of(side * (size - 1), 1 + side * (size - 3))
                                .mapToDouble(across ->
                                        shown(cube.face(face).pixel(column ? across : along, column ? along : across)))
                                .toArray());
            }
        }
        Map<List<Long>, double[]> steps = new HashMap<>();
        byPoint.forEach((point, sides) -> {
            double[] sums = steps.computeIfAbsent(edgeOfPoint.get(point), key -> new double[2]);
            sums[0] += Math.abs(sides.get(0)[0] - sides.get(1)[0]) / size;
            sums[1] += sides.stream()
                            .mapToDouble(pair -> Math.abs(pair[0] - pair[1]))
                            .sum()
                    / 2
                    / size;
        });
        assertThat(steps.values()).hasSize(12).allSatisfy(sums -> assertThat(sums[0])
                .isLessThan(1.5 * sums[1] + 1e-4));
        assertThat(steps.values()).as("the layer reaches an edge").anySatisfy(sums -> assertThat(sums[1])
                .isGreaterThan(1e-4));
    }

    private static List<Long> pointOn(Face face, boolean column, int side, double running) {
        double fixed = 2 * side - 1;
        double[] to = Skies.direction(face.key(), column ? fixed : 2 * running - 1, column ? 2 * running - 1 : fixed);
        return IntStream.range(0, 3)
                .mapToObj(axis -> Math.round(to[axis] * 1e6))
                .toList();
    }

    private static double shown(float[] rgba) {
        return Math.sqrt(rgba[1]);
    }

    @ParameterizedTest
    @MethodSource("sources")
    void aLargeBakeScaledDownAgreesWithASmallOne(LayerSource source) {
        // Two filters never agree on a single star, so the sizes meet in blocks of a few small texels.
        int blocks = source instanceof Stars ? 16 : 128;
        double[] small = blockMeans(source, 512, blocks);
        double[] large = blockMeans(source, 2048, blocks);
        double total = Arrays.stream(large).sum();
        double error = IntStream.range(0, large.length)
                .mapToDouble(block -> Math.abs(small[block] - large[block]))
                .sum();
        assertThat(error / total).isLessThan(source instanceof Stars || source instanceof Galaxy ? 0.05 : 0.02);
        assertThat(Arrays.stream(small).sum()).isCloseTo(total, within(0.015 * total));
    }

    /** Of the front face, which every one of these layers reaches. */
    private static double[] blockMeans(LayerSource source, int size, int blocks) {
        Image face = Strips.ofFront(Strips.passes(Sky.of(source), size), size, 0, size);
        int side = size / blocks;
        double[] means = new double[blocks * blocks];
        float[] row = new float[4 * size];
        for (int y = 0; y < size; y++) {
            face.readRow(y, row);
            for (int x = 0; x < size; x++) {
                means[y / side * blocks + x / side] += row[4 * x + 1] / side / side;
            }
        }
        return means;
    }

    /** Green radiance, integrated over the sphere. */
    static double greenFlux(Cubemap cube) {
        int size = cube.size();
        float[] row = new float[4 * size];
        double sum = 0;
        for (int line = 0; line < 6 * size; line++) {
            cube.faces().get(line / size).readRow(line % size, row);
            double v = (2 * (line % size) + 1.0) / size - 1;
            for (int x = 0; x < size; x++) {
                double u = (2 * x + 1.0) / size - 1;
                double squared = 1 + u * u + v * v;
                sum += row[4 * x + 1] * 4.0 / size / size / (squared * Math.sqrt(squared));
            }
        }
        return sum;
    }

    @Test
    void aStarInACubesCornerIsRound() {
        Stars one = Stars.DEFAULT.withCount(1).withSize(1);
        Bearing star = LuminanceHistogram.brightestSpot(bake(Sky.of(one), 256));
        Layer toFront = Layer.of(one).withRotation(new Rotation(-star.azimuth(), 0, 0));
        Sky cornered = Sky.DEFAULT
                .withLayers(List.of(toFront))
                .withPitch(35.26 - star.elevation())
                .withYaw(45);
        Cubemap cube = bake(cornered, 256);
        double[] across = {Math.sqrt(0.5), 0, -Math.sqrt(0.5)};
        double[] up = {-1 / Math.sqrt(6), 2 / Math.sqrt(6), -1 / Math.sqrt(6)};
        double[] moments = new double[2];
        for (Face face : Face.ALL) {
            for (int texel = 0; texel < 256 * 256; texel++) {
                double[] to = Skies.texelDirection(face.key(), texel % 256, texel / 256, 256);
                double length = Math.sqrt(dot(to, to));
                double weight = cube.face(face).pixel(texel % 256, texel / 256)[1] / Math.pow(length, 5);
                moments[0] += weight * Math.pow(dot(to, across), 2);
                moments[1] += weight * Math.pow(dot(to, up), 2);
            }
        }
        assertThat(moments[0] / moments[1]).isCloseTo(1, within(0.02));
    }

    private static double dot(double[] one, double[] other) {
        return one[0] * other[0] + one[1] * other[1] + one[2] * other[2];
    }

    @Test
    void aPlacedImageIsUndistortedAcrossACorner() {
        Path ramps = Skies.write(
                Skies.picture(256, 128, (x, y) -> 0xFF000000 | x << 16 | 2 * y << 8), folder.resolve("ramps.png"));
        Cubemap cube = bake(Sky.of(new PlacedImage(ramps, Decoding.DEFAULT, 45, 35, 60, 0, 1, 0, null)), 256);
        double rise = Math.toRadians(35);
        double[] ahead = {Math.cos(rise) * Math.sqrt(0.5), Math.sin(rise), Math.cos(rise) * Math.sqrt(0.5)};
        double[] right = {Math.sqrt(0.5), 0, -Math.sqrt(0.5)};
        double[] up = {-Math.sin(rise) * Math.sqrt(0.5), Math.cos(rise), -Math.sin(rise) * Math.sqrt(0.5)};
        for (Face face : List.of(Face.PX, Face.PY, Face.PZ)) {
            int inside = 0;
            for (int texel = 0; texel < 256 * 256; texel += 7) {
                double[] to = Skies.texelDirection(face.key(), texel % 256, texel / 256, 256);
                double x = dot(to, right) / dot(to, ahead) / Math.tan(Math.PI / 6);
                double y = 2 * dot(to, up) / dot(to, ahead) / Math.tan(Math.PI / 6);
                if (dot(to, ahead) > 0 && Math.abs(x) < 0.95 && Math.abs(y) < 0.95) {
                    float[] seen = cube.face(face).pixel(texel % 256, texel / 256);
                    assertThat((double) Skies.toSrgb8(seen[0])).isCloseTo(128 * (1 + x) - 0.5, within(1.5));
                    assertThat((double) Skies.toSrgb8(seen[1])).isCloseTo(128 * (1 - y) - 1, within(1.5));
                    inside++;
                }
            }
            assertThat(inside).isGreaterThan(100);
        }
    }

    @Test
    void cloudsTakeTheSunsColourAndCoverWhatIsAsked() {
        List<Double> covers = Stream.of(0.0, 0.5, 1.0)
                .map(coverage -> {
                    Image top = bake(Sky.of(Clouds.DEFAULT.withSize(0.5).withCoverage(coverage)), 64)
                            .face(Face.PY);
                    return IntStream.range(0, 64 * 64)
                            .mapToDouble(at -> top.pixel(at % 64, at / 64)[3])
                            .average()
                            .orElseThrow();
                })
                .toList();
        assertThat(covers.get(0)).isLessThan(0.01);
        assertThat(covers.get(1)).isBetween(0.25, 0.65);
        assertThat(covers.get(2)).isGreaterThan(0.99);
        assertThat(cloudRedness(1)).isGreaterThan(1.3 * cloudRedness(60));
    }

    private static double cloudRedness(double sunElevation) {
        Sky sky = Sky.DEFAULT.withLayers(List.of(
                Layer.of(Atmosphere.DEFAULT.withElevation(sunElevation)),
                Layer.of(Clouds.DEFAULT.withCoverage(1).withThickness(0)).withSolo(true)));
        float[] overhead = bake(sky, 16).face(Face.PY).pixel(8, 8);
        return overhead[0] / overhead[2];
    }

    @Test
    void aSeedGivesTheSameSkyAndAnotherSeedAnother() {
        for (IntFunction<Scene> scenes :
                List.<IntFunction<Scene>>of(FlatSkies::day, SkyTemplate.DEEP_SPACE::scene, SkyTemplate.NEBULA::scene)) {
            double first = greenFlux(bake(scenes.apply(1).sky(), 24));
            assertThat(greenFlux(bake(scenes.apply(1).sky(), 24))).isPositive().isEqualTo(first);
            assertThat(greenFlux(bake(scenes.apply(2).sky(), 24))).isNotEqualTo(first);
        }
    }

    @ParameterizedTest
    @MethodSource("sources")
    void theEndsOfEveryRangeGiveFiniteRadiance(LayerSource usual) {
        Random random = new Random(3);
        for (int trial = 0; trial < 8; trial++) {
            Object source = usual;
            for (RecordComponent component : usual.getClass().getRecordComponents()) {
                if (component.getType() == double.class && random.nextInt(4) > 0) {
                    FieldPath path = FieldPath.parse(component.getName());
                    source =
                            path.set(source, path.field(source).orElseThrow().clamp(random.nextBoolean() ? 1e9 : -1e9));
                }
            }
            assertThat(greenFlux(bake(Sky.of((LayerSource) source), 15)))
                    .as("%s", source)
                    .isFinite()
                    .isNotNegative();
        }
    }
}
