package dev.skywright.editor.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.editor.document.Document;
import dev.skywright.editor.notice.Notices;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.Relinker;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.settings.ExportTarget;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SafeSavingTest {
    @TempDir
    Path folder;

    private Windowless editor;
    private Path file;

    /** Saves a larger scene over the one given, as a process that the test has limited. */
    static final class Saving {
        public static void main(String[] arguments) {
            Windowless editor = Windowless.in(Path.of(arguments[0]));

            editor.models().opening.open(Path.of(arguments[1]));
            editor.document().edit("Fill", scene -> scene.withObjects(Collections.nCopies(500, SceneObject.DEFAULT)));
            editor.save();
            System.out.println(editor.lastNotice().text() + " Modified: "
                    + editor.document().isModified());
        }
    }

    /** Imports each sky in turn, and prints the notice that it gives. */
    static final class Importing {
        public static void main(String[] arguments) {
            Windowless editor = Windowless.in(Path.of(arguments[0]));
            for (String sky : List.of(arguments).subList(1, arguments.length)) {
                editor.models().importing.take(List.of(Path.of(sky)), null);
                System.out.println(editor.lastNotice().text());
            }
        }
    }

    @BeforeEach
    void start() {
        editor = Windowless.in(folder.resolve("state"));
        file = editor.saveAs(folder.resolve("project/scene.json"));
    }

    private Document document() {
        return editor.document();
    }

    private void rename(String name) {
        document().edit("Name", scene -> scene.withName(name));
    }

    @Test
    void anotherProgramsChangeIsNeverOverwrittenUnasked() {
        rename("mine");
        SceneFile.write(Scene.starter().withName("theirs"), file);
        editor.save();
        editor.choosers().answers.add(folder.resolve("mine.json"));
        editor.answer("Save as…");
        assertThat(file).content().contains("theirs");
        assertThat(folder.resolve("mine.json")).content().contains("\"mine\"");
    }

    @Test
    void ourOwnSavesAndAMereTouchAskNothing() {
        for (String name : List.of("one", "two")) {
            rename(name);
            assertThat(file.toFile().setLastModified(1000)).isTrue();
            editor.models().opening.checkDisk();
            editor.save();
            assertThat(file).content().contains(name);
        }
        assertThat(editor.models().notices.shown()).isEmpty();
    }

    @Test
    void aChangeOnTheDiskIsOfferedAndAsksBeforeItReplacesEdits() {
        rename("mine");
        SceneFile.write(Scene.starter().withName("theirs"), file);
        editor.models().opening.checkDisk();
        editor.lastNotice().offers().get(0).action().run();
        assertThat(document().scene().name()).isEqualTo("mine");
        editor.answer("Reload");
        assertThat(document().scene().name()).isEqualTo("theirs");
    }

    private void assertSaveFails(List<String> limit, String cause) throws IOException {
        String before = Files.readString(file);
        List<String> command = new ArrayList<>(limit);
        command.addAll(Run.java(Saving.class, folder.resolve("state"), file));
        assertThat(Run.process(Map.of(), command).succeeded().out())
                .contains("still open", file.toString(), cause, "Modified: true");
        assertThat(file).hasContent(before);
        assertThat(file.getParent().toFile().list()).containsExactly("scene.json");
    }

    /** A limit on the size of files makes a write fail half-way, as a full disk does. */
    @Test
    void aWriteThatRunsOutOfRoomKeepsTheWorkOpenAndTheFileWhole() throws IOException {
        assertSaveFails(List.of("bash", "-c", "ulimit -f 64; exec \"$@\"", "limited"), "cannot be written");
    }

    @Test
    void aReadOnlyFolderOrFileKeepsTheWorkOpen() throws IOException {
        // Root may write anywhere until it gives that right up.
        List<String> user = System.getProperty("user.name").equals("root")
                ? List.of("setpriv", "--bounding-set=-dac_override")
                : List.of();
        for (Path locked : List.of(file, file.getParent())) {
            assertThat(locked.toFile().setWritable(false, false)).isTrue();
            assertSaveFails(user, locked.equals(file) ? "read-only" : "permission denied");
            assertThat(locked.toFile().setWritable(true)).isTrue();
        }
    }

    @Test
    void runningOutOfMemoryFailsOnlyTheJob() {
        // Each face fits the limit and is let through. All six at once do not.
        Path large = Skies.faces(folder.resolve("large"), 2600, to -> Skies.grey(90));
        List<String> command = Run.java(
                Importing.class, folder.resolve("state"), large, Skies.directionFaces(folder.resolve("small"), 16));
        command.add(1, "-Xmx128m");
        assertThat(Run.process(Map.of(), command).succeeded().out().lines())
                .satisfiesExactly(first -> assertThat(first).contains("out of memory"), second -> assertThat(second)
                        .startsWith("Imported small"));
    }

    @Test
    void anUnforeseenFailureGivesANoticeAndALog() {
        editor.models().windowJobs.start("Failing", progress -> List.of().get(3), result -> {});
        assertThat(editor.lastNotice().level()).isEqualTo(Notices.Level.ERROR);
        assertThat(editor.lastNotice().text())
                .contains(folder.resolve("state/skywright.log").toString());
        assertThat(folder.resolve("state/skywright.log"))
                .content()
                .contains("IndexOutOfBounds", "at dev.skywright.editor.app.SafeSavingTest");
    }

    @Test
    void aCollectedProjectStandsAloneAndItsZipOpensUntitled() {
        Wiring models = editor.models();
        models.importing.take(List.of(Skies.directionFaces(folder.resolve("elsewhere"), 8)), null);
        models.collecting.besideTheScene(document());
        assertThat(Relinker.files(SceneFile.read(file, warning -> {})))
                .hasSize(6)
                .allMatch(image -> image.startsWith(file.getParent()) && Files.exists(image));
        assertThat(document().modifiedProperty().get()).isFalse();

        document()
                .edit(
                        "Target",
                        scene -> scene.withExports(
                                List.of(ExportTarget.DEFAULT.withOutput(folder.resolve("game/out")))));
        editor.save();
        editor.choosers().answers.add(folder.resolve("shared"));
        models.collecting.intoZip(document());
        models.opening.open(folder.resolve("shared.zip"));
        assertThat(document().fileProperty().get()).isEmpty();
        assertThat(document().scene().exports().get(0).output()).isEqualTo(folder.resolve("out"));
        assertThat(Relinker.files(document().scene()))
                .hasSize(6)
                .allMatch(image -> image.startsWith(folder.resolve("shared.zip")));
        assertThat(models.preview.bakedProperty().get().orElseThrow().problems())
                .isEmpty();
    }
}
