package dev.skywright.cube.seam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.SkyBaker;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.importer.FoundSky;
import dev.skywright.importer.ImportOptions;
import dev.skywright.importer.Importer;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.sky.Sky;
import dev.skywright.source.SourceFiles;
import dev.skywright.testing.Corpus;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Heal mends what an import warns of, and changes nothing else. */
class HealingTest {
    private static final int SIZE = 64;
    private static final double HEAL = ImageSource.USUAL_HEAL;

    @TempDir
    Path folder;

    private String export(Path input, int size, String... flags) {
        return Run.ok(Stream.concat(Stream.of("export", input, "-o", out(size), "--size", size), Stream.of(flags))
                        .toArray())
                .err();
    }

    private Path out(int size) {
        return folder.resolve("out" + size);
    }

    private static int smooth(double[] to) {
        double length = Math.sqrt(to[0] * to[0] + to[1] * to[1] + to[2] * to[2]);
        int argb = 0xFF;
        for (int axis = 0; axis < 3; axis++) {
            double value = 0.5 + 0.3 * to[axis] / length + 0.06 * Math.cos(6 * to[(axis + 1) % 3] / length);
            argb = argb << 8 | (int) Math.round(255 * value);
        }
        return argb;
    }

    private static Image grey(int width, int height, ToDoubleFunction<int[]> radiance) {
        return Image.compute(width, height, PixelFormat.RGB_FLOAT, Progress.NONE, (y, rgba) -> {
            for (int at = 0; at < 4 * width; at++) {
                rgba[at] = at % 4 == 3 ? 1 : (float) radiance.applyAsDouble(new int[] {at / 4, y});
            }
        });
    }

    private static double sunny(double[] to, double[] sun, double degrees) {
        double cosine =
                IntStream.range(0, 3).mapToDouble(axis -> to[axis] * sun[axis]).sum()
                        / Math.hypot(to[0], Math.hypot(to[1], to[2]))
                        / Math.hypot(sun[0], Math.hypot(sun[1], sun[2]));
        return cosine > Math.cos(Math.toRadians(degrees)) ? 20_000 : 0.3;
    }

    private static Map<Face, Image> pictures(Cubemap cube) {
        return Face.ALL.stream().collect(Collectors.toMap(face -> face, cube::face));
    }

