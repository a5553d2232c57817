package dev.skywright.editor.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.PlacedImage;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** Choosing among the readings of a picture, in the real window. */
class ReadAsTest extends WindowTest {
    /** An angular map, whose red grows in proportion to the angle from the front. */
    private Path probe() {
        return Skies.write(
                Skies.picture(256, 256, (x, y) -> {
                    double radius = Math.hypot(x - 127.5, y - 127.5) / 128;
                    return radius > 1 ? 0xFF000000 : 0xFF004080 | ((int) Math.round(250 * radius) << 16);
                }),
                folder.resolve("round.png"));
    }

    private int redAt(double yaw) {
        interact(() -> document().navigate(document().scene().camera().withYaw(yaw)));
        BufferedImage view = viewportPicture();
        return (view.getRGB(view.getWidth() / 2, view.getHeight() / 2) >> 16) & 0xFF;
    }

    private Panorama panorama() {
        return onUi(() -> document().state().activeImages().panorama());
    }

    @Test
    void aCloseCallShowsItsRivalsAndOneClickTakesAnotherWithItsOwnSettings() {
        interact(() -> models.workspace.open(Scene.DEFAULT, null));
        importFrom(probe());
        assertThat(onUi(() -> models.notices.shown().get(0).text()))
                .contains("mirror ball", "angular map", "dome master")
                .doesNotContain("--from");

        clickOn("#read-as-dome-master");
        settle();
        enter("#lens-angle .text-field", "200");
        assertThat(panorama().lens().angle()).isEqualTo(200);
        assertThat(redAt(0))
                .as("the horizon is at 90 of the lens's 100 degrees")
                .isCloseTo(225, within(3));

        reveal("#read-as-mirror-ball");
        clickOn("#read-as-mirror-ball");
        assertThat(redAt(90)).as("sin 45 degrees of the radius").isCloseTo(177, within(3));
        assertThat(lookup("#lens").query().isVisible()).isFalse();
        clickOn("#read-as-angular-map");
        assertThat(redAt(90)).isCloseTo(125, within(3));
        push(KeyCode.CONTROL, KeyCode.Z);
        settle();
        assertThat(panorama().kind()).isEqualTo(PanoramaKind.MIRROR_BALL);
        assertThat(lookup("#read-as-mirror-ball").queryAs(ToggleButton.class).isSelected())
                .isTrue();
    }

    @Test
    void aPictureThatFitsNothingCanBePlacedAndThenStretched() {
        interact(() -> models.workspace.open(Scene.DEFAULT, null));
        importFrom(Skies.write(
                Skies.picture(100, 110, (x, y) -> 0xFF000000 | (2 * x << 16) | (2 * y)), folder.resolve("photo.png")));
        clickOn("#read-as-placed");
        settle();
        assertThat(document().scene().sky().layers().get(0).source()).isInstanceOf(PlacedImage.class);
        interact(() -> lookup("#read-as-equirect").queryAs(ToggleButton.class).fire());
        assertThat(redAt(90)).isCloseTo(150, within(3));
    }
}
