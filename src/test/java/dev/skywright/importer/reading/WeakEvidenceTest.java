package dev.skywright.importer.reading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.core.Progress;
import dev.skywright.core.io.FileNames;
import dev.skywright.cube.Face;
import dev.skywright.importer.FoundSky;
import dev.skywright.importer.ImportOptions;
import dev.skywright.importer.Importer;
import dev.skywright.scene.picture.Region;
import dev.skywright.source.SourceFiles;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Dim, flat and starry pictures, and crosses with margins. */
class WeakEvidenceTest {
    private static final int CELL = 48;
    private static final String HCROSS = ". py . . / nx pz px nz / . ny . .";
    private static final String VCROSS = ". py . / nx pz px / . ny . / . nz2 .";
    private static final String OPTIFINE = "ny py nz / nx pz px";

    @TempDir
    Path folder;

    /** A cell is a face, with a 2 if it is turned over, or a dot for {@code filler}. */
    private static BufferedImage packed(String cells, int filler, ToIntFunction<double[]> sky) {
        String[] rows = cells.split(" / ", -1);
        return Skies.picture(rows[0].split(" ", -1).length * CELL, rows.length * CELL, (x, y) -> {
            String cell = rows[y / CELL].split(" ", -1)[x / CELL];
            int u = cell.endsWith("2") ? CELL - 1 - x % CELL : x % CELL;
            int v = cell.endsWith("2") ? CELL - 1 - y % CELL : y % CELL;
            return cell.equals(".") ? filler : sky.applyAsInt(Skies.texelDirection(cell.substring(0, 2), u, v, CELL));
        });
    }

    /** No channel is above 6. */
    private static int dim(double[] to) {
        int colour = Shots.sky(to);
        return Shots.BLACK | (colour >> 16 & 0xFF) / 40 << 16 | (colour >> 8 & 0xFF) / 40 << 8 | (colour & 0xFF) / 40;
    }

    private static ToIntFunction<double[]> stars(int seed) {
        Random random = new Random(seed);
        return to -> random.nextInt(50) == 0 ? Skies.grey(40 + random.nextInt(200)) : Shots.BLACK;
    }

    private static FoundSky open(Path input) {
        return new Importer(new SourceFiles(), ImportOptions.DETECT).findSky(List.of(input), Progress.NONE);
    }

    private FoundSky open(BufferedImage picture, String name) {
        return open(Skies.write(picture, folder.resolve(name)));
    }

    private static String from(FoundSky sky) {
        return sky.readings().get(0).from();
    }

    @ParameterizedTest
    @CsvSource({
        "3x2:2," + OPTIFINE,
        "3x2, px nx py / ny pz nz",
        "hstrip:2, pz px nz nx py ny",
        "hcross:5, . . py . / nz nx pz px / . . ny .",
        "vcross:2, . py . / nx pz px / . ny . / . nz ."
    })
    void faintSeamsThatAgreeThroughoutStillDecide(String from, String cells) {
        FoundSky sky = open(packed(cells, Shots.BLACK, to -> to[1] < -0.2 ? Shots.BLACK : dim(to)), "a.png");
        assertThat(from(sky)).isEqualTo(from);
        assertThat(sky.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "3x2, px nx py / ny pz nz",
        "hstrip, px nx py ny pz nz",
        "vstrip, px / nx / py / ny / pz / nz",
        "hcross," + HCROSS,
        "vcross," + VCROSS
    })
    void starsLeaveTheCommonOrder(String from, String cells) {
        for (int seed = 0; seed < 4; seed++) {
            assertThat(from(open(packed(cells, Shots.BLACK, stars(seed)), seed + ".png")))
                    .isEqualTo(from);
        }
    }

