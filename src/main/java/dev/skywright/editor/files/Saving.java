package dev.skywright.editor.files;

import dev.skywright.core.io.FileNames;
import dev.skywright.editor.document.Document;
import dev.skywright.editor.notice.Notices;
import dev.skywright.editor.notice.Offer;
import dev.skywright.editor.notice.Question;
import dev.skywright.editor.notice.Questions;
import dev.skywright.editor.preferences.PreferenceStore;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.SceneFile;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;

/** Save and Save as. Saves run one at a time in the order asked, so an earlier one never undoes a later. */
public final class Saving {
    static final String CHANGED_TOPIC = "changed-on-disk";
    private static final String FAILED_TOPIC = "save";

    private final SceneDisk disk;
    private final SaveTargets targets;
    private final Notices notices;
    private final Questions questions;
    private final PreferenceStore preferences;
    private final Queue<Runnable> saves = new ArrayDeque<>();
    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private boolean writing;
    private long writes;

    public Saving(
            SceneDisk disk, SaveTargets targets, Notices notices, Questions questions, PreferenceStore preferences) {
        this.disk = disk;
        this.targets = targets;
        this.notices = notices;
        this.questions = questions;
        this.preferences = preferences;
    }

    public void save(Document document) {
        saveThen(document, () -> {});
    }

    public void saveAs(Document document) {
        saveAsThen(document, () -> {});
    }

    /** Saves the scene as it is now. {@code next} runs only if that succeeds. */
    void saveThen(Document document, Runnable next) {
        Scene scene = document.scene();
        // The file is looked up late, since a Save as that is under way changes it.
        enqueue(saves, document, () -> document.file()
                .ifPresentOrElse(file -> write(document, scene, file, false, next), () -> saveAsThen(document, next)));
    }

    /** Runs {@code next} once no save is under way or asked for, unless the document has been closed by then. */
    void afterSaves(Document document, Runnable next) {
        enqueue(waiting, document, next);
    }

    private void enqueue(Queue<Runnable> queue, Document document, Runnable next) {
        queue.add(() -> {
            if (!document.jobs().isClosed()) {
                next.run();
            }
        });
        runWaiting();
    }

    /** How many saves have ended. A scene that was read before the last of them may be out of date. */
    long writes() {
        return writes;
    }

    private void runWaiting() {
        while (!writing && !(saves.isEmpty() && waiting.isEmpty())) {
            (saves.isEmpty() ? waiting : saves).remove().run();
        }
    }

    private void saveAsThen(Document document, Runnable next) {
        String suggestion = document.file()
                .map(FileNames::name)
                .orElse(FileNames.safe(document.scene().name()) + ".json");
        targets.choose(document, "Save the scene", suggestion, "json", file -> {
            // Bundles are named for the scene, and nobody wants a mod called untitled.
            if (document.scene().name().equals(Scene.DEFAULT.name()) && !file.endsWith(SceneFile.USUAL_NAME)) {
                document.edit("Name", scene -> scene.withName(FileNames.stem(file)));
            }
            writeInTurn(document, file, !document.file().equals(Optional.of(file)), next);
        });
    }

    private void writeInTurn(Document document, Path file, boolean overwrite, Runnable next) {
        Scene scene = document.scene();
        enqueue(saves, document, () -> write(document, scene, file, overwrite, next));
    }

    private void write(Document document, Scene scene, Path file, boolean overwrite, Runnable next) {
        writing = true;
        document.jobs()
                .start(
                        "Saving " + FileNames.name(file),
                        progress -> disk.write(scene, file, overwrite),
                        written -> {
                            if (written) {
                                document.markSaved(scene, file);
                                preferences.change(now -> now.afterUsing(file));
                                List.of(CHANGED_TOPIC, FAILED_TOPIC).forEach(notices::withdraw);
                                afterSaves(document, next);
                            } else {
                                askAboutConflict(document, file, next);
                            }
                            endWrite();
                        },
                        failure -> {
                            if (!document.jobs().isClosed()) {
                                notices.post(
                                        FAILED_TOPIC,
                                        Notices.Level.ERROR,
                                        "The scene was not saved, and is still open. "
                                                + document.jobs().explain(failure),
                                        new Offer("Save as…", () -> saveAsThen(document, next)));
                            }
                            // What waited expected this save: a later Save would go to the file that Save as meant to
                            // spare.
                            saves.clear();
                            waiting.clear();
                            endWrite();
                        });
    }

    private void endWrite() {
        writing = false;
        writes++;
        runWaiting();
    }

    private void askAboutConflict(Document document, Path file, Runnable next) {
        questions.ask(
                document.jobs(),
                new Question(
                        FileNames.name(file) + " has changed on the disk",
                        "Another program wrote it after you opened it. Overwriting loses those changes.",
                        List.of(
                                new Offer("Save as…", () -> saveAsThen(document, next)),
                                new Offer("Overwrite", () -> writeInTurn(document, file, true, next)))));
    }
}
