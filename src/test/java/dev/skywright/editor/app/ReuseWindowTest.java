package dev.skywright.editor.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Haze;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.sky.Sky;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** Copying, renaming, the history, variations and templates, in the real window. */
class ReuseWindowTest extends WindowTest {
    private static final Scene NIGHT = Scene.DEFAULT.withSky(Sky.DEFAULT.withLayers(List.of(
            Layer.of(Gradient.DEFAULT).withName("Back"),
            Layer.of(Haze.DEFAULT).withName("Middle"),
            Layer.of(Gradient.DEFAULT).withName("Front").withOpacity(0.5))));

    private List<String> layerNames() {
        return onUi(models.workspace::scene).sky().layers().stream()
                .map(Layer::name)
                .toList();
    }

    private void open(Scene scene) {
        interact(() -> models.workspace.open(scene, null));
        settle();
    }

    @Test
    void severalLayersAreMovedCutAndPastedIntoAnotherSceneAndTheHistoryGoesBack() {
        open(NIGHT);
        clickOn("Back").push(KeyCode.F2).write("Dusk", 0).push(KeyCode.ENTER);
        press(KeyCode.CONTROL).clickOn("Middle").release(KeyCode.CONTROL).push(KeyCode.CONTROL, KeyCode.UP);
        assertThat(layerNames()).containsExactly("Front", "Dusk", "Middle");
        push(KeyCode.CONTROL, KeyCode.X);
        assertThat(layerNames()).containsExactly("Front");

        clickOn("#history").clickOn("As it was opened");
        await("the history went back", () -> document().scene().equals(NIGHT));

        open(Scene.DEFAULT);
        clickOn("#viewport").push(KeyCode.CONTROL, KeyCode.V);
        settle();
        assertThat(layerNames()).containsExactly("Dusk", "Middle");
    }

    @Test
    void aVariationIsOneUndoStepAndKeepsALockedLayer() {
        open(NIGHT);
        clickOn("#viewport").push(KeyCode.V);
        clickOn(from(lookup("#variation-sheet")).lookup("Front").<Node>query()).clickOn("#take-2");
        List<Layer> varied = onUi(models.workspace::scene).sky().layers();
        assertThat(varied.get(0)).isNotEqualTo(NIGHT.sky().layers().get(0));
        assertThat(varied.get(2)).isEqualTo(NIGHT.sky().layers().get(2));
        push(KeyCode.CONTROL, KeyCode.Z);
        assertThat(onUi(models.workspace::scene)).isEqualTo(NIGHT);
    }

    @Test
    void aSavedTemplateOutlivesItsPictureAndTheViewSavesAsAPicture() throws IOException {
        Path panorama = Skies.write(Skies.picture(64, 32, (x, y) -> 0xFF3366CC), folder.resolve("blue.png"));
        importFrom(panorama);
        search("save as template");
        write("Blue hour", 0).push(KeyCode.ENTER);
        settle();
        open(Scene.DEFAULT);
        Files.delete(panorama);

        clickOn("#new").clickOn("#gallery-mine").clickOn("Blue hour");
        settle();
        choosers.answers.add(folder.resolve("view.png"));
        search("save the view");
        await("the picture was saved", () -> Files.exists(folder.resolve("view.png")));
        BufferedImage view = Skies.read(folder.resolve("view.png"));
        assertThat(view.getWidth()).isEqualTo(1920);
        assertThat(Skies.difference(view.getRGB(5, 5), 0xFF3366CC)).isLessThanOrEqualTo(1);
    }

    @Test
    void theSearchLeadsToASettingAndEnterGivesTheKeysBack() {
        open(NIGHT);
        search("fog ends");
        write("40", 0).push(KeyCode.ENTER);
        Scene fogged = onUi(models.workspace::scene);
        assertThat(fogged.rendering()).isNotEqualTo(NIGHT.rendering());
        push(KeyCode.DIGIT3).push(KeyCode.CONTROL, KeyCode.Z);
        assertThat(onUi(models.workspace::scene).rendering()).isEqualTo(NIGHT.rendering());
    }

    @Test
    void aDroppedPanoramaReplacesAPaintedSkyAndASmallPictureIsPlacedInIt() {
        open(NIGHT);
        Path moon = Skies.write(Skies.picture(16, 16, (x, y) -> 0xFFFFFFFF), folder.resolve("moon.png"));
        dropFiles(List.of(moon), inViewport(0.5, 0.3), () -> {});
        assertThat(layerNames()).containsExactly("Back", "Middle", "Front", "moon.png");

        open(NIGHT);
        dropFiles(List.of(Skies.directionPanorama(folder.resolve("sky.png"), 256)), inViewport(0.5, 0.3), () -> {});
        assertThat(onUi(models.workspace::scene).sky().layers())
                .singleElement()
                .extracting(Layer::source)
                .isInstanceOf(ImageSource.class);
    }
}
