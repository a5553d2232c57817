package dev.skywright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.testing.Floats;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenderCommandTest {
    @TempDir
    Path folder;

    private BufferedImage render(Path input, int width, int height, double yaw, double pitch, double fov) {
        Path shot = folder.resolve("shot.png");
        Run.ok(
                "render",
                input,
                "-o",
                shot,
                "--size",
                width + "x" + height,
                "--yaw",
                yaw,
                "--pitch",
                pitch,
                "--fov",
                fov);
        return Skies.read(shot);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aDirectionSkyIsRightAtAnyYawPitchAndAspect(boolean panorama) {
        Path sky = panorama
                ? Skies.directionPanorama(folder.resolve("sky.png"), 512)
                : Skies.directionFaces(folder.resolve("sky"), 128);
        Random random = new Random(1);
        for (int view = 0; view < 14; view++) {
            int width = 40 + random.nextInt(300);
            int height = 60 + random.nextInt(200);
            double yaw = random.nextDouble(-360, 360);
            double pitch = view < 2 ? 180 * view - 90 : random.nextDouble(-90, 90);
            double fov = random.nextDouble(10, 130);
            int error = Skies.worstError(
                    render(sky, width, height, yaw, pitch, fov),
                    (x, y) -> Skies.colour(Skies.viewDirection(x, y, width, height, yaw, pitch, fov)));
            assertThat(error)
                    .as("%sx%s yaw %s pitch %s fov %s", width, height, yaw, pitch, fov)
                    .isLessThanOrEqualTo(3);
        }
    }

    @ParameterizedTest
    @CsvSource({"pz, 0, 0", "px, 90, 0", "nz, 180, 0", "nx, -90, 0", "py, 0, 90", "ny, 0, -90"})
    void aFaceSeenSquarelyKeepsItsValues(String face, int yaw, int pitch) {
        Path sky = Skies.noiseFaces(folder.resolve("sky"), 64, false);
        assertThat(Skies.worstError(
                        render(sky, 64, 64, yaw, pitch, 90), Skies.read(sky.resolve(face + ".png"))::getRGB))
                .isZero();
    }

    @Test
    void mipsAreMadeInLinearLight() {
        Path sky = folder.resolve("sky");
        Skies.FACES.forEach(face -> Skies.write(
                Skies.picture(256, 256, (x, y) -> Skies.grey((x + y) % 2 * 255)), sky.resolve(face + ".png")));
        assertThat(Skies.worstError(render(sky, 40, 40, 30, 20, 90), (x, y) -> Skies.grey(188)))
                .isLessThanOrEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"none, 0", "none, -17", "aces, 0", "agx, 1.5", "neutral, -1"})
    void theViewportShowsWhatIsExported(String curve, double exposure) throws IOException {
        Skies.FACES.forEach(face -> Floats.writeHdr(folder.resolve(face + ".hdr"), 32, 32, (x, y) ->
                new double[] {Math.pow(2, x - 12), Math.pow(2, y / 2.0 - 9), 0.05 * x}));
        Path scene = folder.resolve("scene.json");
        Run.ok("import", folder, "-o", scene);
        Files.writeString(
                scene,
                Files.readString(scene)
                        .replace("\"exposure\": 0", "\"exposure\": " + exposure)
                        .replace("\"none\"", '"' + curve + '"'));
        Run.ok("export", scene, "--format", "png", "-o", folder.resolve("out"));
        BufferedImage exported = Skies.read(folder.resolve("out/pz.png"));
        BufferedImage shown = render(scene, 32, 32, 0, 0, 90);
        // The last columns lie beyond half floats, which the viewport clips long after the curves have reached white.
        assertThat(Skies.worstError(shown.getSubimage(1, 1, 26, 30), (x, y) -> exported.getRGB(x + 1, y + 1)))
                .isLessThanOrEqualTo(1);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withNoDisplayRenderWorksAndTheEditorSaysWhatDoes() {
        Path sky = Skies.directionFaces(folder.resolve("sky"), 16);
        Run.process(Map.of("DISPLAY", ""), Run.command("render", sky, "-o", folder.resolve("shot.png")))
                .succeeded();
        assertThat(Skies.read(folder.resolve("shot.png")).getWidth()).isEqualTo(1280);
        Run.process(Map.of("DISPLAY", ""), Run.command()).failedWith("needs a display", "render", "export");
    }

    @Test
    void withNoOpenGlOnlyRenderFails() {
        Path sky = Skies.directionFaces(folder.resolve("sky"), 16);
        Run.withoutOpenGl("render", sky, "-o", folder.resolve("shot.png")).failedWith("OpenGL 3.3", "driver");
        Run.withoutOpenGl("export", sky, "-o", folder.resolve("out")).succeeded();
    }

    @Test
    @Tag("window")
    void withoutEglTheContextComesFromGlfw() {
        Run doctor = Run.process(Map.of("__EGL_VENDOR_LIBRARY_FILENAMES", "/nowhere"), Run.command("doctor"))
                .succeeded();
        assertThat(doctor.out()).contains("through GLFW");
    }
}
