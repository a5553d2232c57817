package dev.skywright.editor.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.cube.Face;
import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.stage.ItemEdits;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.stage.Shape;
import dev.skywright.testing.Skies;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Jobs that end after the user has gone on to something else. */
class LateResultsTest {
    @TempDir
    Path folder;

    private final HeldJobs held = new HeldJobs();
    private Windowless editor;
    private Wiring models;
    private Path file;

    @BeforeEach
    void openASavedScene() {
        editor = Windowless.in(folder.resolve("state"), held.workers, held.ui);
        models = editor.models();
        models.importing.take(List.of(Skies.directionFaces(folder.resolve("sky"), 8)), null);
        held.finishBackwards();
        file = editor.saveAs(folder.resolve("old.json"));
        held.finishBackwards();
    }

    private void rename(String name) {
        editor.document().edit("Name", scene -> scene.withName(name));
    }

    private Scene small(String name) {
        return models.workspace.scene().withName(name);
    }

    @Test
    void aSaveThatEndsAfterNewDoesNotBindTheOldFileToTheNewScene() {
        editor.save();
        models.opening.start(small("new"));
        held.finishBackwards();
        assertThat(models.workspace.scene().name()).isEqualTo("new");
        editor.save();
        held.finishBackwards();
        assertThat(editor.document().file()).isEmpty();
        assertThat(file).content().doesNotContain("\"new\"");
    }

    @Test
    void anImportAndACaptureThatAreDoneButNotDeliveredStayOutOfTheNextScene() {
        models.importing.take(List.of(Skies.noiseFaces(folder.resolve("late"), 8, false)), null);
        models.capture.bakeIntoSky(editor.document(), false);
        held.workOnly();
        Scene next = small("new");
        models.opening.start(next);
        held.finishBackwards();
        assertThat(models.workspace.scene()).isEqualTo(next);
        assertThat(models.notices.shown()).isEmpty();
    }

    @Test
    void aCaptureDoesNotHideWhatWasAddedMeanwhile() {
        models.capture.bakeIntoSky(editor.document(), false);
        new ItemEdits(editor.document()).addAhead(SceneObject.of(Shape.TORUS));
        held.finishBackwards();
        assertThat(models.workspace.scene().objects()).allMatch(SceneObject::visible);
        editor.accept("Capture again");
        held.finishBackwards();
        assertThat(models.workspace.scene().objects()).noneMatch(SceneObject::visible);
    }

    @Test
    void anEditDuringTheSaveOnQuitIsAskedAboutAgain() {
        AtomicBoolean closed = new AtomicBoolean();
        rename("before");
        models.opening.afterSavingOrDiscarding(() -> closed.set(true));
        editor.answer("Save");
        rename("during");
        held.finishBackwards();
        assertThat(closed).isFalse();
        editor.answer("Save");
        held.finishBackwards();
        assertThat(closed).isTrue();
        assertThat(file).content().contains("during");
    }

    @Test
    void aSaveBehindAFailedSaveAsSparesTheOldFile() {
        rename("variant");
        editor.saveAs(file.resolve("impossible.json"));
        editor.save();
        held.finishBackwards();
        assertThat(editor.lastNotice().text()).contains("was not saved");
        assertThat(file).content().doesNotContain("variant");
    }

    @Test
    void anEditDuringAReloadIsAskedAbout() {
        SceneFile.write(small("theirs"), file);
        models.opening.checkDisk();
        held.finishBackwards();
        editor.accept("Reload");
        rename("mine");
        held.finishBackwards();
        assertThat(models.workspace.scene().name()).isEqualTo("mine");
        assertThat(editor.question().orElseThrow().title()).isEqualTo("Reload old.json?");
    }

    @Test
    void ofTwoScenesAskedForTheLaterOpens() {
        for (String name : List.of("earlier", "later")) {
            SceneFile.write(small(name), folder.resolve(name + ".json"));
            models.opening.open(folder.resolve(name + ".json"));
        }
        held.workOnly();
        held.finishBackwards();
        assertThat(models.workspace.scene().name()).isEqualTo("later");
    }

    @Test
    void aDroppedFaceGoesToItsLayerThoughTheLayersWereReorderedMeanwhile() {
        Path red = Skies.write(Skies.picture(8, 8, (x, y) -> 0xFFFF0000), folder.resolve("red.png"));
        models.importing.putOnFace(red, Face.PY);
        ItemEdits edits = new ItemEdits(editor.document());
        edits.add(SceneList.LAYERS, Layer.DEFAULT);
        edits.shift(false);
        held.finishBackwards();
        assertThat(models.workspace.scene().sky().layers())
                .extracting(layer -> layer.source().files().contains(red))
                .containsExactly(false, true);
    }
}
