package dev.skywright.editor.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.cube.Face;
import dev.skywright.editor.document.ImageLayers;
import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.viewport.Viewport;
import dev.skywright.layout.Layout;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.scene.stage.Camera;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;

class JourneyTest extends WindowTest {
    private FaceImage imageOn(Face face) {
        return onUi(() -> ImageLayers.images(
                        document().scene(), item(SceneList.LAYERS, 0).id())
                .orElseThrow()
                .faces()
                .get(face));
    }

    /** The top third of the view, above the objects, against the exact picture. */
    private void assertShowsDirections() {
        BufferedImage view = viewportPicture();
        Camera camera = document().scene().camera();
        assertThat(Skies.worstError(
                        view.getSubimage(0, 0, view.getWidth(), view.getHeight() / 3),
                        (x, y) -> Skies.colour(Skies.viewDirection(
                                x, y, view.getWidth(), view.getHeight(), camera.yaw(), camera.pitch(), camera.fov()))))
                .isLessThanOrEqualTo(3);
    }

    @Test
    void dropSaveRestartReopenExport() throws Throwable {
        Path sky = Skies.directionFaces(folder.resolve("空 é #1+50%"), 128);
        dropFiles(List.of(sky), inViewport(0.5, 0.3), () -> {});
        assertShowsDirections();
        assertThat(stage.getTitle()).startsWith("*");
        Path file = folder.resolve("my_sky.json");
        choosers.answers.add(file);
        push(KeyCode.CONTROL, KeyCode.S);
        await("saved", () -> stage.getTitle().startsWith("my_sky.json"));

        stopEditor();
        startEditor();
        clickOn("_File").clickOn("Open recent").clickOn(file.toString());
        await("reopened", () -> stage.getTitle().startsWith("my_sky.json"));
        assertShowsDirections();

        clickOn("#export");
        enter("#output", "bundle");
        clickOn("#confirm");
        await("exported", () -> !document().scene().exports().isEmpty());
        assertThat(Skies.worstFaceError(folder.resolve("bundle"), sky)).isZero();

        clickOn("#export");
        settle();
        clickOn("#target .combo-box")
                .clickOn("New target")
                .clickOn("#preset .combo-box")
                .type(KeyCode.T, KeyCode.H)
                .push(KeyCode.ENTER)
                .clickOn("More settings");
        settle();
        // The sky map has a button of the same name.
        clickOn("#layout .combo-box")
                .clickOn((Node node) -> node instanceof ListCell<?> cell && "Panorama".equals(cell.getText()));
        settle();
        clickOn("#zip");
        settle();
        clickOn("#confirm");
        await("exported again", () -> document().scene().exports().size() == 2);
        assertThat(document().scene().exports().get(1).layout()).isEqualTo(Layout.EQUIRECT);
        Path zip = folder.resolve("my-sky-threejs.zip");
        Files.delete(zip);
        push(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.E);
        await("exported all", () -> Files.exists(zip));
    }

    @Test
    void anImageGoesToTheFaceThatItIsDroppedOn() {
        Path red = Skies.write(Skies.picture(8, 8, (x, y) -> 0xFFFF0000), folder.resolve("red.png"));
        clickOn(inViewport(0.5, 0.2)).push(KeyCode.DIGIT2);
        Viewport viewport = lookup("#viewport").query();
        dropFiles(
                List.of(red),
                inViewport(0.5, 0.4),
                () -> await("the face lit up", () -> viewport.dropTarget.get().orElse(null) == Face.PX));
        assertThat(imageOn(Face.PX).file()).isEqualTo(red);
        BufferedImage view = viewportPicture();
        assertThat(view.getRGB(view.getWidth() / 2, view.getHeight() / 2)).isEqualTo(0xFFFF0000);
        dropFiles(List.of(red), point("#slot-py").query(), () -> {});
        assertThat(imageOn(Face.PY).file()).isEqualTo(red);
    }

