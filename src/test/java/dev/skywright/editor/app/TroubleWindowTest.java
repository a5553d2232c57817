package dev.skywright.editor.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.render.context.DebugOutput;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.settings.Rendering;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.Material;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.stage.Shape;
import dev.skywright.scene.value.Vec3;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.Test;
import org.lwjgl.opengl.GL33C;
import org.testfx.util.WaitForAsyncUtils;

/** A driver's failure, safe mode and the self-test in the real window. */
class TroubleWindowTest extends WindowTest {
    /** An error that the driver itself raises, as it would in the next frame. */
    private void breakTheDriver() {
        loop.call(renderer -> {
            GL33C.glEnable(GL33C.GL_TEXTURE_2D);
            return DebugOutput.take();
        });
        interact(() -> document()
                .edit(
                        "Turn",
                        scene -> scene.withCamera(
                                scene.camera().withYaw(scene.camera().yaw() + 1))));
        await(
                "the failure was offered on",
                () -> models.notices.has("safe-mode")
                        && !loop.problemProperty().get().isEmpty());
        WaitForAsyncUtils.waitForFxEvents();
    }

    /** The colours in the picture of a white card before a black sky. Only multisampling makes more than two. */
    private long colours() {
        BufferedImage picture = viewportPicture();
        return IntStream.of(picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth()))
                .distinct()
                .count();
    }

    @Test
    void aDriversErrorOffersSafeModeWhichTheMenuEnds() {
        SceneObject card = SceneObject.of(Shape.BOX)
                .withRotation(new Vec3(10, 20, 30))
                .withMaterial(Material.DEFAULT.withUnlit(true));
        Sky black = Sky.of(new Gradient(List.of(Gradient.Stop.of(0, 0)), 1));
        interact(() ->
                document().edit("Card", scene -> Scene.DEFAULT.withSky(black).withObjects(List.of(card))));
        assertThat(colours()).isGreaterThan(2);
        breakTheDriver();
        clickOn("Use safe mode");
        assertThat(colours()).isEqualTo(2);
        assertThat(onUi(stage::getTitle)).endsWith("(safe mode)");
        assertThat(onUi(loop.presenterProperty()::get).describe()).isEqualTo("pixelbuffer (in safe mode)");
        assertThat(document().scene().rendering())
                .as("the scene is not changed")
                .isEqualTo(Rendering.DEFAULT);
        breakTheDriver();
        clickOn("Try again");
        assertThat(colours()).isEqualTo(2);
        clickOn("_Help").clickOn("#menu-safe-mode");
        await("safe mode ended", () -> stage.getTitle().endsWith("Skywright"));
        assertThat(colours()).isGreaterThan(2);
    }

    @Test
    void theSelfTestsReportCanBeCopied() throws TimeoutException {
        clickOn("_Help").clickOn("#menu-self-test");
        WaitForAsyncUtils.waitFor(
                2, TimeUnit.MINUTES, () -> onUi(() -> stage.getScene().lookup("#copy-report") != null));
        WaitForAsyncUtils.waitForFxEvents();
        clickOn("#copy-report");
        assertThat(onUi(() -> Clipboard.getSystemClipboard().getString()))
                .contains("Presenter: pixelbuffer", "ok   Atmosphere")
                .endsWith(" checks passed.\n");
    }
}
