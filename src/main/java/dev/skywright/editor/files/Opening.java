package dev.skywright.editor.files;

import dev.skywright.core.Product;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.core.io.Hashes;
import dev.skywright.core.io.Zips;
import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.Fragment;
import dev.skywright.editor.document.Selection;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.notice.Notices;
import dev.skywright.editor.notice.Offer;
import dev.skywright.editor.notice.Question;
import dev.skywright.editor.notice.Questions;
import dev.skywright.editor.preferences.PreferenceStore;
import dev.skywright.export.StoredTargets;
import dev.skywright.importer.Inputs;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.NetworkShares;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.sky.Clock;
import dev.skywright.scene.sky.Sky;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** New, Open, Reload and Quit: every way to leave the open document. None drops unsaved work without an answer. */
public final class Opening {
    private final Workspace workspace;
    private final Saving saving;
    private final SceneDisk disk;
    private final Notices notices;
    private final Questions questions;
    private final PreferenceStore preferences;
    private final ShareConsent shares;
    // Counts the user's wishes to leave. Only the newest is followed, whichever file loads first.
    private long wishes;

    /** {@code file} is empty for a scene that cannot be saved where it came from. */
    private record Loaded(Scene scene, Optional<Path> file, String hash, List<String> warnings) {}

    public Opening(
            Workspace workspace,
            Saving saving,
            SceneDisk disk,
            Notices notices,
            Questions questions,
            PreferenceStore preferences,
            ShareConsent shares) {
        this.workspace = workspace;
        this.saving = saving;
        this.disk = disk;
        this.notices = notices;
        this.questions = questions;
        this.preferences = preferences;
        this.shares = shares;
    }

    /** Opens a scene that has no file yet. */
    public void start(Scene scene) {
        afterSavingOrDiscarding(() -> workspace.open(scene, null));
    }

    /** A sample, or a project in a zip, opens as an untitled copy. */
    public void open(Path file) {
        long wish = ++wishes;
        long writes = saving.writes();
        load(
                file,
                loaded -> leave(wish, () -> {
                    // A save since then may have been to this very file.
                    if (saving.writes() != writes && isOutdated(loaded)) {
                        open(file);
                    } else {
                        show(loaded);
                    }
                }));
    }

    /** Opens a scene as an untitled copy, so that a save leaves its file alone. */
    void openCopy(Path file) {
        long wish = ++wishes;
        load(file, loaded -> leave(wish, () -> show(new Loaded(loaded.scene, Optional.empty(), "", loaded.warnings))));
    }

    /** Puts the layers of a scene's file into a document. */
    public void addLayersOf(Path file, Document document) {
        Predicate<String> agreed = shares.agreedFor(file);
        document.jobs().startInOrder("Reading " + FileNames.name(file), progress -> read(file, agreed), loaded -> {
            Sky sky = Clock.stopped(loaded.scene.sky());
            document.add(
                    "Add the layers of " + loaded.scene.name(),
                    new Fragment(Scene.DEFAULT.withSky(sky)),
                    Selection.Fixed.SKY);
            shares.offer(false);
        });
    }

    /** A dropped scene opens, unless the user wants its layers in the open sky. */
    public void takeDropped(Path file) {
        Document document = workspace.document();
        if (document.scene().sky().isEmpty()
                || document.file().filter(file::equals).isPresent()) {
            open(file);
            return;
        }
        Question question = new Question(
                "Open " + FileNames.name(file) + ", or add its layers?",
                "Its layers would go in front of those of this sky.",
                List.of(
                        new Offer("Open it", () -> open(file)),
                        new Offer("Add its layers", () -> addLayersOf(file, document))));
        // A file that cannot be read gets its error, and no question.
        Predicate<String> agreed = shares.agreedFor(file);
        document.jobs()
                .startInOrder(
                        "Reading " + FileNames.name(file),
                        progress -> read(file, agreed),
                        loaded -> questions.ask(document.jobs(), question));
    }

    private boolean isOutdated(Loaded loaded) {
        return loaded.file
                .map(disk::hashOf)
                .filter(hash -> !hash.isEmpty() && !hash.equals(loaded.hash))
                .isPresent();
    }

