package dev.skywright.editor.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.cube.Face;
import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.Navigation;
import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.faces.FaceEdits;
import dev.skywright.editor.notice.Notices;
import dev.skywright.editor.notice.Offer;
import dev.skywright.editor.stage.ItemEdits;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.ToneCurve;
import dev.skywright.samples.FlatSkies;
import dev.skywright.scene.Scene;
import dev.skywright.scene.SkyTemplate;
import dev.skywright.scene.io.Relinker;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Ground;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Stars;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.scene.picture.Fit;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.stage.Shape;
import dev.skywright.scene.value.Vec3;
import dev.skywright.testing.Skies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The view-models, with no window and every job run at once. */
class EditorModelTest {
    @TempDir
    Path folder;

    private Windowless editor;
    private ScriptedChoosers choosers;
    private Wiring models;
    private Path sky;

    @BeforeEach
    void start() {
        editor = Windowless.in(folder.resolve("state"));
        choosers = editor.choosers();
        models = editor.models();
        sky = Skies.noiseFaces(folder.resolve("sky"), 32, false);
        models.importing.take(List.of(sky), null);
    }

    private Document document() {
        return editor.document();
    }

    private Notices.Notice lastNotice() {
        return editor.lastNotice();
    }

    private Path saveAs(String name) {
        return editor.saveAs(folder.resolve(name));
    }

    @Test
    void badInputGetsAnErrorAndLeavesTheSceneUntouched() throws IOException {
        Scene before = document().scene();
        Path cut =
                Files.write(folder.resolve("cut.png"), Arrays.copyOf(Files.readAllBytes(sky.resolve("px.png")), 500));
        Path text = Files.writeString(folder.resolve("text.png"), "hello");
        Path broken = Files.writeString(folder.resolve("broken.json"), "{");
        for (Path bad : List.of(cut, text, broken, Files.createDirectory(folder.resolve("bare")))) {
            models.importing.take(List.of(bad), Face.PZ);
            assertThat(lastNotice().level()).isEqualTo(Notices.Level.ERROR);
            assertThat(lastNotice().text()).contains(bad.toString());
        }
        saveAs("cut.png/scene.json");
        assertThat(lastNotice().text()).contains("cannot be written");
        models.export.open(document());
        models.export.setOutput(cut.resolve("out"));
        models.export.export(false);
        assertThat(models.export.problem.get()).contains("cut.png", "cannot be written");
        assertThat(document().scene()).isEqualTo(before);
        assertThat(document().modifiedProperty().get()).isTrue();
    }

    @Test
    void modifiedMeansDifferentFromTheFileAndLookingAroundIsNoEdit() {
        saveAs("scene.json");
        document().navigate(Navigation.look(document().scene().camera(), 30, 0));
        assertThat(document().modifiedProperty().get()).isFalse();
        new ItemEdits(document()).addAhead(SceneObject.of(Shape.BOX));
        assertThat(document().modifiedProperty().get()).isTrue();
        document().navigate(Navigation.look(document().scene().camera(), 30, 0));
        document().undo();
        assertThat(document().modifiedProperty().get()).isFalse();
        assertThat(document().scene().camera().yaw()).isEqualTo(60);
        document().redo();
        assertThat(document().scene().objects()).extracting("name").endsWith("Box 2");
    }

    @Test
    void unsavedWorkIsDroppedOnlyAfterAnAnswer() {
        Scene before = document().scene();
        models.opening.start(Scene.starter());
        editor.answer("Save");
        assertThat(document().scene()).as("the save dialog was cancelled").isEqualTo(before);
        choosers.answers.add(folder.resolve("kept"));
        models.opening.start(Scene.starter());
        editor.answer("Save");
        assertThat(SceneFile.read(folder.resolve("kept.json"), warning -> {})).isEqualTo(before.withName("kept"));
        assertThat(document().scene()).isEqualTo(Scene.starter());
    }

    @Test
    void missingImagesKeepTheirPlaceAndAreRelinkedTogether() throws IOException {
        Path scene = saveAs("scene.json");
        String text = Files.readString(scene);
        Path moved = Files.move(sky, folder.resolve("moved"));
        models.opening.open(scene);
        models.preview.reload();
        editor.save();
        assertThat(scene).hasContent(text);
        choosers.answers.add(moved.resolve("nx.png"));
        lastNotice().offers().get(0).action().run();
        assertThat(Relinker.files(document().scene())).hasSize(6).allMatch(file -> file.startsWith(moved));
        assertThat(models.notices.shown()).isEmpty();
    }

    @Test
    void aPastedImageIsCopiedBesideTheSceneOnSaving() {
        models.importing.takePixels(() -> Image.filled(8, 8, PixelFormat.SRGB8, 1, 0, 0, 1), Face.PY);
        Scene saved = SceneFile.read(saveAs("project/scene.json"), warning -> {});
        Path pasted = Relinker.files(saved).get(0);
        assertThat(pasted).startsWith(folder.resolve("project/images"));
        assertThat(Skies.read(pasted).getRGB(3, 3)).isEqualTo(0xFFFF0000);
    }

    @Test
    void aBetterArrangementIsOfferedAsOneUndoableClick() {
        models.importing.take(List.of(Skies.directionFaces(folder.resolve("smooth"), 32)), null);
        Scene right = document().scene();
        new FaceEdits(document()).swap(Face.PY, Face.NX);
        Scene wrong = document().scene();
        assertThat(models.seams.seamsProperty().get().bad()).hasSizeGreaterThan(5);
        lastNotice().offers().get(0).action().run();
        assertThat(document().scene()).isEqualTo(right);
        document().undo();
        assertThat(document().scene()).isEqualTo(wrong);
    }

