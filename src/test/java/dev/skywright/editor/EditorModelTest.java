package dev.skywright.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.cube.Face;
import dev.skywright.editor.model.Document;
import dev.skywright.editor.model.Navigation;
import dev.skywright.editor.model.Notices;
import dev.skywright.editor.model.Session;
import dev.skywright.editor.view.Actions;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.ToneCurve;
import dev.skywright.scene.Scene;
import dev.skywright.scene.SkyTemplate;
import dev.skywright.scene.io.Relinker;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Stars;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.stage.Shape;
import dev.skywright.testing.Skies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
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
    private Session session;
    private Document document;
    private Actions actions;
    private Path sky;

    @BeforeEach
    void start() {
        editor = Windowless.in(folder.resolve("state"));
        choosers = editor.choosers();
        actions = editor.actions();
        session = actions.session();
        document = session.document();
        sky = Skies.noiseFaces(folder.resolve("sky"), 32, false);
        actions.imports().take(List.of(sky), null);
    }

    private Notices.Notice lastNotice() {
        return editor.lastNotice();
    }

    private Path saveAs(String name) {
        return editor.saveAs(folder.resolve(name));
    }

    @Test
    void badInputGetsAnErrorAndLeavesTheSceneUntouched() throws IOException {
        Scene before = document.scene();
        Path cut =
                Files.write(folder.resolve("cut.png"), Arrays.copyOf(Files.readAllBytes(sky.resolve("px.png")), 500));
        Path text = Files.writeString(folder.resolve("text.png"), "hello");
        Path broken = Files.writeString(folder.resolve("broken.json"), "{");
        for (Path bad : List.of(cut, text, broken, Files.createDirectory(folder.resolve("bare")))) {
            actions.imports().take(List.of(bad), Face.PZ);
            assertThat(lastNotice().level()).isEqualTo(Notices.Level.ERROR);
            assertThat(lastNotice().text()).contains(bad.toString());
        }
        saveAs("cut.png/scene.json");
        assertThat(lastNotice().text()).contains("cannot be written");
        actions.export().open();
        actions.export().setOutput(cut.resolve("out"));
        actions.export().export(false);
        assertThat(actions.export().problem.get()).contains("cut.png", "cannot be written");
        assertThat(document.scene()).isEqualTo(before);
        assertThat(document.modifiedProperty().get()).isTrue();
    }

    @Test
    void modifiedMeansDifferentFromTheFileAndLookingAroundIsNoEdit() {
        saveAs("scene.json");
        document.navigate(Navigation.look(document.scene().camera(), 30, 0));
        assertThat(document.modifiedProperty().get()).isFalse();
        actions.edits().addAhead(SceneObject.of(Shape.BOX));
        assertThat(document.modifiedProperty().get()).isTrue();
        document.navigate(Navigation.look(document.scene().camera(), 30, 0));
        document.undo();
        assertThat(document.modifiedProperty().get()).isFalse();
        assertThat(document.scene().camera().yaw()).isEqualTo(60);
        document.redo();
        assertThat(document.scene().objects()).extracting("name").endsWith("Box 2");
    }

    @Test
    void unsavedWorkIsDroppedOnlyAfterAnAnswer() {
        Scene before = document.scene();
        actions.files().start(Scene.starter());
        session.question().get().orElseThrow().answers().get(0).action().run();
        assertThat(document.scene()).as("the save dialog was cancelled").isEqualTo(before);
        choosers.answers.add(folder.resolve("kept"));
        session.question().get().orElseThrow().answers().get(0).action().run();
        assertThat(SceneFile.read(folder.resolve("kept.json"), warning -> {})).isEqualTo(before);
        assertThat(document.scene()).isEqualTo(Scene.starter());
    }

    @Test
    void missingImagesKeepTheirPlaceAndAreRelinkedTogether() throws IOException {
        Path scene = saveAs("scene.json");
        String text = Files.readString(scene);
        Path moved = Files.move(sky, folder.resolve("moved"));
        actions.files().open(scene);
        actions.preview().reload();
        actions.files().save();
        assertThat(scene).hasContent(text);
        choosers.answers.add(moved.resolve("nx.png"));
        lastNotice().offers().get(0).action().run();
        assertThat(Relinker.files(document.scene())).hasSize(6).allMatch(file -> file.startsWith(moved));
        assertThat(session.notices().shown()).isEmpty();
    }

    @Test
    void aPastedImageIsCopiedBesideTheSceneOnSaving() {
        actions.imports().takePixels(() -> Image.filled(8, 8, PixelFormat.SRGB8, 1, 0, 0, 1), Face.PY);
        Scene saved = SceneFile.read(saveAs("project/scene.json"), warning -> {});
        Path pasted = Relinker.files(saved).get(0);
        assertThat(pasted).startsWith(folder.resolve("project/images"));
        assertThat(Skies.read(pasted).getRGB(3, 3)).isEqualTo(0xFFFF0000);
    }

    @Test
    void aBetterArrangementIsOfferedAsOneUndoableClick() {
        actions.imports().take(List.of(Skies.directionFaces(folder.resolve("smooth"), 32)), null);
        Scene right = document.scene();
        actions.edits().swapFaces(Face.PY, Face.NX);
        Scene wrong = document.scene();
        assertThat(actions.seams().seamsProperty().get().bad()).hasSizeGreaterThan(5);
        lastNotice().offers().get(0).action().run();
        assertThat(document.scene()).isEqualTo(right);
        document.undo();
        assertThat(document.scene()).isEqualTo(wrong);
    }

    @Test
    void aSkyDroppedOnAnUntouchedSampleIsExportedAsItIs() {
        document.open(SkyTemplate.STUDIO.scene(1), null);
        actions.imports().take(List.of(sky), null);
        actions.export().open();
        actions.export().setOutput(folder.resolve("out"));
        actions.export().export(false);
        assertThat(Skies.worstFaceError(folder.resolve("out"), sky)).isZero();
        assertThat(document.scene().name()).isEqualTo("sky");
    }

    @Test
    void aSkyDroppedOnOwnWorkIsALayerAndCanBeUsedAlone() {
        Scene work = Scene.starter().withSky(Sky.of(Gradient.DEFAULT).withExposure(2));
        document.open(work, folder.resolve("mine.json"));
        actions.imports().take(List.of(sky), null);
        assertThat(document.scene().sky().layers()).hasSize(2);

        session.notices()
                .shown()
                .filtered(notice -> notice.topic().equals("import"))
                .get(0)
                .offers()
                .get(0)
                .action()
                .run();
        assertThat(document.scene().sky().layers()).hasSize(1);
        assertThat(document.scene().sky().exposure()).isZero();
        document.undo();
        assertThat(document.scene()).isEqualTo(work);
    }

    @Test
    void aNightSkyFromNothingGetsAToneCurveAndTheNameOfItsFile() {
        document.open(Scene.starter(), null);
        actions.sky().add(Layer.of(Stars.DEFAULT.withCount(10)));
        Scene saved = SceneFile.read(saveAs("night.json"), warning -> {});
        assertThat(saved.name()).isEqualTo("night");
        assertThat(saved.sky().toneCurve()).isEqualTo(ToneCurve.ACES);
    }

    @Test
    void ofTwoSkiesTheUserIsAskedWhich() {
        Skies.directionFaces(folder.resolve("pack/day"), 8);
        Skies.directionFaces(folder.resolve("pack/night"), 8);
        actions.imports().take(List.of(folder.resolve("pack")), null);
        List<Notices.Offer> answers = session.question().get().orElseThrow().answers();
        assertThat(answers).extracting(Notices.Offer::label).containsExactly("day", "night");
        answers.get(1).action().run();
        assertThat(Relinker.files(document.scene())).allMatch(file -> file.startsWith(folder.resolve("pack/night")));
    }

    @Test
    void aFaceThatIsNotSquareIsOfferedCropAndFit() {
        actions.imports()
                .take(
                        List.of(Skies.write(
                                Skies.picture(250, 300, (x, y) -> y < 25 ? 0xFF0000FF : 0xFFFF0000),
                                folder.resolve("tall.png"))),
                        Face.PZ);
        Notices.Notice notice = session.notices()
                .shown()
                .filtered(shown -> shown.text().contains("250x300"))
                .get(0);
        assertThat(notice.offers()).extracting(Notices.Offer::label).containsExactly("Crop", "Fit");
        notice.offers().get(0).action().run();
        assertThat(actions.preview()
                        .bakedProperty()
                        .get()
                        .orElseThrow()
                        .cube()
                        .face(Face.PZ)
                        .row(0))
                .containsOnly(0xFFFF0000);
    }
}
