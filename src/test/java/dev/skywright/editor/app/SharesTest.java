package dev.skywright.editor.app;

import static dev.skywright.testing.disk.Projects.BLUE;
import static dev.skywright.testing.disk.Projects.RED;
import static dev.skywright.testing.disk.Projects.colourOf;
import static dev.skywright.testing.disk.Projects.export;
import static dev.skywright.testing.disk.Projects.panorama;
import static dev.skywright.testing.disk.Projects.sceneNaming;
import static dev.skywright.testing.disk.Projects.sceneOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.core.io.FileWatch;
import dev.skywright.core.io.Folders;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.NetworkShares;
import dev.skywright.scene.io.Relinker;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.layer.CustomShader;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.settings.ExportTarget;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.testing.disk.SimulatedDisk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.testfx.util.WaitForAsyncUtils;

/** The editor on a simulated Windows disk, which notes every drive and share that anything is asked of. */
class SharesTest {
    private static final String LOCAL = "C:\\";
    private static final String SKIES = "\\\\nas\\skies\\";

    private final SimulatedDisk disk = SimulatedDisk.windows();
    private final Path state = disk.getPath("C:/Users/z/AppData/Local/Skywright");
    private final Path file = disk.getPath("C:/p/scene.json");
    private Path picture;

    @BeforeEach
    void saveASceneThatUsesAShare() throws IOException {
        picture = disk.write("//nas/skies/dusk.png", panorama(RED));
        Windowless editor = Windowless.in(state);
        editor.models().importing.take(List.of(picture), null);
        editor.document()
                .edit(
                        "Target",
                        scene -> scene.withExports(
                                List.of(ExportTarget.DEFAULT.withOutput(picture.resolveSibling("out")))));
        editor.saveAs(file);
        assertThat(disk.takeTouchedRoots()).contains(SKIES);
    }

    @AfterEach
    void close() throws IOException {
        disk.close();
    }

    private Windowless opened(Path scene) {
        Windowless editor = Windowless.in(state);
        editor.models().importing.take(List.of(scene), null);
        return editor;
    }

    private static List<Path> filesOf(Windowless editor) {
        return Relinker.files(editor.document().scene());
    }

    @Test
    void nothingTouchesTheShareUntilTheUserFollowsIt() throws IOException {
        String text = Files.readString(file);
        assertThat(text).contains("\"//nas/skies/dusk.png\"", "\"//nas/skies/out\"");
        Windowless editor = opened(file);
        assertThat(editor.models().notices.shown())
                .anyMatch(notice -> notice.text().contains("Follow \\\\nas\\skies only"));
        editor.models().reload();
        FileWatch.of(filesOf(editor));
        editor.save();
        editor.models().relinking.relink();
        editor.models().collecting.besideTheScene(editor.document());
        editor.models().exports.exportAll(editor.document());
        assertThat(editor.question().orElseThrow().text()).endsWith("\n//nas/skies/out");
        editor.answer("Export");
        assertThat(editor.lastNotice().text()).contains("//nas/skies/dusk.png", "Follow network shares");
        assertThat(disk.takeTouchedRoots()).containsExactly(LOCAL);
        assertThat(Files.readString(file)).isEqualTo(text);

        editor.models().shares.offer(true);
        editor.accept("Follow");
        assertThat(filesOf(editor)).containsExactly(picture);
        assertThat(editor.document().isModified()).isFalse();
        editor.models().exports.exportAll(editor.document());
        editor.answer("Export");
        assertThat(colourOf(disk.getPath("//nas/skies/out/px.png"))).isEqualTo(RED);

        disk.takeTouchedRoots();
        opened(file);
        assertThat(disk.takeTouchedRoots()).containsExactly(LOCAL);
    }

    @Test
    void aShaderAndAModelOnAShareWaitToo() throws IOException {
        Path shader = disk.write("//nas/work/sky.glsl", new byte[1]);
        Path model = disk.write("//nas/work/hut.obj", new byte[1]);
        SceneFile.write(
                Scene.DEFAULT
                        .withSky(Sky.DEFAULT.withLayers(List.of(Layer.of(CustomShader.DEFAULT.withFile(shader)))))
                        .withObjects(List.of(SceneObject.of(model))),
                file);
        disk.takeTouchedRoots();
        Windowless editor = opened(file);
        assertThat(disk.takeTouchedRoots()).containsExactly(LOCAL);
        editor.models().shares.offer(true);
        editor.accept("Follow");
        assertThat(filesOf(editor)).containsExactlyInAnyOrder(shader, model);
    }

