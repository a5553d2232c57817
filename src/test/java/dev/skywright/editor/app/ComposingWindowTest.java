package dev.skywright.editor.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skywright.bake.pass.LiveSky;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.document.Selection;
import dev.skywright.editor.form.FormField;
import dev.skywright.editor.viewport.Viewport;
import dev.skywright.json.RecordShape;
import dev.skywright.scene.Scene;
import dev.skywright.scene.SkyTemplate;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.Clouds;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Haze;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.layer.PlacedImage;
import dev.skywright.scene.layer.Stars;
import dev.skywright.scene.layer.SunDisc;
import dev.skywright.scene.picture.Decoding;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.Camera;
import dev.skywright.scene.stage.Light;
import dev.skywright.scene.stage.LightSource;
import dev.skywright.scene.value.Rgb;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;

/** Making a sky in the real window. */
class ComposingWindowTest extends WindowTest {
    private <T extends LayerSource> T source(int layer, Class<T> kind) {
        return kind.cast(onUi(models.workspace::scene).sky().layers().get(layer).source());
    }

    /** Where the open scene's camera shows a bearing. */
    private Point2D onScreen(double azimuth, double elevation) {
        Camera camera = onUi(models.workspace::scene).camera();
        Node viewport = lookup("#viewport").query();
        Vector3d eye = new Vector3d(0, 0, 1)
                .rotateX(-Math.toRadians(elevation))
                .rotateY(Math.toRadians(azimuth - camera.yaw()))
                .rotateX(Math.toRadians(camera.pitch()));
        double focal = 0.5 / Math.tan(Math.toRadians(camera.fov() / 2));
        double aspect = viewport.getLayoutBounds().getWidth()
                / viewport.getLayoutBounds().getHeight();
        return inViewport(0.5 + focal * eye.x / eye.z / aspect, 0.5 - focal * eye.y / eye.z);
    }

    private void openBare(Sky sky) {
        interact(() -> models.workspace.open(Scene.DEFAULT.withSky(sky).withCamera(Camera.DEFAULT.withPitch(0)), null));
        settle();
    }

    private Path square(String name, int argb) {
        return Skies.write(Skies.picture(16, 16, (x, y) -> argb), folder.resolve(name));
    }

    @Test
    void anEditShowsAsShadersUntilItsBakeIsFinishedAndATurnNeedsNone() {
        openBare(Sky.DEFAULT.withLayers(List.of(Layer.of(Haze.DEFAULT))));
        List<Layer> edited = List.of(Layer.of(Clouds.DEFAULT));
        List<LiveSky> seen = new CopyOnWriteArrayList<>();

        interact(() -> models.preview.live().skyProperty().subscribe(live -> live.ifPresent(seen::add)));
        interact(() ->
                document().edit("Clouds", scene -> scene.withSky(scene.sky().withLayers(edited))));
        settle();
        assertThat(seen)
                .isNotEmpty()
                .allMatch(live ->
                        live.sky().layers().get(0).source().equals(edited.get(0).source()));
        assertThat(loop.shownProperty().get().orElseThrow().frame().live()).isEmpty();
        seen.clear();
        interact(() -> document().edit("Yaw", scene -> scene.withSky(scene.sky().withYaw(90))));
        settle();
        assertThat(seen).isEmpty();
    }

    @Test
    void aClickOnTheSunTakesItsLayerAndNotTheLightThatFollowsIt() {
        Scene scene = Scene.DEFAULT
                .withSky(Sky.of(new SunDisc(10, 15, 1, Rgb.WHITE, 1)))
                .withLights(List.of(Light.DEFAULT.withSource(new LightSource.Sun(10, 15, true, false))))
                .withCamera(Camera.DEFAULT.withPitch(0));
        interact(() -> models.workspace.open(scene, null));
        settle();
        clickOn(onScreen(10, 15));
        assertThat(onUi(document()::selection)).isEqualTo(item(SceneList.LAYERS, 0));
        dragBetween(onScreen(10, 15), onScreen(-10, 5));
        assertThat(source(0, SunDisc.class).azimuth()).isCloseTo(-10, within(0.5));
    }

