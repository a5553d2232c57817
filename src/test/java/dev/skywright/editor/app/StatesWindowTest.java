package dev.skywright.editor.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.editor.document.Selection;
import dev.skywright.editor.state.OverrideMarks;
import dev.skywright.scene.Scene;
import dev.skywright.scene.States;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.sky.Sky;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** States in the real window. */
class StatesWindowTest extends WindowTest {
    private double exposure() {
        return onUi(models.workspace::scene).sky().exposure();
    }

    private boolean isMarked(String query) {
        Node control = lookup(query).query();
        return onUi(() -> control.getPseudoClassStates().contains(OverrideMarks.OVERRIDDEN));
    }

    @Test
    void aStateKeepsItsOwnEditsAndMarksThem() {
        interact(() -> {
            models.workspace.open(States.adding(Scene.DEFAULT.withSky(Sky.of(Gradient.DEFAULT)), "storm"), null);
            document().select(Selection.Fixed.SKY);
        });
        enter("#sky-exposure .text-field", "-2");
        assertThat(isMarked("#sky-exposure")).isTrue();

        clickOn("clear");
        assertThat(exposure()).isZero();
        assertThat(isMarked("#sky-exposure")).isFalse();
        push(KeyCode.CONTROL, KeyCode.Z);
        assertThat(exposure()).isEqualTo(-2);

        rightClickOn("#sky-exposure .label").clickOn("Use this value in every state");
        clickOn("clear");
        assertThat(exposure()).isEqualTo(-2);
    }
}