    /** Runs {@code next} once nothing would be lost by closing the document. Where something would, the user is asked. */
    public void afterSavingOrDiscarding(Runnable next) {
        leave(++wishes, next);
    }

    private void leave(long wish, Runnable next) {
        Document document = workspace.document();
        saving.afterSaves(document, () -> {
            if (wish != wishes) {
                return;
            }
            workspace.finishTyping();
            if (!document.isModified()) {
                next.run();
                return;
            }
            long revision = document.revision();
            // Either answer is about the scene as it was shown. After a further edit the question comes again.
            Runnable discard = () -> saving.afterSaves(document, () -> {
                if (document.revision() == revision && wish == wishes) {
                    next.run();
                } else {
                    leave(wish, next);
                }
            });
            questions.ask(
                    document.jobs(),
                    new Question(
                            "Save changes to “" + document.title() + "”?",
                            "They are lost if you do not save them.",
                            List.of(
                                    new Offer("Save", () -> saving.saveThen(document, () -> leave(wish, next))),
                                    new Offer("Don’t save", discard))));
        });
    }

    private void load(Path given, Consumer<Loaded> then) {
        Predicate<String> agreed = shares.agreedFor(given);
        workspace.jobs().start("Opening " + FileNames.name(given), progress -> read(given, agreed), then);
    }

    private static Loaded read(Path given, Predicate<String> agreedShares) {
        Path file = Inputs.sceneFile(List.of(given)).orElse(given);
        List<String> warnings = new ArrayList<>();
        String hash = Hashes.sha256(file);
        Scene scene = NetworkShares.follow(SceneFile.read(file, warnings::add), agreedShares);
        Path zip = Zips.around(file).orElse(null);
        if (zip != null) {
            // Nothing can be exported into a zip's own folders.
            scene = StoredTargets.movedInto(scene, AtomicFiles.folderOf(zip), output -> !output.startsWith(zip));
        }
        boolean savable = Files.exists(file) && !file.startsWith(Product.samples());
        return new Loaded(scene, savable ? Optional.of(file) : Optional.empty(), hash, warnings);
    }

    private Document show(Loaded loaded) {
        loaded.file.ifPresent(file -> {
            disk.remember(file, loaded.hash);
            preferences.change(now -> now.afterUsing(file));
        });
        Document opened = workspace.open(loaded.scene, loaded.file.orElse(null));
        if (!loaded.warnings.isEmpty()) {
            notices.post("open", Notices.Level.WARNING, String.join("\n", loaded.warnings));
        }
        shares.offer(false);
        return opened;
    }

    void restore(Unsaved work) {
        show(new Loaded(work.scene(), work.file(), work.hash(), List.of())).markUnsaved(work.typedName());
        shares.followAgreed();
    }

    /** Says so if another program has changed the scene's file. */
    public void checkDisk() {
        Document document = workspace.document();
        document.file().ifPresent(file -> document.jobs()
                .start("Checking " + FileNames.name(file), progress -> disk.isChanged(file), changed -> {
                    if (changed && document.file().equals(Optional.of(file))) {
                        notices.post(
                                Saving.CHANGED_TOPIC,
                                Notices.Level.WARNING,
                                FileNames.name(file) + " was changed by another program.",
                                new Offer("Reload", () -> reload(file)));
                    }
                }));
    }

    private void reload(Path file) {
        Document document = workspace.document();
        workspace.finishTyping();
        long revision = document.revision();
        long writes = saving.writes();
        Runnable read = () -> load(
                file,
                loaded -> saving.afterSaves(document, () -> {
                    if (document.revision() == revision && saving.writes() == writes) {
                        show(loaded);
                    } else {
                        reload(file);
                    }
                }));
        if (document.isModified()) {
            questions.ask(
                    document.jobs(),
                    new Question(
                            "Reload " + FileNames.name(file) + "?",
                            "Your own changes are lost if you do.",
                            List.of(
                                    new Offer("Save mine as…", () -> saving.saveAs(document)),
                                    new Offer("Reload", read))));
        } else {
            read.run();
        }
    }
}
