package dev.skywright.editor.model;

import dev.skywright.core.AtomicFiles;
import dev.skywright.core.FileNames;
import dev.skywright.core.InputFile;
import dev.skywright.core.Product;
import dev.skywright.editor.model.Notices.Level;
import dev.skywright.editor.model.Notices.Offer;
import dev.skywright.scene.Relinker;
import dev.skywright.scene.Scene;
import dev.skywright.scene.SceneFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** New, Open, Save and relinking. */
public final class FileActions {
    private final Session session;
    private final Document document;

    private record Loaded(Scene scene, List<String> warnings) {}

    public FileActions(Session session) {
        this.session = session;
        document = session.document();
    }

    /** Opens a scene that has no file yet. */
    public void start(Scene scene) {
        afterSavingOrDiscarding(() -> {
            session.notices().shown().clear();
            document.open(scene, null);
        });
    }

    public void chooseAndOpen() {
        session.choosers().openFile("Open a scene").ifPresent(this::open);
    }

    /** A sample opens as an untitled copy, so that saving never changes it. */
    public void open(Path file) {
        session.jobs()
                .start(
                        "Opening " + FileNames.name(file),
                        progress -> read(file),
                        loaded -> afterSavingOrDiscarding(() -> {
                            boolean sample = file.startsWith(Product.samples());
                            session.notices().shown().clear();
                            document.open(loaded.scene, sample ? null : file);
                            if (!sample) {
                                session.prefer(preferences -> preferences.afterUsing(file));
                            }
                            if (!loaded.warnings.isEmpty()) {
                                session.notices().post("open", Level.WARNING, String.join("\n", loaded.warnings));
                            }
                        }));
    }

    private static Loaded read(Path file) {
        List<String> warnings = new ArrayList<>();
        return new Loaded(SceneFile.read(file, warnings::add), warnings);
    }

    public void save() {
        saveThen(() -> {});
    }

    public void saveAs() {
        saveAsThen(() -> {});
    }

    /** Runs {@code next} at once if nothing would be lost, and otherwise asks first. */
    public void afterSavingOrDiscarding(Runnable next) {
        if (!document.modifiedProperty().get()) {
            next.run();
            return;
        }
        session.ask(new Question(
                "Save changes to “" + document.scene().name() + "”?",
                "They are lost if you do not save them.",
                List.of(new Offer("Save", () -> saveThen(next)), new Offer("Don’t save", next))));
    }

    private void saveThen(Runnable next) {
        document.fileProperty().get().ifPresentOrElse(file -> write(file, next), () -> saveAsThen(next));
    }

    private void saveAsThen(Runnable next) {
        String suggestion = document.fileProperty()
                .get()
                .map(FileNames::name)
                .orElse(FileNames.safe(document.scene().name()) + ".json");
        session.choosers()
                .saveFile("Save the scene", suggestion)
                .map(Path::toAbsolutePath)
                .ifPresent(chosen -> {
                    Path file = FileNames.extension(chosen).equals("json")
                            ? chosen
                            : chosen.resolveSibling(FileNames.name(chosen) + ".json");
                    if (file.equals(chosen) || !Files.exists(file)) {
                        write(file, next);
                    } else {
                        // The chooser asked about the name without its ending.
                        session.ask(new Question(
                                "Replace " + FileNames.name(file) + "?",
                                "A file of that name exists already.",
                                List.of(new Offer("Replace", () -> write(file, next)))));
                    }
                });
    }

    private void write(Path file, Runnable next) {
        Scene scene = document.scene();
        session.jobs()
                .start(
                        "Saving " + FileNames.name(file),
                        progress -> {
                            synchronized (this) {
                                SceneFile.write(Relinker.mapFiles(scene, image -> adopt(image, file)), file);
                            }
                            return file;
                        },
                        written -> {
                            document.markSaved(scene, written);
                            session.prefer(preferences -> preferences.afterUsing(written));
                            next.run();
                        });
    }

    /** Copies a pasted image beside the scene, so that the project can be moved. */
    private Path adopt(Path image, Path sceneFile) {
        if (!image.startsWith(session.pastedFolder()) || !InputFile.exists(image)) {
            return image;
        }
        Path copy = AtomicFiles.folderOf(sceneFile).resolve("images").resolve(FileNames.name(image));
        if (!Files.exists(copy)) {
            AtomicFiles.write(copy, out -> Files.copy(image, out));
        }
        return copy;
    }

    /** Asks where the first missing file went, and finds the others beside it. */
    public void relink() {
        List<Path> missing = Relinker.missingFiles(document.scene());
        if (missing.isEmpty()) {
            session.notices().post("relink", Level.SUCCESS, "No file is missing.");
        } else {
            session.choosers()
                    .openFile("Where is " + FileNames.name(missing.get(0)) + "?")
                    .ifPresent(found -> {
                        Map<Path, Path> replacements = Relinker.matchBeside(missing, found);
                        document.edit(
                                "Relink files",
                                scene -> Relinker.mapFiles(scene, file -> replacements.getOrDefault(file, file)));
                    });
        }
    }
}
