package dev.skywright.editor.model;

import dev.skywright.core.Product;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.core.io.Hashes;
import dev.skywright.core.io.Zips;
import dev.skywright.editor.model.Notices.Level;
import dev.skywright.editor.model.Notices.Offer;
import dev.skywright.export.StoredTargets;
import dev.skywright.importer.Inputs;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.Relinker;
import dev.skywright.scene.io.SceneFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** New, Open, Save and relinking. */
public final class FileActions {
    private static final String CHANGED = "changed-on-disk";

    private final Session session;
    private final Document document;
    private final SceneDisk disk;
    private final Path autosavePlace;

    /** {@code file} is empty for a scene that cannot be saved where it came from. */
    private record Loaded(Scene scene, Optional<Path> file, String hash, List<String> warnings) {}

    public FileActions(Session session) {
        this.session = session;
        document = session.document();
        disk = new SceneDisk(session.pastedFolder());
        autosavePlace = Unsaved.newPlace(session.stateFolder());
    }

    /** Opens a scene that has no file yet. */
    public void start(Scene scene) {
        afterSavingOrDiscarding(() -> show(new Loaded(scene, Optional.empty(), "", List.of())));
    }

    public void chooseAndOpen() {
        session.choosers().openFile("Open a scene").ifPresent(this::open);
    }

    /** A sample, or a project in a zip, opens as an untitled copy. */
    public void open(Path file) {
        load(file, loaded -> afterSavingOrDiscarding(() -> show(loaded)));
    }

    private void load(Path given, Consumer<Loaded> then) {
        session.jobs()
                .start(
                        "Opening " + FileNames.name(given),
                        progress -> {
                            Path file = Inputs.sceneFile(List.of(given)).orElse(given);
                            List<String> warnings = new ArrayList<>();
                            String hash = Hashes.sha256(file);
                            Scene stored = SceneFile.read(file, warnings::add);
                            // Nothing can be exported into a zip's own folders.
                            Scene scene = Zips.around(file)
                                    .map(zip -> StoredTargets.movedInto(
                                            stored, AtomicFiles.folderOf(zip), output -> !output.startsWith(zip)))
                                    .orElse(stored);
                            return new Loaded(
                                    scene,
                                    Optional.of(file)
                                            .filter(own -> Files.exists(own) && !own.startsWith(Product.samples())),
                                    hash,
                                    warnings);
                        },
                        then);
    }

    private void show(Loaded loaded) {
        session.notices().shown().clear();
        loaded.file.ifPresent(file -> {
            disk.remember(file, loaded.hash);
            session.prefer(preferences -> preferences.afterUsing(file));
        });
        document.open(loaded.scene, loaded.file.orElse(null));
        if (!loaded.warnings.isEmpty()) {
            session.notices().post("open", Level.WARNING, String.join("\n", loaded.warnings));
        }
    }

    Optional<Unsaved> unsaved() {
        Optional<Path> file = document.fileProperty().get();
        return Optional.of(new Unsaved(
                        document.scene(), file, file.map(disk::hashOf).orElse("")))
                .filter(work -> document.modifiedProperty().get());
    }

    Path autosavePlace() {
        return autosavePlace;
    }

    void restore(Unsaved work) {
        show(new Loaded(work.scene(), work.file(), work.hash(), List.of()));
        document.markUnsaved();
    }

    /** Says so if another program has changed the scene's file. */
    public void checkDisk() {
        document.fileProperty().get().ifPresent(file -> session.jobs()
                .start("Checking " + FileNames.name(file), progress -> disk.isChanged(file), changed -> {
                    if (changed) {
                        session.notices()
                                .post(
                                        CHANGED,
                                        Level.WARNING,
                                        FileNames.name(file) + " was changed by another program.",
                                        new Offer("Reload", () -> reload(file)));
                    }
                }));
    }

    private void reload(Path file) {
        Runnable read = () -> load(file, this::show);
        if (document.modifiedProperty().get()) {
            session.ask(new Question(
                    "Reload " + FileNames.name(file) + "?",
                    "Your own changes are lost if you do.",
                    List.of(new Offer("Save mine as…", this::saveAs), new Offer("Reload", read))));
        } else {
            read.run();
        }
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

    void saveThen(Runnable next) {
        document.fileProperty().get().ifPresentOrElse(file -> write(file, false, next), () -> saveAsThen(next));
    }

    private void saveAsThen(Runnable next) {
        Optional<Path> own = document.fileProperty().get();
        String suggestion =
                own.map(FileNames::name).orElse(FileNames.safe(document.scene().name()) + ".json");
        chooseTarget("Save the scene", suggestion, "json", file -> {
            // Bundles are named for the scene, and nobody wants a mod called untitled.
            if (document.scene().name().equals(Scene.DEFAULT.name()) && !file.endsWith(SceneFile.USUAL_NAME)) {
                document.edit("Name", scene -> scene.withName(FileNames.stem(file)));
            }
            write(file, !own.equals(Optional.of(file)), next);
        });
    }

    /** Asks for a file to write, and gives its name the extension if it lacks that. */
    void chooseTarget(String title, String suggestion, String extension, Consumer<Path> use) {
        session.choosers().saveFile(title, suggestion).map(Path::toAbsolutePath).ifPresent(chosen -> {
            Path file = FileNames.extension(chosen).equals(extension)
                    ? chosen
                    : chosen.resolveSibling(FileNames.name(chosen) + "." + extension);
            if (file.equals(chosen) || !Files.exists(file)) {
                use.accept(file);
            } else {
                // The chooser asked about the name without its ending.
                session.ask(new Question(
                        "Replace " + FileNames.name(file) + "?",
                        "A file of that name exists already.",
                        List.of(new Offer("Replace", () -> use.accept(file)))));
            }
        });
    }

    private void write(Path file, boolean overwrite, Runnable next) {
        Scene scene = document.scene();
        long save = disk.nextSave();
        session.jobs()
                .start(
                        "Saving " + FileNames.name(file),
                        progress -> disk.write(scene, file, save, overwrite),
                        written -> {
                            if (written) {
                                document.markSaved(scene, file);
                                session.prefer(preferences -> preferences.afterUsing(file));
                                List.of(CHANGED, "save").forEach(session.notices()::withdraw);
                                next.run();
                            } else {
                                session.ask(new Question(
                                        FileNames.name(file) + " has changed on the disk",
                                        "Another program wrote it after you opened it. Overwriting loses those changes.",
                                        List.of(
                                                new Offer("Save as…", () -> saveAsThen(next)),
                                                new Offer("Overwrite", () -> write(file, true, next)))));
                            }
                        },
                        failure -> session.notices()
                                .post(
                                        "save",
                                        Level.ERROR,
                                        "The scene was not saved, and is still open. "
                                                + session.jobs().explain(failure),
                                        new Offer("Save as…", () -> saveAsThen(next))));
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
                        document.edit("Relink files", scene -> Relinker.relink(scene, replacements));
                    });
        }
    }
}