    @Test
    void undoDoesNotLoseAShareThatIsFollowed() {
        Windowless editor = opened(file);
        editor.document().edit("Name", scene -> scene.withName("other"));
        editor.accept("Follow");
        editor.document().undo();
        assertThat(filesOf(editor)).containsExactly(picture);
        assertThat(editor.document().isModified()).isFalse();
    }

    @Test
    void alwaysHoldsInTheNextRunForThatShareAlone() throws IOException {
        opened(file).accept("Always");
        Path other = disk.write("//nas/work/noon.png", panorama(BLUE));
        SceneFile.write(sceneOf(picture, other), file);
        disk.takeTouchedRoots();
        Windowless editor = opened(file);
        assertThat(disk.takeTouchedRoots()).containsExactlyInAnyOrder(LOCAL, SKIES);
        assertThat(NetworkShares.unfollowed(editor.document().scene())).containsExactly("\\\\nas\\work");
    }

    @Test
    void theFlagSpeaksOnlyForTheSceneThatItCameWith() throws IOException {
        Path other = Files.copy(file, file.resolveSibling("other.json"));
        Windowless editor = Windowless.in(state);
        editor.models().shares.allowIn(List.of(file));
        editor.models().opening.open(other);
        assertThat(disk.takeTouchedRoots()).containsExactly(LOCAL);
        editor.models().opening.open(file);
        assertThat(filesOf(editor)).containsExactly(picture);
    }

    @Test
    void aSceneOnAShareReadsThatShareUnaskedAndNoOther() throws IOException {
        assertThat(filesOf(opened(disk.write("//nas/skies/a.json", sceneNaming("\\\\NAS\\Skies\\dusk.png")))))
                .containsExactly(picture);
        Path escaping = disk.write("//nas/work/b.json", sceneNaming("../../skies/dusk.png"));
        Path naming = disk.write("//nas/work/c.json", sceneNaming("//nas/skies/dusk.png"));
        disk.takeTouchedRoots();
        opened(escaping);
        opened(naming);
        assertThat(disk.takeTouchedRoots()).doesNotContain(SKIES);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\\\nas\\skies\\dusk.png",
                " //nas/skies/dusk.png",
                "/\\nas/skies\\dusk.png",
                "\\/nas/skies/dusk.png",
                "\\\\?\\UNC\\nas\\skies\\dusk.png",
                "\\??\\UNC\\nas\\skies\\dusk.png",
                "\\\\.\\UNC\\nas\\skies\\dusk.png",
                "file://nas/skies/dusk.png",
                "//nas"
            })
    void noSpellingOfAShareIsFollowedUnasked(String path) throws IOException {
        Windowless editor = opened(disk.write("C:/p/theirs.json", sceneNaming(path)));
        assertThat(editor.document().scene().name()).isEqualTo("Theirs");
        assertThat(disk.takeTouchedRoots()).containsExactly(LOCAL);
    }

    /** Leaves an autosave as a killed editor does, and recovers it in another. */
    private Windowless recoveredAfterEditing(Windowless editor) throws IOException, TimeoutException {
        editor.models().autosave.start();
        editor.document().edit("Name", scene -> scene.withName("unsaved"));
        Path autosaves = state.resolve("autosave");
        WaitForAsyncUtils.waitFor(
                30, TimeUnit.SECONDS, () -> !Folders.list(autosaves).isEmpty());
        Files.move(Folders.list(autosaves).get(0), autosaves.resolve(Integer.MAX_VALUE + "-killed.json"));
        disk.takeTouchedRoots();
        Windowless next = Windowless.in(state);
        next.models().recovery.offer(false);
        assertThat(disk.takeTouchedRoots()).containsExactly(LOCAL);
        next.answer("Recover");
        assertThat(next.document().scene().name()).isEqualTo("unsaved");
        return next;
    }

    @Test
    void anAutosaveIsRecoveredAndAsksAgain() throws IOException, TimeoutException {
        Windowless editor = opened(file);
        editor.accept("Follow");
        Windowless next = recoveredAfterEditing(editor);
        assertThat(disk.takeTouchedRoots()).containsExactly(LOCAL);
        next.accept("Follow");
        assertThat(colourOf(
                        export(next.document().scene(), disk.getPath("D:/out")).resolve("px.png")))
                .isEqualTo(RED);
        assertThat(next.document().isModified()).isTrue();
    }

    @Test
    void theAutosaveOfASceneOnAShareIsRecoveredWhole() throws IOException, TimeoutException {
        Path scene = disk.write("//nas/skies/scene.json", sceneNaming("dusk.png"));
        Windowless next = recoveredAfterEditing(opened(scene));
        assertThat(filesOf(next)).containsExactly(picture);
        assertThat(next.models().notices.has("shares")).isFalse();
        next.save();
        assertThat(Files.readString(scene)).contains("unsaved", "\"dusk.png\"");
    }
}
