package dev.skywright.editor.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.cube.Face;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.CustomShader;
import dev.skywright.testing.Shaders;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ShaderWindowTest extends WindowTest {
    private CustomShader shader() {
        return (CustomShader) document().scene().sky().layers().get(0).source();
    }

    private int middle() {
        BufferedImage picture = viewportPicture();
        return picture.getRGB(picture.getWidth() / 2, picture.getHeight() / 2) & 0xFFFFFF;
    }

    private boolean shows(String query) {
        return lookup(query).tryQuery().isPresent();
    }

    @Test
    void aDroppedShaderGetsControlsAndFollowsItsFile() {
        String head =
                "uniform vec2 light = vec2(1, 0); // @range(0, 1)\nuniform bool blue;\nuniform vec3 tint = vec3(1); // @color";
        Path file = Shaders.write(folder.resolve("sky.frag"), head, "c = vec4(light, blue, 1) * tint.rgbb;");
        interact(() -> models.workspace.open(Scene.DEFAULT, null));
        dropFiles(List.of(file), inViewport(0.5, 0.5), () -> {});
        assertThat(middle()).isEqualTo(0xFF0000);
        enter("#uniform-light-1 .number", "7");
        clickOn("#uniform-blue .check-box");
        assertThat(middle()).isEqualTo(0xFFFFFF);
        assertThat(shader().uniform("light")).contains(List.of(1.0, 1.0));
        enter("#uniform-tint .text-field", "#4080c0");
        assertThat(middle()).isEqualTo(0x4080C0);
        doubleClickOn("#uniform-light-1 .field-label");
        assertThat(shader().uniform("light")).isEmpty();

        Shaders.write(file, head, "c = nope;");
        await("the error was shown", () -> shows("#shader-error"));
        assertThat(lookup("#shader-error .label").queryLabeled().getText()).startsWith("Line 5: ");
        Shaders.write(file, head, "c = vec4(0, blue, 0, 1);");
        await("the error went", () -> !shows("#shader-error"));
        // The pane may read the file before the watcher has it painted again.
        await("it was painted", () -> models.preview
                .bakedProperty()
                .get()
                .filter(baked -> baked.cube().face(Face.PZ).pixel(0, 0)[1] == 1)
                .isPresent());
        assertThat(middle()).isEqualTo(0x00FF00);
    }

    @Test
    void aNewShaderRunsUntilItIsForgottenAndThenAsks() {
        choosers.answers.add(folder.resolve("mine"));
        push(KeyCode.CONTROL, KeyCode.K).write("new shader", 0).push(KeyCode.ENTER);
        await("its controls came", () -> shows("#uniform-glow"));
        assertThat(shader().file()).isEqualTo(folder.resolve("mine.glsl"));
        settle();
        assertThat(shows("#shader-error") || shows("#shader-warning")).isFalse();
        assertThat(models.preview.bakedProperty().get().orElseThrow().cube().isOpaque())
                .isTrue();

        push(KeyCode.CONTROL, KeyCode.K).write("forget the allowed", 0).push(KeyCode.ENTER);
        await("it asked", () -> shows("#run-shader"));
        settle();
        assertThat(models.preview.bakedProperty().get().orElseThrow().cube().isOpaque())
                .isFalse();
        clickOn("#run-shader");
        await(
                "it ran",
                () -> models.preview.bakedProperty().get().orElseThrow().cube().isOpaque());
    }
}
