package dev.skywright.editor.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.document.Selection;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.stage.Shape;
import dev.skywright.scene.value.Rgb;
import dev.skywright.testing.Skies;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The colour control and the curve, in the real window. */
class ColorWindowTest extends WindowTest {
    private static final int TEAL = 0x1A8090;

    private Rgb boxColor() {
        return onUi(models.workspace::scene).objects().get(0).material().color();
    }

    @BeforeEach
    void showABoxBeforeATealSky() {
        importFrom(Skies.write(Skies.picture(64, 32, (x, y) -> 0xFF000000 | TEAL), folder.resolve("teal.png")));
        interact(() -> document()
                .edit(
                        "Box",
                        scene -> scene.withObjects(
                                List.of(SceneObject.of(Shape.BOX).withId("box"))),
                        SceneList.OBJECTS.select("box")));
        settle();
    }

    @Test
    void aColourIsTypedInPlaceOrPickedFromTheSky() {
        clickOn("#material-color .text-field").write("FF8800", 0).push(KeyCode.ENTER);
        assertThat(boxColor()).isEqualTo(new Rgb(0xFF8800));

        clickOn("#material-color .swatch").clickOn("#pick-colour").clickOn(inViewport(0.2, 0.25));
        await(
                "the colour was picked",
                () -> !document().scene().objects().get(0).material().color().equals(new Rgb(0xFF8800)));
        assertThat(Skies.difference(boxColor().bits(), TEAL)).isLessThanOrEqualTo(1);
        assertThat(onUi(() -> models.preferences.get().recentColors())).hasSizeGreaterThanOrEqualTo(1);
    }

    @Test
    void aDragOnTheCurveBrightensTheSkyInOneUndoStep() {
        interact(() -> document().select(Selection.Fixed.SKY));
        reveal("#sky-grading-curve");
        Node plot = lookup("#sky-grading-curve .curve").query();
        Point2D middle = onUi(() -> plot.localToScreen(
                plot.getLayoutBounds().getCenterX(), plot.getLayoutBounds().getCenterY()));
        dragBetween(middle, middle.add(0, -27));

        // The curve acts on sRGB values, and teal's green is the middle one, which is raised by a quarter.
        assertThat(viewportPicture().getRGB(40, 120) >> 8 & 0xFF).isCloseTo(192, within(4));
        push(KeyCode.CONTROL, KeyCode.Z);
        assertThat(onUi(models.workspace::scene).sky().grading().curve()).isEmpty();
    }
}