    @Test
    void aSkyFromNothingIsSavedReopenedAndExportedAsShown() throws Throwable {
        push(KeyCode.CONTROL, KeyCode.N).clickOn("#gallery-empty");
        interact(() -> document().edit("Clear", scene -> scene.withObjects(List.of())
                .withCamera(scene.camera().withPitch(15))));
        clickOn("#add").clickOn("Add atmosphere");
        dragBetween(onScreen(25, 22), onScreen(15, 6));
        assertThat(source(0, Atmosphere.class).azimuth()).isCloseTo(15, within(0.5));
        assertThat(source(0, Atmosphere.class).elevation()).isCloseTo(6, within(0.5));
        clickOn("#add").clickOn("Clouds and weather").clickOn("Add clouds", Motion.HORIZONTAL_FIRST);
        Path moon = Skies.write(
                Skies.picture(64, 64, (x, y) -> Math.hypot(x - 31.5, y - 31.5) < 30 ? 0xFFF0F0E0 : 0),
                folder.resolve("moon.png"));
        Viewport viewport = lookup("#viewport").query();
        dropFiles(
                List.of(moon),
                onScreen(-15, 20),
                () -> await("the hint", () -> viewport.hint.get().contains("to place it here")));
        assertThat(source(2, PlacedImage.class).azimuth()).isCloseTo(-15, within(0.5));

        Path file = folder.resolve("made.json");
        choosers.answers.add(file);
        push(KeyCode.CONTROL, KeyCode.S);
        await("saved", () -> stage.getTitle().startsWith("made.json"));
        Sky made = document().scene().sky();
        stopEditor();
        startEditor();
        clickOn("_File").clickOn("Open recent").clickOn(file.toString());
        await("reopened", () -> document().scene().sky().equals(made));
        BufferedImage view = viewportPicture();
        clickOn("#export");
        settle();
        clickOn("#format .combo-box").clickOn("PNG");
        enter("#output", "bundle");
        clickOn("#confirm");
        await("exported", () -> !document().scene().exports().isEmpty());

        List<BufferedImage> faces = Skies.FACES.stream()
                .map(face -> Skies.read(folder.resolve("bundle/" + face + ".png")))
                .toList();
        Camera camera = document().scene().camera();
        int width = view.getWidth();
        int[] errors = IntStream.range(0, width * view.getHeight())
                .map(at -> Skies.difference(
                        view.getRGB(at % width, at / width),
                        Skies.lookUp(
                                faces,
                                Skies.viewDirection(
                                        at % width,
                                        at / width,
                                        width,
                                        view.getHeight(),
                                        camera.yaw(),
                                        camera.pitch(),
                                        camera.fov()))))
                .sorted()
                .toArray();
        assertThat(IntStream.of(errors).average().orElseThrow()).isLessThan(1.5);
        assertThat(errors[errors.length * 99 / 100])
                .as("the nearest texel against a filtered one, at the edges of clouds")
                .isLessThanOrEqualTo(12);
    }

    @Test
    void aDropWithTheKeysHeldIsPlacedAndThenMovedScaledTurnedAndReloaded() {
        openBare(Sky.DEFAULT);
        importFrom(Skies.directionFaces(folder.resolve("sky"), 16));
        Path patch = square("patch.png", 0xFFFF0000);
        dropFiles(List.of(patch), onScreen(-20, 0), () -> {}, KeyCode.CONTROL, KeyCode.SHIFT);
        dragBetween(onScreen(-20, 0), onScreen(0, 0));
        dragBetween(onScreen(7.5, 0), onScreen(15, 0));
        dragBetween(onScreen(0, 15), onScreen(10, 10));
        PlacedImage placed = source(1, PlacedImage.class);
        assertThat(placed.azimuth()).isCloseTo(0, within(0.5));
        assertThat(placed.size()).isCloseTo(30, within(2.0));
        assertThat(placed.turn()).isCloseTo(45, within(3.0));
        assertThat(middle()).isEqualTo(0xFFFF0000);
        square("patch.png", 0xFF00FF00);
        await("the file was read again", () -> {
            Cubemap cube = models.preview.bakedProperty().get().orElseThrow().cube();
            return cube.face(Face.PZ).pixel(cube.size() / 2, cube.size() / 2)[1] > 0.5;
        });
        assertThat(middle()).isEqualTo(0xFF00FF00);
    }

