package dev.skywright.editor.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skywright.bake.BakeSettings;
import dev.skywright.core.Progress;
import dev.skywright.cube.Face;
import dev.skywright.editor.shader.ShaderStatus;
import dev.skywright.scene.layer.Layer;
import dev.skywright.testing.Shaders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShaderEditingTest {
    @TempDir
    Path folder;

    private Windowless editor;
    private Path shader;
    private Path scene;

    @BeforeEach
    void start() {
        shader = grey(folder.resolve("sky.glsl"), "0.25");
        scene = Shaders.scene(folder.resolve("scene.json"), shader);
        restart();
    }

    private static Path grey(Path file, String level) {
        return Shaders.write(file, "uniform float level = " + level + "; // @range(0, 2)", "c = vec4(level);");
    }

    private void restart() {
        editor = Windowless.in(folder.resolve("state"));
    }

    private float shown() {
        return editor.models()
                .preview
                .bakedProperty()
                .get()
                .orElseThrow()
                .cube()
                .face(Face.PZ)
                .pixel(0, 0)[0];
    }

    private boolean asks() {
        return editor.models().notices.has("shader-consent");
    }

    private Layer layer() {
        return editor.document().scene().sky().layers().get(0);
    }

    private ShaderStatus status() {
        return editor.models().shaders.statusesProperty().get().get(layer().id());
    }

    @Test
    void aScenesShaderWaitsForConsentWhichIsRememberedByItsContent() {
        editor.models().opening.open(scene);
        assertThat(asks()).isTrue();
        assertThat(shown()).isZero();
        assertThatThrownBy(() -> editor.models()
                        .baker
                        .cube(editor.document().scene().sky(), BakeSettings.export(4), Progress.NONE))
                .hasMessageContaining("not allowed");
        editor.accept("Run this shader");
        assertThat(asks()).isFalse();
        assertThat(shown()).isEqualTo(0.25f);
        assertThat(editor.document().isModified()).isFalse();

        restart();
        Path copy = grey(folder.resolve("elsewhere/copy.glsl"), "0.25");
        editor.models().opening.open(Shaders.scene(folder.resolve("other.json"), copy));
        assertThat(shown()).isEqualTo(0.25f);
        grey(copy, "0.5");
        editor.models().reload();
        assertThat(asks()).isTrue();
        assertThat(shown()).isZero();
        editor.accept("Run it, and my edits");
        grey(copy, "0.75");
        editor.models().reload();
        assertThat(shown()).isEqualTo(0.75f);
    }

    @Test
    void consentIsForTheTextThatWasAskedAbout() {
        editor.models().opening.open(scene);
        grey(shader, "0.5");
        editor.accept("Run this shader");
        assertThat(shown()).isZero();
        assertThat(asks()).isTrue();
    }

    @Test
    void relinkingFindsTheFileButDoesNotAllowIt() throws IOException {
        Path moved = Files.move(
                shader, Files.createDirectory(folder.resolve("moved")).resolve("sky.glsl"));
        editor.models().opening.open(scene);
        editor.choosers().answers.add(moved);
        editor.accept("Relink…");
        assertThat(layer().source().files()).containsExactly(moved);
        assertThat(asks()).isTrue();
        assertThat(shown()).isZero();
    }

    @Test
    void aProgramThatPosesAsAShaderIsNeverOpened() {
        editor.models().opening.open(Shaders.scene(scene, grey(folder.resolve("sky.bat"), "1.")));
        assertThat(status().openable()).isFalse();
    }

    @Test
    void aChosenFileRunsAndItsValuesAreSavedAndItsErrorsComeAndGo() {
        editor.models().importing.take(List.of(shader), Face.PZ);
        assertThat(shown()).isEqualTo(0.25f);
        editor.models().shaderEdits.set(layer().id(), status().uniforms().get(0), List.of(5.0));
        assertThat(shown()).isEqualTo(2);
        Path saved = editor.saveAs(folder.resolve("saved.json"));

        restart();
        Shaders.write(shader, "", "c = nope;");
        editor.models().opening.open(saved);
        assertThat(editor.lastNotice().text()).startsWith("sky.glsl: line 3: ");
        grey(shader, "1.");
        editor.models().reload();
        assertThat(editor.models().notices.shown()).isEmpty();
        assertThat(shown()).isEqualTo(2);
    }
}
