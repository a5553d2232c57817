package dev.skywright.editor.model;

import dev.skywright.bake.SkyBaker;
import dev.skywright.core.ErrorLog;
import dev.skywright.core.Product;
import dev.skywright.core.SkywrightException;
import dev.skywright.render.mesh.AssetLoader;
import dev.skywright.source.SourceFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executor;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The state and services of one editor window, which its actions and views share. */
public record Session(
        Document document,
        Notices notices,
        Jobs jobs,
        SourceFiles sources,
        SkyBaker baker,
        AssetLoader assets,
        FileChoosers choosers,
        ObjectProperty<Optional<Question>> question,
        ObjectProperty<Preferences> preferences,
        Path stateFolder) {
    public static Session create(Executor workers, Executor ui, FileChoosers choosers, Path stateFolder) {
        Notices notices = new Notices();
        SourceFiles sources = new SourceFiles();

        ObjectProperty<Preferences> preferences = new SimpleObjectProperty<>(Preferences.read(stateFolder));
        preferences.addListener((property, before, after) -> workers.execute(() -> {
            synchronized (notices) {
                try {
                    preferences.get().write(stateFolder);
                } catch (SkywrightException unwritable) {
                    ui.execute(() -> notices.post("preferences", Notices.Level.WARNING, unwritable.text()));
                }
            }
        }));
        return new Session(
                new Document(),
                notices,
                new Jobs(workers, ui, notices, new ErrorLog(stateFolder)),
                sources,
                new SkyBaker(sources),
                new AssetLoader(),
                choosers,
                new SimpleObjectProperty<>(Optional.empty()),
                preferences,
                stateFolder);
    }

    public void prefer(UnaryOperator<Preferences> change) {
        preferences.set(change.apply(preferences.get()));
    }

    public void ask(Question asked) {
        question.set(Optional.of(asked));
    }

    /** A notice's button that opens a folder in the system's file manager. */
    Notices.Offer showFolder(Path folder) {
        String opener = Product.onWindows() ? "explorer" : Product.onMac() ? "open" : "xdg-open";
        return new Notices.Offer("Show folder", () -> {
            try {
                new ProcessBuilder(opener, folder.toAbsolutePath().toString())
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start();
            } catch (IOException noOpener) {
                notices.error("No file manager could be started with " + opener + ". The folder is " + folder + ".");
            }
        });
    }

    public Path newUnsavedImage(String kind, String extension) {
        return pastedFolder().resolve(kind + "-" + UUID.randomUUID().toString().substring(0, 8) + "." + extension);
    }

    /** Where a pasted or captured image waits until its scene is saved. */
    public Path pastedFolder() {
        return stateFolder.resolve("pasted");
    }
}