    @Test
    void aSkyDroppedOnAnUntouchedSampleIsExportedAsItIs() {
        models.workspace.open(SkyTemplate.STUDIO.scene(1), null);
        models.importing.take(List.of(sky), null);
        models.export.open(document());
        models.export.setOutput(folder.resolve("out"));
        models.export.export(false);
        assertThat(Skies.worstFaceError(folder.resolve("out"), sky)).isZero();
        assertThat(document().scene().name()).isEqualTo("sky");
    }

    @Test
    void aSkyDroppedOnOwnWorkIsALayerAndCanBeUsedAlone() {
        Scene work = Scene.starter().withSky(Sky.of(Gradient.DEFAULT).withExposure(2));
        models.workspace.open(work, folder.resolve("mine.json"));
        models.importing.take(List.of(sky), null);
        assertThat(document().scene().sky().layers()).hasSize(2);

        models.notices
                .shown()
                .filtered(notice -> notice.topic().equals("import"))
                .get(0)
                .offers()
                .get(0)
                .action()
                .run();
        assertThat(document().scene().sky().layers()).hasSize(1);
        assertThat(document().scene().sky().exposure()).isZero();
        document().undo();
        assertThat(document().scene()).isEqualTo(work);
    }

    @Test
    void aNightSkyFromNothingGetsAToneCurveAndTheNameOfItsFile() {
        models.workspace.open(Scene.starter(), null);
        models.layers.add(Layer.of(Stars.DEFAULT.withCount(10)));
        Scene saved = SceneFile.read(saveAs("night.json"), warning -> {});
        assertThat(saved.name()).isEqualTo("night");
        assertThat(saved.sky().toneCurve()).isEqualTo(ToneCurve.ACES);
    }

    @Test
    void ofTwoSkiesTheUserIsAskedWhich() {
        Skies.directionFaces(folder.resolve("pack/day"), 8);
        Skies.directionFaces(folder.resolve("pack/night"), 8);
        models.importing.take(List.of(folder.resolve("pack")), null);
        List<Offer> answers =
                models.questions.shownProperty().get().orElseThrow().answers();
        assertThat(answers)
                .extracting(Offer::label)
                .containsExactly("day (8 px faces, in day)", "night (8 px faces, in night)", "Export all of them…");
        answers.get(1).action().run();
        assertThat(Relinker.files(document().scene())).allMatch(file -> file.startsWith(folder.resolve("pack/night")));
    }

    @Test
    void cropReachesFacesThatReplacedASamplesLayers() {
        models.workspace.open(FlatSkies.night(1), null);
        for (String face : Skies.FACES) {
            Skies.write(Skies.picture(20, 30, (x, y) -> 0xFFFF0000 + 4 * y), folder.resolve("tall/" + face + ".png"));
        }
        models.importing.take(List.of(folder.resolve("tall")), null);
        editor.accept("Crop");
        assertThat(document().scene().sky().layers()).hasSize(1);
        assertThat(document().state().activeImages().faces().values())
                .extracting(FaceImage::fit)
                .hasSize(6)
                .containsOnly(Fit.CROP);
    }

    @Test
    void anOfferAboutADeletedLayerLeavesItsSuccessorAlone() {
        Path tall = Skies.write(Skies.picture(20, 30, (x, y) -> 0xFFFF0000 + 4 * y), folder.resolve("tall.png"));
        models.importing.putOnFace(tall, Face.PZ);
        ItemEdits edits = new ItemEdits(document());
        document()
                .select(SceneList.LAYERS.select(document().state().activeLayer().orElseThrow()));
        edits.duplicate();
        document()
                .select(SceneList.LAYERS.select(
                        document().scene().sky().layers().get(0).id()));
        edits.delete("Delete");
        Scene before = document().scene();
        editor.accept("Crop");
        assertThat(document().scene()).isEqualTo(before);
    }

    @Test
    void anEditThatCouldNotBeOpenedAgainIsRefused() {
        Layer hidden = Layer.of(Ground.DEFAULT).withVisible(false);
        Scene full = Scene.DEFAULT.withSky(Sky.DEFAULT.withLayers(Collections.nCopies(Sky.MAX_LAYERS, hidden)));
        models.workspace.open(full, folder.resolve("full.json"));
        models.importing.take(List.of(sky), null);
        assertThat(lastNotice().text())
                .isEqualTo("“Import sky” was not done: layers must number from 0 to 64, not 65.");
        document().edit("Roll", scene -> scene.withSky(scene.sky().withRoll(Double.NaN)));
        document()
                .edit(
                        "Far away",
                        scene -> scene.withObjects(List.of(SceneObject.DEFAULT.withPosition(new Vec3(0, 2e6, 0)))));
        assertThat(lastNotice().text()).contains("position must be from");
        editor.save();
        assertThat(SceneFile.read(folder.resolve("full.json"), warning -> {})).isEqualTo(full);
    }

    @Test
    void aFaceThatIsNotSquareIsOfferedCropAndFit() {
        models.importing.take(
                List.of(Skies.write(
                        Skies.picture(250, 300, (x, y) -> y < 25 ? 0xFF0000FF : 0xFFFF0000),
                        folder.resolve("tall.png"))),
                Face.PZ);
        Notices.Notice notice = models.notices
                .shown()
                .filtered(shown -> shown.text().contains("250x300"))
                .get(0);
        assertThat(notice.offers()).extracting(Offer::label).containsExactly("Crop", "Fit");
        notice.offers().get(0).action().run();
        assertThat(models.preview
                        .bakedProperty()
                        .get()
                        .orElseThrow()
                        .cube()
                        .face(Face.PZ)
                        .row(0))
                .containsOnly(0xFFFF0000);
    }
}