    private int middle() {
        BufferedImage view = viewportPicture();
        return view.getRGB(view.getWidth() / 2, view.getHeight() / 2);
    }

    @Test
    void twoClicksLevelTheHorizonAndTheSunIsFound() {
        openBare(Sky.DEFAULT);
        importFrom(Skies.faces(
                folder.resolve("sky"), 64, to -> Skies.grey(to[0] == 1 && Math.hypot(to[1], to[2]) < 0.2 ? 255 : 90)));
        interact(
                () -> document().edit("Tilt", scene -> scene.withSky(scene.sky().withRoll(-10))));
        double rise = Math.toDegrees(Math.atan(Math.tan(Math.toRadians(10)) * Math.sin(Math.toRadians(30))));
        clickOn("S_ky")
                .clickOn("Level the horizon")
                .clickOn(onScreen(-30, -rise))
                .clickOn(onScreen(30, rise));
        assertThat(onUi(models.workspace::scene).sky().roll()).isCloseTo(0, within(0.4));
        assertThat(document().scene().sky().pitch()).isCloseTo(0, within(0.4));
        clickOn("S_ky").clickOn("Find the sun");
        await("a sun light", () -> !document().scene().lights().isEmpty());
        assertThat(((LightSource.Sun) document().scene().lights().get(0).source()).azimuth())
                .isCloseTo(90, within(1.0));
        moveTo(onScreen(0, 10)).moveBy(1, 0);
        String readout = onUi(lookup("#viewport").queryAs(Viewport.class).readout::get);
        assertThat(readout).endsWith("RGB 0.102 0.102 0.102");
    }

    @Test
    void theGalleryStartsAShuffledTemplate() {
        push(KeyCode.CONTROL, KeyCode.N)
                .clickOn("#gallery-space")
                .clickOn("#gallery-shuffle")
                .clickOn("#gallery-nebula");
        int seed = source(0, Stars.class).seed();
        assertThat(seed).isNotEqualTo(1);
        assertThat(document().scene()).isEqualTo(SkyTemplate.NEBULA.scene(seed));
    }

    @Test
    void aGradientsStopsCanBeEditedAndFollowThePalette() {
        interact(() -> models.workspace.open(
                Scene.DEFAULT.withSky(Sky.DEFAULT.withLayers(List.of(Layer.of(Gradient.DEFAULT)))), null));
        clickOn("Gradient").clickOn("Add a stop");
        enter("#source-stops .number", "80");
        assertThat(source(0, Gradient.class).stops()).hasSize(5).first().isEqualTo(Gradient.Stop.of(80, 0x1F4FA3));
        clickOn("#source-stops .swatch").clickOn("#add-to-palette").push(KeyCode.ESCAPE);
        interact(() -> document().select(Selection.Fixed.SKY));
        enter("#palette .colour-control .text-field", "#102030");
        assertThat(source(0, Gradient.class).stops().get(0).color()).isEqualTo(new Rgb(0x102030).following("stop 1"));
        interact(() -> {
            document().undo();
            document().undo();
        });
        assertThat(document().scene().sky().palette()).isEmpty();
    }

    @Test
    void everyKindOfLayerHasAPaneWhoseFieldsAllBelongToIt() {
        List<Layer> layers = Stream.of(LayerSource.class.getPermittedSubclasses())
                .filter(type -> type != ImageSource.class)
                .map(type -> (LayerSource) RecordShape.of(type).defaults().orElseThrow())
                .map(source -> Layer.of(source).withVisible(false))
                .toList();
        openBare(Sky.DEFAULT.withLayers(layers));
        for (int index = 0; index < layers.size(); index++) {
            int layer = index;
            interact(() -> document().select(item(SceneList.LAYERS, layer)));
            assertThat(lookup((Node node) -> node instanceof FormField field
                                    && field.getId().startsWith("source-"))
                            .queryAll())
                    .hasSize((int) Stream.of(
                                    layers.get(index).source().getClass().getRecordComponents())
                            .filter(component -> component.getType() != Decoding.class)
                            // A shader's uniforms get their fields from its file, and strokes come from a brush.
                            .filter(component -> !component.getName().matches("uniforms|strokes"))
                            .count())
                    .allMatch(node -> node instanceof FormField field
                            && field.isVisible() == field.getShownIf().isEmpty());
        }
    }
}