    private static Cubemap sunnyCube(double[] sun, double topGain) {
        return Cubemap.of(face -> grey(
                SIZE,
                SIZE,
                at -> (face == Face.PY ? topGain : 1)
                        * sunny(Skies.texelDirection(Skies.FACES.get(face.ordinal()), at[0], at[1], SIZE), sun, 2.5)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "equirect-exr-piz",
                "equirect-exr-zip-orientation",
                "equirect-hdr-dawn",
                "ktx2-rgba8-mips",
                "faces-quake-tga-peak",
                "strip-1x6-ryfjallet",
                "grid-3x2-cloudbox"
            })
    void aSoundSkyOfTheCorpusIsLeftAsItIs(String name) {
        SourceFiles sources = new SourceFiles();
        FoundSky sky = new Importer(sources, ImportOptions.DETECT).findSky(List.of(Corpus.get(name)), Progress.NONE);
        assertThat(sky.warnings()).noneMatch(warning -> warning.contains("--heal"));
        SkyBaker baker = new SkyBaker(sources);
        Cubemap before = baker.cube(Sky.of(sky.images()), BakeSettings.export(32), Progress.NONE);
        Cubemap after = baker.cube(Sky.of(sky.images().withHeal(HEAL)), BakeSettings.export(32), Progress.NONE);
        Face.ALL.forEach(face -> IntStream.range(0, 32)
                .forEach(y -> assertThat(after.face(face).row(y))
                        .isEqualTo(before.face(face).row(y))));
    }

    @ParameterizedTest
    @CsvSource({"0.04,0.5,-1", "0,0.5,-1", "0,1,0", "0.04,1,0", "0,-1,0.02", "1,0.2,0.94", "1,1,1", "1,0.94,0.94"})
    void aSunOnASeamACornerOrAPoleIsNoFault(double x, double y, double z) {
        double[] sun = {x, y, z};
        for (double degrees : new double[] {1.2, 2.5}) {
            Image panorama = grey(256, 128, at -> sunny(Skies.panoramaDirection(at[0], at[1], 256), sun, degrees));
            assertThat(BorderLines.ofPanorama(panorama).count()).isZero();
            assertThat(PanoramaHealer.heal(panorama, HEAL, true)).isSameAs(panorama);
        }
        Cubemap cube = sunnyCube(sun, 1);
        assertThat(Seams.of(cube).withLinesOf(pictures(cube)).bad()).isEmpty();
        assertThat(Healer.heal(cube, pictures(cube), HEAL, Progress.NONE)).isSameAs(cube);
    }

    @Test
    void aStepOfExposureIsClosedWithoutCopyingTheSunBesideIt() {
        Cubemap cube = sunnyCube(new double[] {0, 0.93, 1}, 1.3);
        assertThat(Seams.of(cube).bad()).hasSize(4);
        Cubemap healed = Healer.heal(cube, pictures(cube), HEAL, Progress.NONE);
        assertThat(Seams.of(healed).bad()).isEmpty();
        for (int x = 0; x < SIZE; x++) {
            assertThat(healed.face(Face.PY).pixel(x, SIZE - 1)[0]).isCloseTo(0.345f, withinPercentage(6));
        }
        assertThat(healed.face(Face.NY).row(0)).isEqualTo(cube.face(Face.NY).row(0));
    }

    @ParameterizedTest
    @CsvSource({
        "png,000000,1,15,false",
        "png,FFFFFF,2,15,false",
        "png,FF00FF,2,9,false",
        "jpg,000000,2,15,false",
        "jpg,FFFFFF,1,6,false",
        "png,000000,1,15,true",
        "png,FFFFFF,2,15,true",
        "png,FF00FF,2,9,true"
    })
    void linesAlongFacesAreRemovedAtEverySize(String format, String colour, int width, int sides, boolean cross)
            throws IOException {
        int size = 2 * SIZE;
        int columns = cross ? 4 : 6;
        int[] cells = cross ? new int[] {6, 4, 1, 9, 5, 7} : new int[] {0, 1, 2, 3, 4, 5};
        BufferedImage grid = new BufferedImage(columns * size, (cross ? 3 : 1) * size, BufferedImage.TYPE_INT_RGB);
        for (int at = 0; at < 6 * size * size; at++) {
            int x = at % size;
            int y = at / (6 * size);
            int[] depths = {y, size - 1 - x, size - 1 - y, x};
            boolean line = IntStream.range(0, 4).anyMatch(side -> (sides >> side & 1) == 1 && depths[side] < width);
            double[] to = Skies.texelDirection(Skies.FACES.get(at / size % 6), x, y, size);
            int cell = cells[at / size % 6];
            grid.setRGB(
                    cell % columns * size + x,
                    cell / columns * size + y,
                    line ? Integer.parseInt(colour, 16) : smooth(to));
        }
        Path file = folder.resolve("grid." + format);
        if (format.equals("png")) {
            ImageIO.write(grid, format, file.toFile());
        } else {
            Run.tool("convert", Skies.write(grid, folder.resolve("lossless.png")), "-quality", 95, file)
                    .succeeded();
        }
        assertThat(export(file, 16)).contains("thin line", "every face").doesNotContain("bad seam");
        for (int exported : new int[] {24, size}) {
            assertThat(export(file, exported, "--heal")).isEmpty();
            // A JPEG keeps some ringing further in than the line.
            assertThat(Skies.worstFaceError(out(exported), HealingTest::smooth))
                    .isLessThanOrEqualTo(format.equals("png") ? 12 : 16);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0xFF000000, 0xFFFFFFFF})
    void aPanoramasFrameIsRemoved(int colour) {
        Path file = Skies.write(
                Skies.picture(
                        256,
                        128,
                        (x, y) -> x < 2 || x > 254 || y < 1 || y > 125
                                ? colour
                                : smooth(Skies.panoramaDirection(x, y, 256))),
                folder.resolve("framed.png"));
        assertThat(export(file, 16)).contains("thin line").doesNotContain("do not meet", "pinched");
        assertThat(export(file, SIZE, "--heal")).isEmpty();
        assertThat(Skies.worstFaceError(out(SIZE), HealingTest::smooth)).isLessThanOrEqualTo(12);
    }

    @Test
    void aFaceThatIsOnePixelShortGetsNoWarning() {
        Path faces = Skies.faces(folder.resolve("faces"), SIZE, HealingTest::smooth);
        Skies.write(
                Skies.face("px", SIZE, HealingTest::smooth).getSubimage(0, 0, SIZE - 1, SIZE), faces.resolve("px.png"));
        assertThat(export(faces, SIZE)).isEmpty();
        assertThat(Skies.worstFaceError(out(SIZE), HealingTest::smooth)).isLessThanOrEqualTo(5);
    }

    @Test
    void aFaceOfOneColourMayHaveAnySizeAndShape() {
        Path faces = Skies.faces(folder.resolve("faces"), SIZE, to -> to[1] < -0.3 ? Skies.grey(0) : smooth(to));
        Skies.write(Skies.picture(4, 1, (x, y) -> Skies.grey(0)), faces.resolve("ny.png"));
        assertThat(export(faces, SIZE)).isEmpty();
        Skies.write(Skies.picture(4, 1, (x, y) -> Skies.grey(9 * x)), faces.resolve("ny.png"));
        assertThat(export(faces, SIZE)).contains("not square", "range from");
    }

    /** Grains about one pixel across, at the given whole coordinates. */
    private static double grain(long... cell) {
        Random random = new Random(Arrays.hashCode(cell) * 0x9E3779B97F4A7C15L);
        return 0.15 + 0.3 * random.nextDouble();
    }

    @ParameterizedTest
    @ValueSource(doubles = {20, 40, 80})
    void sandUnderTheCameraIsNoPinch(double grainsPerRadian) {
        Image sand = grey(
                512,
                256,
                at -> grain(Arrays.stream(Skies.panoramaDirection(at[0], at[1], 512))
                        .mapToLong(axis -> (long) Math.floor(grainsPerRadian * axis + 0.1))
                        .toArray()));
        assertThat(BorderLines.ofPanorama(sand).count()).isZero();
        assertThat(PanoramaHealer.heal(sand, HEAL, true)).isSameAs(sand);
    }

    @Test
    void aMendedPoleKeepsItsGrain() {
        Image flat =
                grey(512, 256, at -> grain(at[0] / 2, at[1] / 2) * (1 + 0.6 * Math.sin(at[0] * 6 * Math.PI / 512)));
        assertThat(new PanoramaEdges(flat).isPinched(false)).isTrue();
        Image healed = PanoramaHealer.heal(flat, HEAL, true);
        assertThat(new PanoramaEdges(healed).isPinched(false)).isFalse();
        assertThat(roughness(healed, row -> 255 - row))
                .isCloseTo(roughness(flat, row -> 128 + row), withinPercentage(35));
    }

    /** The mean log ratio of pixels two rows apart, over twelve rows. */
    private static double roughness(Image picture, IntUnaryOperator rows) {
        return IntStream.range(0, 12 * 512)
                .mapToDouble(at -> Math.abs(Math.log(picture.pixel(at % 512, rows.applyAsInt(at / 512))[0]
                        / picture.pixel(at % 512, rows.applyAsInt(at / 512 + 2))[0])))
                .average()
                .orElseThrow();
    }
}