    @Test
    void thePathNamesTheOrderThatStarsCannot() {
        BufferedImage grid = packed(OPTIFINE, 0, stars(1));
        assertThat(open(grid, "a.png").warnings()).singleElement().asString().contains("--from 3x2:2");
        FoundSky inPack = open(grid, "mcpatcher/sky/world0/a.png");
        assertThat(from(inPack)).isEqualTo("3x2:2");
        assertThat(inPack.warnings()).isEmpty();
    }

    @Test
    void ordersThatShowTheSameAreNoCloseCall() {
        assertThat(open(packed(OPTIFINE, 0, to -> 0xFF203050), "a.png").isInDoubt())
                .isFalse();
    }

    @Test
    void aStereoPairIsFoundByFaintHalvesOrByItsName() {
        BufferedImage eye = Shots.of(128, 64, (u, v) -> dim(Shots.bearing(180 * u, 90 * v)));
        assertThat(from(open(Shots.above(eye, eye), "a.png"))).isEqualTo("stereo-over-under");
        ToIntFunction<double[]> stars = stars(2);
        BufferedImage field = Shots.of(128, 128, (u, v) -> stars.applyAsInt(new double[0]));
        assertThat(from(open(field, "a_stereo.png"))).isEqualTo("stereo-over-under");
    }

    @Test
    void dimFacesShowTheirConventionAndStarryOnesKeepTheUsual() {
        String[] unity = "left right top bottom front back".split(" ", -1);
        for (int face = 0; face < 6; face++) {
            String name = unity[face] + ".png";
            Skies.write(Skies.face(Skies.FACES.get(face), CELL, WeakEvidenceTest::dim), folder.resolve("dim/" + name));
            Skies.write(Skies.face(Skies.FACES.get(face), CELL, stars(face)), folder.resolve("stars/" + name));
        }
        assertThat(from(open(folder.resolve("dim")))).isEqualTo("unity");
        assertThat(from(open(folder.resolve("stars")))).isEqualTo("opengl");
    }

    @Test
    void aGalaxyAmongStarsShowsTheConvention() {
        String[] swapped = "right left top bottom back front".split(" ", -1);
        for (int face = 0; face < 6; face++) {
            Random random = new Random(face);
            ToIntFunction<double[]> sky = to -> {
                double band = to[2] > 0 ? Math.max(0, 1 - 2 * Math.abs(to[1])) : 0;
                return Skies.grey(
                        (int) (32 * band * random.nextDouble()) + (random.nextInt(15) == 0 ? random.nextInt(40) : 0));
            };
            Skies.write(Skies.face(Skies.FACES.get(face), 2 * CELL, sky), folder.resolve(swapped[face] + ".png"));
        }
        // The caps hold only stars, so these two differ by no more than a half turn.
        assertThat(from(open(folder))).isIn("swapped", "unity");
    }

    @Test
    void starsShareNoGlow() {
        for (int seed = 0; seed < 20; seed++) {
            ToIntFunction<double[]> stars = stars(seed);
            for (String side : "right left top bottom front back".split(" ", -1)) {
                Skies.write(Skies.face("px", 2 * CELL, stars), folder.resolve(seed + "/" + side + ".png"));
            }
            assertThat(from(open(folder.resolve(seed + ""))))
                    .as("seed %s", seed)
                    .isEqualTo("opengl");
        }
    }

    @Test
    void aTileIsGuessedToBeOnAllSixFacesAndALoneFaceIsNot() {
        FoundSky sky = open(packed("px", 0, stars(1)), "a.png");
        assertThat(from(sky)).isEqualTo("repeated");
        assertThat(sky.images().faces()).hasSize(6);
        assertThat(sky.warnings()).singleElement().asString().contains("as a guess");
        BufferedImage waves =
                Skies.picture(64, 64, (x, y) -> Skies.grey((int) (128 + 90 * Math.sin(Math.PI * (x + y) / 32))));
        assertThat(from(open(waves, "b.png"))).isEqualTo("repeated");
        Path face = Skies.write(packed("px", 0, Shots::sky), folder.resolve("c.png"));
        assertThat(Run.of("inspect", face).err()).contains("error", "--from repeated");
        Run.ok("export", face, "--from", "repeated", "-o", folder.resolve("out"));
        for (String name : Skies.FACES) {
            assertThat(Skies.worstError(folder.resolve("out/" + name + ".png"), face))
                    .isZero();
        }
    }

