package dev.skywright.editor.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.editor.faces.FaceEdits;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.Camera;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** Repairs with the mouse and keys. */
class RepairingWindowTest extends WindowTest {
    private static final int SKY = 0xB0C8F0;
    private static final int GROUND = 0x406030;
    private static final int RED = 0xFF0000;

    /** Sky above ground, with a red spot 30 degrees down, which the camera looks at. */
    private void openLandscape(Scene stage) {
        Path file = Skies.write(
                Skies.picture(
                        360,
                        180,
                        (x, y) -> 0xFF000000 | (Math.hypot(x - 179.5, y - 119.5) < 2.5 ? RED : y < 90 ? SKY : GROUND)),
                folder.resolve("landscape.png"));
        interact(() -> models.workspace.open(
                stage.withSky(Sky.of(ImageSource.of(Panorama.of(file, PanoramaKind.EQUIRECT))))
                        .withCamera(Camera.DEFAULT.withPitch(-30)),
                null));
        settle();
    }

    private void assertShows(double across, double down, int rgb) {
        BufferedImage picture = viewportPicture();
        int seen = picture.getRGB((int) (across * picture.getWidth()), (int) (down * picture.getHeight()));
        for (int shift = 0; shift < 24; shift += 8) {
            assertThat((seen >> shift) & 255)
                    .as("%06X for %06X", seen, rgb)
                    .isCloseTo((rgb >> shift) & 255, within(12));
        }
    }

    @Test
    void aSpotIsClonedRemovedComparedAndUndone() {
        openLandscape(Scene.starter());
        Camera camera = document().scene().camera();
        clickOn("#repair-tools #brush-clone");
        press(KeyCode.CONTROL).clickOn(inViewport(0.5, 0.5)).release(KeyCode.CONTROL);
        clickOn(inViewport(0.7, 0.7));
        assertShows(0.7, 0.7, RED);

        push(KeyCode.J).push(KeyCode.CLOSE_BRACKET).push(KeyCode.CLOSE_BRACKET);
        assertThat(models.brush.sizeProperty().get()).isEqualTo(12.5);
        moveTo(inViewport(0.45, 0.5)).press(MouseButton.PRIMARY).moveTo(inViewport(0.55, 0.5));
        assertThat(onUi(() -> models.brush.marksProperty().get().trail())).hasSizeGreaterThan(1);
        release(MouseButton.PRIMARY);
        assertShows(0.5, 0.5, GROUND);
        assertThat(document().scene().camera()).isEqualTo(camera);

        press(KeyCode.BACK_SLASH);
        assertShows(0.5, 0.5, RED);
        assertShows(0.7, 0.7, GROUND);
        release(KeyCode.BACK_SLASH);
        assertShows(0.5, 0.5, GROUND);
        push(KeyCode.CONTROL, KeyCode.Z);
        assertShows(0.5, 0.5, RED);
        assertShows(0.7, 0.7, RED);

        press(MouseButton.SECONDARY).moveBy(60, 0).release(MouseButton.SECONDARY);
        assertThat(document().scene().camera().yaw()).isGreaterThan(1);
        push(KeyCode.ESCAPE);
        settle();
        assertThat(loop.shownProperty().get().orElseThrow().frame().scene().objects())
                .hasSize(3);
    }

    @Test
    void theViewFollowsEachSaveInAnotherProgram() throws IOException {
        openLandscape(Scene.DEFAULT);
        clickOn("#repair-tools #edit-view");
        await("the offer to open it", () -> models.notices.has("edited-view"));
        assertShows(0.5, 0.5, RED);
        Path file = document().scene().sky().layers().get(1).source().files().get(0);
        BufferedImage view = ImageIO.read(file.toFile());
        Object before = onUi(() -> models.preview.bakedProperty().get());
        Skies.write(
                Skies.picture(
                        view.getWidth(),
                        view.getHeight(),
                        (x, y) -> x > 0.6 * view.getWidth() ? 0xFF0000FF : view.getRGB(x, y)),
                file);
        await("the reload", () -> !models.preview.bakedProperty().get().equals(before));
        assertShows(0.8, 0.5, 0x0000FF);
        assertShows(0.5, 0.5, RED);
    }

    private boolean warns(String words) {
        settle();
        return onUi(() -> lookup("#notices .notice-warning .label").queryAllAs(Label.class).stream()
                .anyMatch(label -> label.getText().contains(words)));
    }

    @Test
    void anImportsWarningsGoWhenCuredAndReturnWithUndo() {
        List<Path> five = Stream.of("px", "nx", "py", "pz", "nz")
                .map(name -> Skies.write(
                        Skies.picture(32, 32, (x, y) -> 0xFF000000 | (x == 0 ? 0 : SKY)),
                        folder.resolve(name + ".png")))
                .toList();
        interact(() -> models.importing.take(five, null));
        assertThat(List.of(warns("thin line"), warns("No image for"))).containsExactly(true, true);
        clickOn("Fill");
        assertThat(List.of(warns("thin line"), warns("No image for"), warns("has no")))
                .containsExactly(true, false, false);
        interact(() -> new FaceEdits(document()).toggleHeal());
        assertThat(warns("Imported")).isFalse();
        push(KeyCode.CONTROL, KeyCode.Z);
        assertThat(List.of(warns("thin line"), warns("No image for"))).containsExactly(true, false);
        push(KeyCode.CONTROL, KeyCode.Z);
        assertThat(List.of(warns("thin line"), warns("No image for"), warns("has no")))
                .containsExactly(true, true, true);
    }
}
