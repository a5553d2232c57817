package dev.skywright.importer.reading;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Layer;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingsTest {
    private static final int WIDTH = 192;
    private static final Predicate<double[]> EVERYWHERE = to -> true;
    private static final UnaryOperator<double[]> AHEAD = to -> to;
    private static final UnaryOperator<double[]> BEHIND = to -> new double[] {-to[0], to[1], -to[2]};
    private static final UnaryOperator<double[]> UPWARD = to -> new double[] {to[0], to[2], -to[1]};

    @TempDir
    Path folder;

    private BufferedImage exported;

    private Path write(BufferedImage picture, String name) {
        return Skies.write(picture, folder.resolve(name));
    }

    /** Exports a panorama, and returns the warnings. */
    private String export(Path input, Object... flags) {
        Run run = Run.ok(Stream.concat(Stream.of("export", input, "--layout", "equirect", "--size", WIDTH / 4, "-o", folder.resolve("out")), Stream.of(flags)).toArray());
        exported = Skies.read(folder.resolve("out/sky.png"));
        return run.err();
    }

    private static double[] directionOf(int pixel) {
        return Shots.bearing(360 * ((pixel % WIDTH + 0.5) / WIDTH - 0.5), 180 * (0.5 - (pixel / WIDTH + 0.5) / (WIDTH / 2)));
    }

    private IntStream pixelsWhere(Predicate<double[]> where) {
        return IntStream.range(0, WIDTH * WIDTH / 2).filter(pixel -> where.test(directionOf(pixel)));
    }

    private int at(int pixel) {
        return exported.getRGB(pixel % WIDTH, pixel / WIDTH);
    }

    private double meanError(Predicate<double[]> where) {
        return pixelsWhere(where).map(pixel -> Skies.difference(at(pixel), Shots.sky(directionOf(pixel)))).average().orElseThrow();
    }

    private void assertRight(Predicate<double[]> where) {
        assertThat(meanError(where)).as("the mean of each pixel's worst channel").isLessThan(2);
    }

    /** {@code shown} takes a direction to the one whose colour it should have. */
private void assertRight(Predicate<double[]> where, UnaryOperator<double[]> shown) {
    assertThat(pixelsWhere(where).map(pixel -> Skies.difference(at(pixel), Shots.sky(shown.apply(directionOf(pixel))))).average().orElseThrow()).isLessThan(2);
}

private static Predicate<double[]> inBox(double left, double right, double bottom, double top) {
        return to -> {
            double azimuth = Math.toDegrees(Math.atan2(to[0], to[2]));
            double elevation = Math.toDegrees(Math.asin(to[1]));
            return azimuth > left && azimuth < right && elevation > bottom && elevation < top;
        };
    }

    private Path crop() throws IOException {
        // Tagged at ten times the size that it has now.
        return Shots.tagged(Shots.of(150, 70, (u, v) -> Shots.sky(Shots.bearing(30 + 75 * u, 15 + 35 * v))), folder.resolve("crop.jpg"),
                "ProjectionType", "equirectangular", "FullPanoWidthPixels", 3600, "FullPanoHeightPixels", 1800,
                "CroppedAreaLeftPixels", 1350, "CroppedAreaTopPixels", 400, "CroppedAreaImageWidthPixels", 1500, "CroppedAreaImageHeightPixels", 700);
    }

    @Test
    void aResizedCropLiesWhereItsTagsSayAndTheRestIsASmoothFill() throws IOException {
        assertThat(export(crop())).contains("150 degrees across, from -20 to 50", "smooth fill");
        assertRight(inBox(-43, 103, -18, 48));
        Predicate<double[]> outside = inBox(-55, 115, -30, 60).negate();
        assertThat(pixelsWhere(outside).map(pixel -> Skies.difference(at(pixel), Shots.BLACK)).min().orElseThrow()).isGreaterThan(80);
        assertThat(pixelsWhere(outside).map(pixel -> at(pixel) >>> 24).min().orElseThrow()).isEqualTo(255);
        assertThat(pixelsWhere(outside).filter(pixel -> pixel % WIDTH > 0).map(pixel -> Skies.difference(at(pixel), at(pixel - 1))).max().orElseThrow()).isLessThan(8);
    }

    @Test
    void whatACropLacksShowsTheLayerBehindOrNothing() throws IOException {
        Predicate<double[]> outside = inBox(-50, 110, -25, 55).negate();
        export(crop(), "--no-fill");
        assertThat(pixelsWhere(outside).map(pixel -> at(pixel) >>> 24).max().orElseThrow()).isZero();

        Path file = folder.resolve("scene.json");
        Run.ok("import", crop(), "-o", file);
        Scene scene = SceneFile.read(file, warning -> {});
        Layer red = Layer.of(new Gradient(List.of(Gradient.Stop.of(0, 0xFF0000)), 1));
        SceneFile.write(scene.withSky(scene.sky().withLayers(List.of(red, scene.sky().layers().get(0)))), file);
        Run.ok("export", file, "--size", 16, "-o", folder.resolve("faces"));
        assertThat(Skies.worstError(Skies.read(folder.resolve("faces/nz.png")).getSubimage(4, 0, 12, 16), (x, y) -> 0xFFFF0000)).isZero();
    }

    @Test
    void aTiltedCameraIsLevelledUnlessTheUserSaysNo() throws IOException {
        // The spec: pitch raises the middle, and as roll increases the horizon turns counterclockwise in the picture.
        double pitch = Math.toRadians(20);
        double roll = Math.toRadians(12);
        double[] ahead = {0, Math.sin(pitch), Math.cos(pitch)};
        double[] levelUp = {0, Math.cos(pitch), -Math.sin(pitch)};
        Path file = Shots.tagged(Shots.of(256, 128, (u, v) -> {
            double[] own = Shots.bearing(180 * u, 90 * v);
            double alongHorizon = own[0] * Math.cos(roll) + own[1] * Math.sin(roll);
            double up = own[1] * Math.cos(roll) - own[0] * Math.sin(roll);
            return Shots.sky(new double[] {alongHorizon, up * levelUp[1] + own[2] * ahead[1], up * levelUp[2] + own[2] * ahead[2]});
        }), folder.resolve("tilted.jpg"), "ProjectionType", "equirectangular", "PosePitchDegrees", 20, "PoseRollDegrees", 12);
        assertThat(export(file)).isEmpty();
        assertRight(EVERYWHERE);
        export(file, "--no-level");
        assertThat(meanError(EVERYWHERE)).isGreaterThan(15);
    }

    @Test
    void aCylinderIsReadByItsTagsOrByItsCoverage() throws IOException {
        double radius = 600 / (2 * Math.PI);
        BufferedImage picture = Shots.of(300, 100, (u, v) -> Shots.sky(Shots.bearing(90 * u, Math.toDegrees(Math.atan((20 + 50 * v) / radius)))));
        export(Shots.tagged(picture, folder.resolve("swept.jpg"), "ProjectionType", "cylindrical", "FullPanoWidthPixels", 600, "FullPanoHeightPixels", 100,
                "CroppedAreaLeftPixels", 150, "CroppedAreaTopPixels", -70, "CroppedAreaImageWidthPixels", 300, "CroppedAreaImageHeightPixels", 100));
        assertRight(inBox(-88, 88, -15, 34));

        Path bare = write(picture, "swept.png");
        assertThat(export(bare)).contains("as a guess", "--from cylindrical", "--from partial", "--coverage");
        assertThat(export(bare, "--from", "cylindrical", "--coverage", "180,36.24,-17.44")).isEmpty();
        assertRight(inBox(-88, 88, -15, 34));
    }

    @ParameterizedTest
    @CsvSource({"320, 180", "300, 120", "240, 160"})
    void aPanoramaOfAnotherShapeIsStretchedWithAWarning(int width, int height) {
        assertThat(export(write(Shots.equirect(width, height, 0), "odd.png"))).contains("not 2:1", "--from partial");
        assertRight(EVERYWHERE);
    }

    @Test
    void ofAStereoPairTheFirstEyeIsUsed() {
        for (BufferedImage pair : List.of(
                Shots.above(Shots.equirect(256, 128, 0), Shots.equirect(256, 128, 2.5)),
                Shots.above(Shots.equirect(320, 90, 0), Shots.equirect(320, 90, 2.5)),
                Shots.beside(Shots.equirect(256, 128, 0), Shots.equirect(256, 128, 2.5)),
                Shots.beside(Shots.strip(64), Shots.strip(64)))) {
            assertThat(export(write(pair, "pair.png"))).contains("stereo pair");
            assertRight(EVERYWHERE);
        }
        BufferedImage half = Shots.of(128, 128, (u, v) -> Shots.sky(Shots.bearing(90 * u, 90 * v)));
        for (BufferedImage eye : List.of(half, Shots.fisheye(192, 180, AHEAD))) {
            export(write(Shots.beside(eye, eye), "pair.png"));
            assertRight(to -> to[2] > 0.1);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {184, 197, 212})
    void twoFisheyesAreJoinedAtTheAngleThatTheyShow(double angle) {
        Path file = write(Shots.beside(Shots.fisheye(256, angle, AHEAD), Shots.fisheye(256, angle, BEHIND)), "camera.png");
        assertThat(export(file)).isEmpty();
        assertRight(EVERYWHERE);
        assertRight(to -> Math.abs(to[2]) < 0.1);
    }

    @Test
    void fisheyesOfDifferentExposureHaveNoStepAtTheirJoin() {
        BufferedImage back = Shots.fisheye(256, 196, BEHIND);
        BufferedImage darker = Skies.picture(256, 256, (x, y) -> back.getRGB(x, y) == Shots.BLACK ? Shots.BLACK : back.getRGB(x, y) - 0x141414);
        export(write(Shots.beside(Shots.fisheye(256, 196, AHEAD), darker), "camera.png"));
        IntUnaryOperator offset = pixel -> (at(pixel) & 0xFF) - (Shots.sky(directionOf(pixel)) & 0xFF);
        assertThat(pixelsWhere(inBox(70, 110, -20, 20)).map(pixel -> Math.abs(offset.applyAsInt(pixel) - offset.applyAsInt(pixel - 1))).max().orElseThrow()).isLessThan(12);
    }

    @Test
    void aFrameWithItsLensesOnTheirSidesIsSetUpright() {
        UnaryOperator<double[]> topIsLeft = to -> new double[] {to[1], -to[0], to[2]};
        BufferedImage both = Shots.beside(Shots.fisheye(256, 194, topIsLeft), Shots.fisheye(256, 194, to -> topIsLeft.apply(BEHIND.apply(to))));
        export(write(Shots.inside(512, 288, both, 0, 0, (x, y) -> Shots.BLACK), "frame.png"));
        assertRight(EVERYWHERE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"384:256", "448:252", "512:256"})
    void anEquiAngularCubeIsReadAtAnyAspect(String size) {
        Path frame = folder.resolve("frame.png");
        Run.tool("ffmpeg", "-v", "error", "-i", write(Shots.equirect(1024, 512, 0), "whole.png"), "-vf", "v360=e:eac:w=" + size.replace(":", ":h="), frame);
        assertThat(export(frame)).isEmpty();
        assertRight(EVERYWHERE);
    }

    @Test
    void aStripPaddedToAPowerOfTwoIsCutWhereItsFacesEnd() {
        for (BufferedImage padded : List.of(
                Shots.inside(512, 64, Shots.strip(64), 0, 0, (x, y) -> Shots.BLACK),
                Shots.inside(512, 128, Shots.strip(70), 0, 0, (x, y) -> 0),
                Shots.inside(1024, 64, Shots.beside(Shots.strip(64), Shots.strip(64)), 0, 0, (x, y) -> Shots.BLACK))) {
            export(write(padded, "padded.png"));
            assertRight(EVERYWHERE);
        }
    }

    static Stream<Arguments> roundPictures() {
        return Stream.of(
                Arguments.of("mirror-ball", Shots.ball(300, (u, v) -> Shots.BLACK), (Predicate<double[]>) to -> to[2] > -0.6),
                Arguments.of("angular-map", Shots.fisheye(300, 360, AHEAD), (Predicate<double[]>) to -> to[2] > -0.95),
                Arguments.of("dome-master", Shots.fisheye(300, 180, UPWARD), (Predicate<double[]>) to -> to[1] > 0.05));
    }

    @ParameterizedTest
    @MethodSource("roundPictures")
    void aRoundPictureGetsAWarningThatNamesAllThreeUnlessItsNameDecides(String kind, BufferedImage picture, Predicate<double[]> held) {
        assertThat(export(write(picture, "round.png"))).contains("--from mirror-ball", "--from angular-map", "--from dome-master");
        assertThat(export(write(picture, "hall_" + kind + ".png"))).doesNotContain("--from");
        assertRight(held);

        // Off centre, in a white frame, with a line of writing below.
        BufferedImage page = Shots.inside(380, 360, picture, 50, 14, (x, y) -> {
            boolean frame = x < 4 || y < 4 || x >= 376 || y >= 356;
            return frame || (y > 330 && y < 342 && x > 30 && x % 7 < 4) ? -1 : Shots.BLACK;
        });
        assertThat(export(write(page, "page.png"))).contains("--from mirror-ball", "--from angular-map", "--from dome-master");
        export(folder.resolve("page.png"), "--from", kind);
        assertRight(held);
    }

    @Test
    void aLoneFaceIsRefusedWithWaysToReadItAndEachWorks() {
        Path face = write(Skies.face("pz", 64, Shots::sky), "view.png");
        Run.of("export", face, "-o", folder.resolve("out")).failedWith("view.png", "--from placed", "--from partial");
        // Both hold the face's 90 degrees in 60.
export(face, "--from", "partial");
assertRight(inBox(-1, 1, -1, 1), to -> new double[] {2 * to[0], 2 * to[1], to[2]});
export(face, "--from", "placed");
assertRight(inBox(-25, 25, -25, 25), to -> new double[] {Math.sqrt(3) * to[0], Math.sqrt(3) * to[1], to[2]});
    }

    @Test
    void anOrdinaryPhotoIsNotCutIntoACross() {
        Path photo = write(Shots.of(240, 180, (u, v) -> Shots.sky(new double[] {u, 0.75 * v, 1.4})), "photo.png");
        assertThat(export(photo)).contains("as a guess");
        assertThat(Run.ok("inspect", photo).out()).contains("Layout:    partial");
    }

    @Test
    void everyReadingThatInspectListsCanBeAskedFor() throws IOException {
        Path whole = write(Shots.equirect(128, 64, 0), "whole.png");
        for (Path input : List.of(whole, crop(), write(Shots.strip(32), "strip.png"), write(Shots.fisheye(64, 360, AHEAD), "round.png"), Skies.directionFaces(folder.resolve("faces"), 8))) {
            JsonNode readings = new ObjectMapper().readTree(Run.ok("inspect", input, "--json").out()).get("readings");
            assertThat(readings).isNotEmpty();
            for (JsonNode reading : readings) {
                JsonNode asked = new ObjectMapper().readTree(Run.ok("inspect", input, "--json", "--from", reading.get("from").asText()).out());
                assertThat(asked.at("/readings/0/label")).isEqualTo(reading.get("label"));
            }
        }
    }

    @Test
    void aSeamAtTheBackIsReportedAndHealed() {
        BufferedImage good = Shots.equirect(WIDTH, WIDTH / 2, 0);
        Path file = write(Skies.picture(WIDTH, WIDTH / 2, (x, y) -> good.getRGB(x, y) - 0x010101 * (20 * x / WIDTH)), "seam.png");
        assertThat(export(file)).contains("do not meet", "--heal");
        assertThat(export(file, "--heal")).isEmpty();
        assertThat(IntStream.range(0, WIDTH / 2).map(y -> Skies.difference(exported.getRGB(0, y), exported.getRGB(WIDTH - 1, y))).max().orElseThrow()).isLessThanOrEqualTo(1);
        assertThat(exported.getRGB(WIDTH / 2, 30)).isEqualTo(Skies.read(file).getRGB(WIDTH / 2, 30));
    }

    @Test
    void pinchedPolesAreReportedAndSmoothed() {
        Path file = write(Shots.of(WIDTH, WIDTH / 2, (u, v) -> Shots.sky(Shots.bearing(180 * u, 40 * v))), "band.png");
        assertThat(export(file)).contains("pinched");
        export(file, "--heal");
        for (int y : new int[] {0, WIDTH / 2 - 1}) {
            assertThat(IntStream.range(0, WIDTH).map(x -> Skies.difference(exported.getRGB(x, y), exported.getRGB(0, y))).max().orElseThrow()).isLessThanOrEqualTo(2);
        }
        assertThat(export(write(Shots.equirect(WIDTH, WIDTH / 2, 0), "good.png"))).isEmpty();
    }

    @Test
    void aVersion1SceneKeepsItsReadingAndItsUnhealedPanorama() throws IOException {
        BufferedImage stored = Skies.picture(WIDTH, WIDTH / 2, (x, y) -> Skies.grey(x));
        write(stored, "ramp.png");
        export(Files.writeString(folder.resolve("old.json"), """
                {"format": "skywright-scene", "version": 1,
                 "sky": {"layers": [{"source": {"type": "image", "heal": 0.2, "panorama": {"file": "ramp.png"}}}]}}"""));
        assertThat(Skies.worstError(exported, stored::getRGB)).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', value = {"--coverage;400,10,-10", "--coverage;90,-10,10", "--coverage;wide", "--coverage;NaN,1,0", "--lens-angle;20", "--range;0", "--alpha;rgbx", "--from;hstrip:99"})
    void aSettingOutOfRangeIsWrongUsage(String flag, String value) {
        Run run = Run.of("inspect", "any.png", flag, value);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(flag);
    }
}