    /** The margins are left, top, right and bottom. Colours are ARGB, and noise is added to all but the faces. */
    @ParameterizedTest
    @CsvSource({
        "false, 8 6 8 6, FFFFFFFF, FFFFFFFF, 0, png",
        "false, 1 1 1 1, FFFF00FF, FF000000, 0, png",
        "false, 2 2 2 2, FF000000, FF000000, 0, png",
        "false, 0 0 96 0, FF808080, FF808080, 0, png",
        "false, 32 56 32 56, 00123456, 00654321, 0, png",
        "false, 300 9 11 20, FFC0C0C0, FFC0C0C0, 8, png",
        "false, 13 11 15 10, FFFFFFFF, FFFFFFFF, 0, jpg",
        "true, 9 7 9 7, FFFFFFFF, FF000000, 0, jpg",
        "true, 6 8 6 8, FF000000, FFFFFFFF, 0, png",
        "true, 72 12 72 12, 00000000, 00000000, 0, png",
        "true, 121 3 131 3, FF2040C0, FF2040C0, 0, jpg"
    })
    void aCrossIsFoundInsideItsMargins(
            boolean vertical, String margins, String margin, String filler, int noise, String format) {
        int[] sides =
                Stream.of(margins.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
        BufferedImage cross = packed(vertical ? VCROSS : HCROSS, Integer.parseUnsignedInt(filler, 16), Shots::sky);
        int colour = Integer.parseUnsignedInt(margin, 16);
        BufferedImage clean = Shots.inside(
                cross.getWidth() + sides[0] + sides[2],
                cross.getHeight() + sides[1] + sides[3],
                cross,
                sides[0],
                sides[1],
                (x, y) -> colour);
        Random random = new Random(1);
        BufferedImage page = Skies.picture(
                clean.getWidth(),
                clean.getHeight(),
                (x, y) ->
                        clean.getRGB(x, y) + (clean.getRGB(x, y) == colour ? 0x010101 * random.nextInt(noise + 1) : 0));
        Path file = folder.resolve("page." + format);
        Run.tool("convert", Skies.write(page, folder.resolve("clean.png")), "-quality", "75", file);
        assertFindsCross(open(file), page, sides[0], sides[1], cross);
    }

    @Test
    void aBottomOfTheMarginsColourIsInferred() {
        BufferedImage cross = packed(HCROSS, Shots.BLACK, to -> to[1] < 0 ? Shots.BLACK : Shots.sky(to));
        BufferedImage page = Shots.inside(256, 256, cross, 20, 30, (x, y) -> Shots.BLACK);
        assertFindsCross(open(page, "page.png"), page, 20, 30, cross);
        assertThat(from(open(cross, "bare.png"))).isEqualTo("hcross");
    }

    private static void assertFindsCross(FoundSky sky, BufferedImage page, int left, int top, BufferedImage cross) {
        assertThat(sky.layout()).isEqualTo(cross.getWidth() > cross.getHeight() ? "hcross" : "vcross");
        // In a JPEG, a vivid margin bleeds into the faces.
        assertThat(sky.warnings())
                .allMatch(warning -> warning.contains("thin line")
                        && FileNames.extension(sky.source().files().get(0)).equals("jpg"));
        Region region = sky.images().faces().get(Face.PZ).region();
        assertThat(DoubleStream.of(
                                region.left() * page.getWidth(),
                                region.top() * page.getHeight(),
                                region.width() * page.getWidth(),
                                region.height() * page.getHeight())
                        .mapToInt(pixels -> (int) Math.round(pixels)))
                .containsExactly(left, top, cross.getWidth(), cross.getHeight());
    }
}
