package dev.skywright.editor;

import dev.skywright.core.Parallel;
import dev.skywright.core.Product;
import dev.skywright.core.SkywrightException;
import dev.skywright.editor.model.Job;
import dev.skywright.editor.model.Session;
import dev.skywright.editor.view.Actions;
import dev.skywright.editor.view.SystemFileChoosers;
import dev.skywright.editor.viewport.RenderLoop;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** Starts the editor and returns when its window has closed. */
public final class Editor {
    public static final String NO_DISPLAY = "the editor needs a display, and there is none.\n"
            + "These work without one: 'skywright render INPUT -o shot.png' and 'skywright export INPUT -o out'.";
    private static final String FIRST_SAMPLE = "lakeside/scene.json";
    // Held here because the logging system keeps loggers only weakly.
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Editor() {}

    public static void run(List<Path> inputs) {
        // JavaFX warns about being on the class path, where it works well.
        JAVAFX_LOG.setLevel(Level.SEVERE);
        ExecutorService workers = Executors.newCachedThreadPool(Parallel.daemonThreads("worker"));
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        try {
            Platform.startup(() -> {
                try {
                    open(inputs, workers, () -> closed.complete(true));
                } catch (RuntimeException | LinkageError failure) {
                    closed.completeExceptionally(failure);
                }
            });
        } catch (UnsupportedOperationException noDisplay) {
            throw new SkywrightException(NO_DISPLAY + " (" + noDisplay.getMessage() + ")");
        }
        Parallel.join(closed);
        finish(workers);
    }

    private static void open(List<Path> inputs, ExecutorService workers, Runnable onClosed) {
        RenderLoop loop = new RenderLoop();
        Stage stage = new Stage();
        SystemFileChoosers choosers = new SystemFileChoosers(stage);
        Session session = Session.create(workers, Platform::runLater, choosers, Product.stateFolder());
        Optional.ofNullable(session.preferences().get().folder()).ifPresent(choosers.folder::set);
        choosers.folder.addListener((property, before, folder) -> session.prefer(now -> now.withFolder(folder)));
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            JAVAFX_LOG.log(Level.SEVERE, "Unexpected error", failure);
            session.jobs().report(failure);
        });
        Actions actions = Actions.of(session);
        Path sample = Product.samples().resolve(FIRST_SAMPLE);
        if (!inputs.isEmpty()) {
            actions.imports().take(inputs, null);
        } else if (!session.preferences().get().started() && Files.exists(sample)) {
            actions.files().open(sample);
        }
        session.prefer(now -> now.withStarted(true));
        new MainWindow(stage, actions, loop).show();
        stage.addEventHandler(
                WindowEvent.WINDOW_HIDDEN,
                hidden -> Platform.runLater(() -> {
                    session.jobs().running().forEach(Job::cancel);
                    onClosed.run();
                }));
        Platform.setImplicitExit(false);
    }

    /** Lets a save finish, and a cancelled export clear up. */
    private static void finish(ExecutorService workers) {
        workers.shutdown();
        try {
            workers.awaitTermination(10, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