    @Test
    void facesAreSwappedTurnedClearedAndPastedAndAllIsUndone() {
        importFrom(Skies.directionFaces(folder.resolve("sky"), 128));
        Scene imported = document().scene();
        drag("#slot-pz").dropTo("#slot-py");
        assertThat(imageOn(Face.PY).file()).hasFileName("pz.png");
        assertThat(imageOn(Face.PZ).file()).hasFileName("py.png");
        clickOn("#turn-right");
        assertThat(imageOn(Face.PY).turns()).isEqualTo(1);
        clickOn("#slot-nx").push(KeyCode.DELETE);
        assertThat(imageOn(Face.NX)).isNull();
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, new WritableImage(8, 8))));
        push(KeyCode.CONTROL, KeyCode.V);
        await("pasted", () -> document().undoLabelProperty().get().equals("Set Left -X"));
        for (int edit = 0; edit < 4; edit++) {
            push(KeyCode.CONTROL, KeyCode.Z);
        }
        assertThat(document().scene()).isEqualTo(imported);
        assertShowsDirections();
    }

    @Test
    void anObjectIsPickedEditedInOneStepAndRemoved() {
        clickOn(inViewport(0.5, 0.2));
        assertThat(document().selection()).isEqualTo(face(Face.PZ));
        clickOn(inViewport(0.44, 0.59));
        assertThat(document().selection()).isEqualTo(item(SceneList.OBJECTS, 0));
        drag("#material-reflection .thumb").moveBy(-30, 0).moveBy(-30, 0).drop();
        assertThat(document().scene().objects().get(0).material().reflection()).isBetween(0.1, 0.7);
        clickOn("#undo");
        assertThat(document().scene()).isEqualTo(Scene.starter());
        clickOn("#name .text-field")
                .push(KeyCode.CONTROL, KeyCode.A)
                .type(KeyCode.N, KeyCode.DIGIT2, KeyCode.DELETE, KeyCode.ENTER);
        assertThat(document().scene().objects().get(0).name()).isEqualTo("n2");
        assertThat(document().scene().camera()).as("typing is no shortcut").isEqualTo(Camera.DEFAULT);
        clickOn("#delete");
        assertThat(document().scene().objects()).extracting("name").containsExactly("Box", "Ground");
    }

    @Test
    void navigatingAndResizingKeepThePictureTrueAndAnIdleViewDrawsNothing() {
        importFrom(Skies.directionFaces(folder.resolve("sky"), 128));
        drag(inViewport(0.5, 0.2)).dropTo(inViewport(0.3, 0.5));
        assertThat(document().scene().camera().yaw()).isPositive();
        assertThat(document().scene().camera().pitch()).isPositive();
        scroll(2, VerticalDirection.UP);
        assertThat(document().scene().camera().fov()).isNotEqualTo(60);
        press(KeyCode.W);
        await("flew ahead", () -> document().scene().camera().position().z() < 4.4);
        release(KeyCode.W);
        int width = viewportPicture().getWidth();
        interact(() -> stage.setWidth(stage.getWidth() - 200));
        await("resized", () -> loop.shownProperty().get().orElseThrow().frame().width() == width - 200);
        assertShowsDirections();
        long frames = loop.shownProperty().get().orElseThrow().number();
        clickOn("#slot-px", MouseButton.PRIMARY).moveTo(inViewport(0.4, 0.4)).sleep(500);
        assertThat(loop.shownProperty().get().orElseThrow().number()).isEqualTo(frames);
    }

    @Test
    void aValueThatIsTypedButNotEnteredIsSaved() {
        Path file = folder.resolve("typed.json");
        choosers.answers.add(file);
        clickOn("#sky-exposure .text-field")
                .push(KeyCode.CONTROL, KeyCode.A)
                .type(KeyCode.DIGIT2)
                .push(KeyCode.CONTROL, KeyCode.S);
        await("saved", () -> stage.getTitle().startsWith("typed.json"));
        assertThat(SceneFile.read(file, warning -> {}).sky().exposure()).isEqualTo(2);

        push(KeyCode.CONTROL, KeyCode.A).type(KeyCode.DIGIT3);
        requestClose();
        assertThat(lookup("Don’t save").tryQuery()).as("closing asks about it").isPresent();
    }

    private void requestClose() {
        interact(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
    }

    @Test
    void anExportThatEndsBehindAQuestionClosesOnlyItsOwnDialog() {
        importFrom(Skies.directionFaces(folder.resolve("sky"), 16));
        clickOn("#export");
        interact(() -> {
            models.export.setOutput(folder.resolve("bundle"));
            models.export.export(false);
            stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
        });
        await("exported", () -> !document().scene().exports().isEmpty());
        clickOn("Cancel");
        assertThat(lookup("#modal").query().isVisible()).isFalse();
        assertThat(stage.isShowing()).isTrue();
    }

    @Test
    void closingWithUnsavedWorkAsksFirst() {
        search("add box");
        push(KeyCode.CONTROL, KeyCode.Q).push(KeyCode.DELETE).push(KeyCode.ESCAPE);
        assertThat(stage.isShowing()).isTrue();
        assertThat(document().scene().objects()).hasSize(4);
        push(KeyCode.CONTROL, KeyCode.Q).clickOn("Don’t save");
        await("closed", () -> !stage.isShowing());
    }
}
