package dev.skywright.importer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutsTest {
    private static final int CELL = 64;

    @TempDir
    Path folder;

    private String warnings = "";

    private int errorOf(Path input, Object... flags) {
        Object[] arguments = Stream.concat(Stream.of("export", input, "-o", out()), Arrays.stream(flags))
                .toArray();
        warnings = Run.ok(arguments).err();
        return Skies.worstFaceError(out(), Skies::colour);
    }

    private Path out() {
        return folder.resolve("out");
    }

    /** A cell is a face and its clockwise quarter turns, as in "py1"; a dot is filler. */
    private Path packed(String cells, int extraPixels, boolean paintCorners) {
        String[] rows = cells.split(" / ");
        int width = rows[0].split(" ").length * CELL;
        return Skies.write(
                Skies.picture(width + extraPixels, rows.length * CELL, (wide, y) -> {
                    int x = wide * width / (width + extraPixels);
                    String cell = rows[y / CELL].split(" ")[x / CELL];
                    return cell.equals(".")
                            ? 0xFF000000 | (paintCorners ? x + 256 * y : 0)
                            : Skies.turnedTexel(cell, x % CELL, y % CELL, CELL);
                }),
                folder.resolve("sky.png"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "py . . . / pz px nz nx / ny . . .",
                ". . py . / nz nx pz px / . . ny .",
                ". . . py / px nz nx pz / . . . ny",
                ". py . . / nx pz px nz / . . ny3 .",
                ". py . / nx pz px / . ny . / . nz2 .",
                ". py . / nx pz px / . ny . / . nz .",
                "pz px nz nx py ny",
                "px / nx / py / ny / nz / pz",
                "ny py nz / nx pz px",
                "nx nz px / ny py pz",
                "px nx py / ny pz nz"
            })
    void theSeamsDecideAmongReadingsOfAShape(String cells) {
        assertThat(errorOf(packed(cells, 0, false))).isZero();
        assertThat(errorOf(packed(cells, 0, true))).isZero();
        assertThat(warnings).isEmpty();
    }

    @Test
    void aCrossMayBeAFewPixelsOff() {
        assertThat(errorOf(packed(". py . . / nx pz px nz / . ny . .", 3, false)))
                .as("within a texel")
                .isLessThanOrEqualTo(4);
    }

    @Test
    void aStripInAnUnknownOrderIsSolvedWithAWarning() {
        errorOf(packed("py nx nz ny pz px", 0, false));
        assertThat(warnings).contains("solved from their edges").doesNotContain("bad seam");
    }

    @Test
    void fromOverridesDetection() {
        assertThat(errorOf(packed("ny py nz / nx pz px", 0, false), "--from", "3x2"))
                .isGreaterThan(100);
        assertThat(warnings).contains("--arrange");
        assertThat(errorOf(folder.resolve("sky.png"), "--from", "optifine")).isZero();
    }

    @Test
    void anOctahedralMapIsRecognisedAndExported() {
        Path map = Skies.write(
                Skies.picture(256, 256, (x, y) -> {
                    double u = (x - 127.5) / 128;
                    double v = (y - 127.5) / 128;
                    double up = 1 - Math.abs(u) - Math.abs(v);
                    double fold = Math.max(0, -up);
                    return Skies.colour(new double[] {u - Math.signum(u) * fold, up, v - Math.signum(v) * fold});
                }),
                folder.resolve("map.png"));
        assertThat(errorOf(map)).isLessThanOrEqualTo(2);
        Run.ok("export", Skies.directionFaces(folder.resolve("faces"), 128), "--layout", "octahedral", "-o", out());
        assertThat(Skies.worstError(out().resolve("sky.png"), map)).isLessThanOrEqualTo(2);
    }

    @Test
    void aMirrorBallIsRecognised() {
        errorOf(Skies.write(
                Skies.picture(512, 512, (x, y) -> {
                    double left = (255.5 - x) / 256;
                    double up = (255.5 - y) / 256;
                    double toward = Math.sqrt(1 - left * left - up * up);
                    return Double.isNaN(toward)
                            ? 0xFF000000
                            : Skies.colour(new double[] {2 * toward * left, 2 * toward * up, 2 * toward * toward - 1});
                }),
                folder.resolve("ball.png")));
        for (String face : new String[] {"pz", "px", "py"}) {
            assertThat(Skies.worstError(
                            Skies.read(out().resolve(face + ".png")), Skies.face(face, 256, Skies::colour)::getRGB))
                    .isLessThanOrEqualTo(2);
        }
    }

    @Test
    void anUpperHalfPanoramaEndsAtTheHorizon() {
        errorOf(Skies.write(
                Skies.picture(512, 128, (x, y) -> Skies.colour(Skies.panoramaDirection(x, y, 512))),
                folder.resolve("half.png")));
        assertThat(Skies.worstError(
                        Skies.read(out().resolve("px.png")).getSubimage(0, 0, 128, 64),
                        Skies.face("px", 128, Skies::colour)::getRGB))
                .isLessThanOrEqualTo(2);
        assertThat(warnings).contains("horizon");
    }

    @Test
    void oneFaceIsNoSky() {
        Run.of("inspect", Skies.directionFaces(folder, 32).resolve("pz.png")).failedWith("32x32", "--from");
    }

    @ParameterizedTest
    @CsvSource({
        "day_ft day_bk day_up day_dn day_rt day_lf, ''", "a_rt a_lf a_up a_dn a_fr a_bk, ''",
                "East West Top Bottom North South, ''",
        "panorama_1 panorama_3 panorama_4 panorama_5 panorama_0 panorama_2, ''", "1 2 3 4 5 6, ''",
                "s000 s001 s002 s003 s004 s005, ''",
        "Left Right Up Down Front Back, Unity", "right left top bottom back front, LearnOpenGL"
    })
    void aNamingFamilyBringsItsConventionAndTheSeamsCheckIt(String names, String rival) {
        for (int face = 0; face < 6; face++) {
            Skies.write(
                    Skies.face(Skies.FACES.get(face), CELL, Skies::colour),
                    folder.resolve("sky/" + names.split(" ")[face] + ".png"));
        }
        assertThat(errorOf(folder.resolve("sky"))).isZero();
        assertThat(warnings).contains(rival).hasLineCount(rival.isEmpty() ? 0 : 1);
    }

    @Test
    void straysAreIgnoredAndTwoSkiesAreListed() throws IOException {
        Path sky = Skies.directionFaces(folder.resolve("pack/day"), CELL);
        Skies.directionPanorama(sky.resolve("preview.png"), 256);
        Files.writeString(sky.resolve("credits.txt"), "me");
        Files.writeString(sky.resolve("broken.png"), "oops");
        Files.writeString(sky.resolve("._px.png"), "a Mac's");
        assertThat(errorOf(folder.resolve("pack"))).isZero();
        Skies.noiseFaces(folder.resolve("pack/night"), 8, false);
        Run.of("inspect", folder.resolve("pack")).failedWith("2 skies", "1 day", "2 night", "--sky");
        assertThat(errorOf(folder.resolve("pack"), "--sky", "day")).isZero();
    }

    @Test
    void oddFacesLoadWithANotice() throws IOException {
        Path sky = Skies.directionFaces(folder.resolve("sky"), 512);
        Skies.write(new BufferedImage(16, 16, BufferedImage.TYPE_INT_RGB), sky.resolve("ny.png"));
        Skies.write(
                Skies.picture(250, 300, (x, y) -> y == 20 && x == 125 ? 0xFF00C000 : 0xFF00FF00),
                sky.resolve("nx.png"));
        Skies.write(Skies.face("px", 512, Skies::colour).getSubimage(0, 0, 512, 256), sky.resolve("px.png"));
        Files.delete(sky.resolve("nz.png"));
        errorOf(sky);
        assertThat(warnings)
                .contains(
                        "Left -X is 250x300",
                        "stretched",
                        "crop or fit",
                        "all become 512 px",
                        "Half-height",
                        "No image for Back");
        assertThat(Skies.read(out().resolve("ny.png")).getWidth()).isEqualTo(512);
        assertThat(Skies.read(out().resolve("nx.png")).getRGB(511, 511)).isEqualTo(0xFF00FF00);
        BufferedImage half = Skies.read(sky.resolve("px.png"));
        assertThat(Skies.worstError(Skies.read(out().resolve("px.png")), (x, y) -> half.getRGB(x, Math.min(y, 255))))
                .isZero();
    }

    @Test
    void anExportDoesNotDependOnWhatCameBefore() throws IOException {
        Path small = Skies.directionPanorama(folder.resolve("small.png"), 64);
        Run.process(Map.of(), Run.command("export", small, "-o", folder.resolve("fresh.zip")))
                .succeeded();
        for (Path sky : new Path[] {small, Skies.directionPanorama(folder.resolve("large.png"), 1024), small}) {
            Run.ok("export", sky, "-o", folder.resolve("used.zip"));
        }
        assertThat(folder.resolve("used.zip")).hasBinaryContent(Files.readAllBytes(folder.resolve("fresh.zip")));
    }
}
