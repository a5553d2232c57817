package dev.skywright.importer.reading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.scene.Scene;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Layer;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhotosTest extends ExportedSkyTest {
    @Test
    void aResizedCropLiesWhereItsTagsSayAndTheRestIsASmoothFill() throws IOException {
        assertThat(export(crop())).contains("150 degrees across, from -20 to 50", "smooth fill");
        assertRight(inBox(-43, 103, -18, 48));
        Predicate<double[]> outside = inBox(-55, 115, -30, 60).negate();
        assertThat(pixelsWhere(outside)
                        .map(pixel -> Skies.difference(at(pixel), Shots.BLACK))
                        .min()
                        .orElseThrow())
                .isGreaterThan(80);
        assertThat(pixelsWhere(outside).map(pixel -> at(pixel) >>> 24).min().orElseThrow())
                .isEqualTo(255);
        assertThat(pixelsWhere(outside)
                        .filter(pixel -> pixel % WIDTH > 0)
                        .map(pixel -> Skies.difference(at(pixel), at(pixel - 1)))
                        .max()
                        .orElseThrow())
                .isLessThan(8);
    }

    @Test
    void whatACropLacksShowsTheLayerBehindOrNothing() throws IOException {
        Predicate<double[]> outside = inBox(-50, 110, -25, 55).negate();
        export(crop(), "--no-fill");
        assertThat(pixelsWhere(outside).map(pixel -> at(pixel) >>> 24).max().orElseThrow())
                .isZero();

        Path file = folder.resolve("scene.json");
        Run.ok("import", crop(), "-o", file);
        Scene scene = SceneFile.read(file, warning -> {});
        Layer red = Layer.of(new Gradient(List.of(Gradient.Stop.of(0, 0xFF0000)), 1));
        SceneFile.write(
                scene.withSky(
                        scene.sky().withLayers(List.of(red, scene.sky().layers().get(0)))),
                file);
        Run.ok("export", file, "--size", 16, "-o", folder.resolve("faces"));
        assertThat(Skies.worstError(
                        Skies.read(folder.resolve("faces/nz.png")).getSubimage(4, 0, 12, 16), (x, y) -> 0xFFFF0000))
                .isZero();
    }

    @Test
    void aTiltedCameraIsLevelledUnlessTheUserSaysNo() throws IOException {
        // The spec: pitch raises the middle, and as roll increases the horizon turns counterclockwise in the picture.
        double pitch = Math.toRadians(20);
        double roll = Math.toRadians(12);
        double[] ahead = {0, Math.sin(pitch), Math.cos(pitch)};
        double[] levelUp = {0, Math.cos(pitch), -Math.sin(pitch)};
        Path file = Shots.tagged(
                Shots.of(256, 128, (u, v) -> {
                    double[] own = Shots.bearing(180 * u, 90 * v);
                    double alongHorizon = own[0] * Math.cos(roll) + own[1] * Math.sin(roll);
                    double up = own[1] * Math.cos(roll) - own[0] * Math.sin(roll);
                    return Shots.sky(new double[] {
                        alongHorizon, up * levelUp[1] + own[2] * ahead[1], up * levelUp[2] + own[2] * ahead[2]
                    });
                }),
                folder.resolve("tilted.jpg"),
                "ProjectionType",
                "equirectangular",
                "PosePitchDegrees",
                20,
                "PoseRollDegrees",
                12);
        assertThat(export(file)).isEmpty();
        assertRight(EVERYWHERE);
        export(file, "--no-level");
        assertThat(meanError(EVERYWHERE)).isGreaterThan(15);
    }

    @Test
    void aCylinderIsReadByItsTagsOrByItsCoverage() throws IOException {
        double radius = 600 / (2 * Math.PI);
        BufferedImage picture = Shots.of(
                300,
                100,
                (u, v) -> Shots.sky(Shots.bearing(90 * u, Math.toDegrees(Math.atan((20 + 50 * v) / radius)))));
        export(Shots.tagged(
                picture,
                folder.resolve("swept.jpg"),
                "ProjectionType",
                "cylindrical",
                "FullPanoWidthPixels",
                600,
                "FullPanoHeightPixels",
                100,
                "CroppedAreaLeftPixels",
                150,
                "CroppedAreaTopPixels",
                -70,
                "CroppedAreaImageWidthPixels",
                300,
                "CroppedAreaImageHeightPixels",
                100));
        assertRight(inBox(-88, 88, -15, 34));

        Path bare = write(picture, "swept.png");
        assertThat(export(bare)).contains("as a guess", "--from cylindrical", "--from partial", "--coverage");
        assertThat(export(bare, "--from", "cylindrical", "--coverage", "180,36.24,-17.44"))
                .isEmpty();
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
        Path file =
                write(Shots.beside(Shots.fisheye(256, angle, AHEAD), Shots.fisheye(256, angle, BEHIND)), "camera.png");
        assertThat(export(file)).isEmpty();
        assertRight(EVERYWHERE);
        assertRight(to -> Math.abs(to[2]) < 0.1);
    }

    @Test
    void fisheyesOfDifferentExposureHaveNoStepAtTheirJoin() {
        BufferedImage back = Shots.fisheye(256, 196, BEHIND);
        BufferedImage darker = Skies.picture(
                256, 256, (x, y) -> back.getRGB(x, y) == Shots.BLACK ? Shots.BLACK : back.getRGB(x, y) - 0x141414);
        export(write(Shots.beside(Shots.fisheye(256, 196, AHEAD), darker), "camera.png"));
        IntUnaryOperator offset = pixel -> (at(pixel) & 0xFF) - (Shots.sky(directionOf(pixel)) & 0xFF);
        assertThat(pixelsWhere(inBox(70, 110, -20, 20))
                        .map(pixel -> Math.abs(offset.applyAsInt(pixel) - offset.applyAsInt(pixel - 1)))
                        .max()
                        .orElseThrow())
                .isLessThan(12);
    }

    @Test
    void aFrameWithItsLensesOnTheirSidesIsSetUpright() {
        UnaryOperator<double[]> topIsLeft = to -> new double[] {to[1], -to[0], to[2]};
        BufferedImage both = Shots.beside(
                Shots.fisheye(256, 194, topIsLeft), Shots.fisheye(256, 194, to -> topIsLeft.apply(BEHIND.apply(to))));
        export(write(Shots.inside(512, 288, both, 0, 0, (x, y) -> Shots.BLACK), "frame.png"));
        assertRight(EVERYWHERE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"384:256", "448:252", "512:256"})
    void anEquiAngularCubeIsReadAtAnyAspect(String size) {
        Path frame = folder.resolve("frame.png");
        Run.tool(
                "ffmpeg",
                "-v",
                "error",
                "-i",
                write(Shots.equirect(1024, 512, 0), "whole.png"),
                "-vf",
                "v360=e:eac:w=" + size.replace(":", ":h="),
                frame);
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
}
