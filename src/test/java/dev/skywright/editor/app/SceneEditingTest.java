package dev.skywright.editor.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skywright.cube.Face;
import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.document.Selection;
import dev.skywright.editor.form.FormField;
import dev.skywright.image.Image;
import dev.skywright.render.Frame;
import dev.skywright.render.mesh.Assets;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.Mask;
import dev.skywright.scene.repair.Skyline;
import dev.skywright.scene.settings.DepthBits;
import dev.skywright.scene.settings.GroundProjection;
import dev.skywright.scene.settings.Rendering;
import dev.skywright.scene.settings.SkyMethod;
import dev.skywright.scene.stage.Camera;
import dev.skywright.scene.stage.Light;
import dev.skywright.scene.stage.LightSource;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.stage.Shape;
import dev.skywright.scene.time.TimeOfDay;
import dev.skywright.scene.value.Grading;
import dev.skywright.scene.value.Vec3;
import dev.skywright.testing.Luts;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class SceneEditingTest extends WindowTest {
    private SceneObject object(int index) {
        return onUi(() -> document().scene().objects().get(index));
    }

    @Test
    void gizmosMoveTurnAndScaleInOneUndoStepEach() {
        Scene start = Scene.DEFAULT
                .withObjects(List.of(SceneObject.of(Shape.BOX)))
                .withCamera(Camera.DEFAULT.withPosition(new Vec3(0, 0, 5)).withFov(90));
        interact(() -> models.workspace.open(start, null));
        double pixelsPerMetre = viewportPicture().getHeight() / 2.0 / 5;
        Point2D middle = inViewport(0.5, 0.5);
        clickOn(middle).push(KeyCode.R).drag(middle.add(51, -51)).dropTo(middle.add(-51, -51));
        assertThat(object(0).rotation().z()).isCloseTo(90, within(2.0));
        push(KeyCode.CONTROL, KeyCode.Z)
                .push(KeyCode.T)
                .drag(middle.add(0, -60))
                .dropTo(middle.add(0, -120));
        assertThat(object(0).scale().y()).isCloseTo(2, within(0.05));
        push(KeyCode.CONTROL, KeyCode.Z).push(KeyCode.G).drag(middle.add(50, 0)).dropTo(middle.add(150, 0));
        assertThat(object(0).position().x()).isCloseTo(100 / pixelsPerMetre, within(0.05));
        push(KeyCode.CONTROL, KeyCode.Z);
        assertThat(document().scene()).isEqualTo(start);
    }

    @Test
    void objectsAreDroppedDuplicatedHiddenFramedAndReordered() throws IOException {
        dropFiles(
                List.of(Files.writeString(folder.resolve("shard.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n")),
                inViewport(0.5, 0.3),
                () -> {});
        assertThat(object(3).model()).hasFileName("shard.obj");
        clickOn("Box").push(KeyCode.CONTROL, KeyCode.D).push(KeyCode.H);
        assertThat(List.of(object(2).name(), object(2).visible())).containsExactly("Box 2", false);
        drag("Ground").dropTo("Mirror ball");
        assertThat(object(0).name()).isEqualTo("Ground");
        clickOn("Box").push(KeyCode.F).moveTo(inViewport(0.52, 0.52));
        await(
                "the readout names the box",
                () -> lookup("#readout").queryLabeled().getText().matches("Box at .* m, depth resolution .*m"));
    }

    @Test
    void aModelFollowsItsEditedMaterial() throws IOException {
        Files.writeString(folder.resolve("wall.mtl"), "newmtl paint\nKd 1 0 0\n");
        Path model = Files.writeString(
                folder.resolve("wall.obj"), "mtllib wall.mtl\nusemtl paint\nv -1 -1 0\nv 1 -1 0\nv 0 1 0\nf 1 2 3\n");
        SceneObject wall = SceneObject.of(model);
        interact(() -> models.workspace.open(
                Scene.DEFAULT.withObjects(
                        List.of(wall.withMaterial(wall.material().withUnlit(true)))),
                null));
        BufferedImage view = viewportPicture();
        assertThat(view.getRGB(view.getWidth() / 2, view.getHeight() / 2)).isEqualTo(0xFFFF0000);
        Assets before = onUi(models.assets.property()::get);
        // The watch first has to see the material as it was.
        sleep(1100);
        Files.writeString(folder.resolve("wall.mtl"), "newmtl paint\nKd 0 1.0 0\n");
        await("it was read again", () -> !models.assets.property().get().equals(before));
        assertThat(viewportPicture().getRGB(view.getWidth() / 2, view.getHeight() / 2))
                .isEqualTo(0xFF00FF00);
    }

    @Test
    void aBadSeamIsFlownToAndArrangedAway() {
        importFrom(Skies.directionFaces(folder.resolve("sky"), 64));
        Scene right = document().scene();
        clickOn("#slot-py").clickOn("#turn-right");
        await("the seams were found", () -> models.notices.has("seams"));
        clickOn("Top/Right");
        assertThat(List.of(
                        document().scene().camera().yaw(),
                        document().scene().camera().pitch()))
                .containsExactly(90.0, 45.0);
        clickOn("#arrange");
        await("arranged", () -> document().scene().sky().equals(right.sky()));
    }

    @Test
    void aMethodIsChosenCountedAndCopied() {
        clickOn("Rendering")
                .clickOn("Sky method")
                .clickOn("#skyMethod .combo-box")
                .clickOn("pseudo-clear")
                .push(KeyCode.F3)
                .clickOn("#copy-recipe");
        BufferedImage view = viewportPicture();
        assertThat(document().scene().rendering().skyMethod()).isEqualTo(SkyMethod.PSEUDO_CLEAR);
        assertThat(lookup("#statisticsPanel").queryLabeled().getText())
                .contains("sky fragments: " + view.getWidth() * view.getHeight());
        assertThat(onUi(() -> Clipboard.getSystemClipboard().getString())).contains("glDepthFunc(GL_ALWAYS)");
    }

    @Test
    void aCampfirePlaysAndPauses() {
        search("add campfire");
        clickOn("#play");
        await(
                "time passed",
                () -> loop.shownProperty().get().orElseThrow().frame().time() > 0.3);
        clickOn("#play");
        settle();
        long frames = loop.shownProperty().get().orElseThrow().number();
        sleep(400);
        assertThat(loop.shownProperty().get().orElseThrow().number()).isEqualTo(frames);
    }

    @Test
    void aZFightIsCuredFromItsNotice() {
        importFrom(Path.of("sample-projects/depth-lab"));
        await("the warning", () -> models.notices.has("z-fighting"));
        int flickering = pixelsThatDependOnPrecision();
        Node offer = from(lookup("#notices")).lookup("24-bit").query();
        reveal(offer);
        sleep(200).clickOn(offer);
        assertThat(document().scene().rendering().depthBits()).isEqualTo(DepthBits.FIXED_24);

        assertThat(flickering).isGreaterThan(500);
        assertThat(pixelsThatDependOnPrecision()).isLessThan(flickering / 100);
    }

    /** Against the same view with a near plane so far out that nothing fights. */
    private int pixelsThatDependOnPrecision() {
        BufferedImage shown = viewportPicture();
        Frame frame = onUi(() -> loop.shownProperty().get().orElseThrow().frame());
        Scene scene = frame.scene();
        Scene precise = scene.withCamera(scene.camera().withNear(0.5))
                .withRendering(scene.rendering().withDepthBits(DepthBits.FLOAT_32));
        Image exact =
                loop.call(renderer -> renderer.render(frame.withScene(precise)).toImage());
        return (int) IntStream.range(0, shown.getWidth() * shown.getHeight())
                .filter(at -> Skies.difference(
                                shown.getRGB(at % shown.getWidth(), at / shown.getWidth()),
                                exact.row(at / shown.getWidth())[at % shown.getWidth()])
                        > 24)
                .count();
    }

    @Test
    void aBakedBackdropLooksAsBefore() {
        importFrom(Skies.directionFaces(folder.resolve("sky"), 256));
        SceneObject tower = SceneObject.of(Shape.BOX).withBackdrop(true).withPosition(new Vec3(1, 1, -4));
        interact(() -> document().edit("Add", scene -> scene.withObjects(List.of(tower))
                .withSky(scene.sky().withYaw(30))));
        BufferedImage before = viewportPicture();
        clickOn("_Scene").clickOn("#menu-bake-backdrop");
        await("baked", () -> !document().scene().hasBackdrop());
        BufferedImage after = viewportPicture();
        int side = before.getHeight();
        for (int[] at : new int[][] {{side / 5, side / 5}, {before.getWidth() / 2 + side / 4, side / 2 - side / 4}}) {
            assertThat(Skies.difference(after.getRGB(at[0], at[1]), before.getRGB(at[0], at[1])))
                    .isLessThanOrEqualTo(4);
        }
    }

    @Test
    void everyFieldOfEveryPaneBelongsToSomeRecord() {
        importFrom(Skies.directionFaces(folder.resolve("sky"), 8));
        search("Add a layer of images");
        importFrom(Skies.directionPanorama(folder.resolve("round.png"), 64));
        // Some fields show only while a switch is on.
        Grading withTable = Grading.DEFAULT.withLut(Luts.write(folder.resolve("film.cube"), 2, Luts::film));
        Light following = Light.DEFAULT.withSource(new LightSource.Sun(0, 45, true, false));
        Rendering grounded = Rendering.DEFAULT.withGround(GroundProjection.DEFAULT.withEnabled(true));
        interact(() -> document().edit("Add", scene -> scene.withLights(List.of(following, Light.CAMPFIRE))
                .withRendering(grounded)
                .withSky(scene.sky().withGrading(withTable).withTimeOfDay(TimeOfDay.DEFAULT))));
        interact(() -> document()
                .edit(
                        "Mask",
                        scene -> SceneList.LAYERS.change(
                                scene, scene.sky().layers().get(1).id(), layer -> layer.withGrading(withTable)
                                        .withMask(Mask.DEFAULT.withSkyline(Skyline.DEFAULT)))));
        Map<Node, Boolean> seen = new HashMap<>();
        for (Selection selection : List.of(
                Selection.Fixed.SKY,
                Selection.Fixed.CAMERA,
                Selection.Fixed.RENDERING,
                face(Face.PX),
                item(SceneList.LAYERS, 1),
                item(SceneList.OBJECTS, 0),
                item(SceneList.LIGHTS, 0),
                item(SceneList.LIGHTS, 1))) {
            interact(() -> document().select(selection));
            lookup((Node node) -> node instanceof FormField)
                    .queryAll()
                    .forEach(field -> seen.merge(field, field.isVisible(), Boolean::logicalOr));
        }
        assertThat(seen).hasSizeGreaterThan(50).allSatisfy((field, shown) -> assertThat(shown)
                .as(field.getId())
                .isTrue());
    }
}
