package dev.skywright.editor.app;

import dev.skywright.core.Parallel;
import dev.skywright.core.Product;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.editor.jobs.Timer;
import dev.skywright.editor.preferences.PreferenceStore;
import dev.skywright.editor.preferences.Preferences;
import dev.skywright.editor.safe.RunMarker;
import dev.skywright.editor.safe.SafeMode;
import dev.skywright.editor.safe.SafeStart;
import dev.skywright.editor.safe.SafeView;
import dev.skywright.editor.viewport.present.PresenterChoice;
import dev.skywright.editor.viewport.present.Presenters;
import dev.skywright.editor.viewport.present.RenderLoop;
import dev.skywright.editor.widget.SystemFileChoosers;
import dev.skywright.importer.ImportOptions;
import dev.skywright.render.context.GlContexts;
import dev.skywright.source.SourceFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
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

    public static void run(
            List<Path> inputs, ImportOptions options, boolean allowShaders, PresenterChoice presenter, boolean safe) {
        RunMarker marker = new RunMarker(Product.stateFolder());
        SafeStart start = SafeStart.of(Product.stateFolder(), safe, marker);
        // The view's context opens before there are notices. SafeMode.begin passes later warnings to them.
        GlContexts.use(SafeMode.backend(start.isSafe()), warning -> {});
        ExecutorService workers = Executors.newCachedThreadPool(Parallel.daemonThreads("worker"));
        // JavaFX starts on one core. These need no window, and use the others meanwhile.
        workers.execute(GlContexts::loadDriver);
        NativeHeap.keepTrimmed();
        SourceFiles sources = new SourceFiles();
        if (inputs.size() == 1) {
            Parallel.daemonThreads("preload")
                    .newThread(() -> sources.preload(inputs.get(0), Progress.NONE))
                    .start();
        }
        try {
            withJavaFx(result -> {
                RenderLoop loop = new RenderLoop(presenter, start.isSafe());
                Wiring models = open(inputs, options, allowShaders, loop, start, workers, sources, result);
                SafeView.whenFirstAtRest(loop, models.jobs, marker::started);
            });
        } finally {
            finish(workers);
        }
    }

    /** The presenter that the editor would use and why, for {@code doctor}. */
    public static String describePresenter(PresenterChoice choice) {
        String now = Presenters.withoutDriftFx(choice)
                .or(() -> Optional.of("DriftFX cannot be tried without a display")
                        .filter(reason -> !Product.hasDisplay()))
                .map(reason -> "pixelbuffer (" + reason + ")")
                .orElseGet(() -> withJavaFx(
                        result -> result.complete(Presenters.pick(choice).describe())));
        String earlier = Preferences.read(Product.stateFolder()).presenterFailure();
        return earlier.isEmpty() || now.contains(earlier) ? now : now + "; in the editor's last run: " + earlier;
    }

    /** Starts JavaFX, runs {@code work} on its thread, and waits until that has completed the result. */
    private static String withJavaFx(Consumer<CompletableFuture<String>> work) {
        if (!Platform.class.getModule().isNamed()) {
            // The launchers leave JavaFX on the class path for DriftFX's sake. It works there, but warns.
            JAVAFX_LOG.setLevel(Level.SEVERE);
        }
        CompletableFuture<String> result = new CompletableFuture<>();
        try {
            Platform.startup(() -> failing(result, () -> work.accept(result)));
        } catch (UnsupportedOperationException noDisplay) {
            throw new SkywrightException(NO_DISPLAY + " (" + noDisplay.getMessage() + ")");
        }
        return Parallel.join(result);
    }

    private static void failing(CompletableFuture<String> result, Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | LinkageError failure) {
            result.completeExceptionally(failure);
        }
    }

    private static Wiring open(
            List<Path> inputs,
            ImportOptions options,
            boolean allowShaders,
            RenderLoop loop,
            SafeStart start,
            ExecutorService workers,
            SourceFiles sources,
            CompletableFuture<String> result) {
        // A desktop matches the window to its icon by this name, which JavaFX has no public way to set.
        com.sun.glass.ui.Application.GetApplication().setName("Skywright");

        Stage stage = new Stage();
        SystemFileChoosers choosers = new SystemFileChoosers(stage);
        Wiring models = new Wiring(
                workers,
                Platform::runLater,
                Timer.on(Platform::runLater),
                choosers,
                loop,
                sources,
                Product.stateFolder());
        if (allowShaders) {
            models.shaderTrust.allowAll();
        }

        models.safeMode.begin(start);
        PreferenceStore preferences = models.preferences;
        Optional.ofNullable(preferences.get().folder()).ifPresent(choosers.folder::set);
        choosers.folder.addListener((property, before, folder) -> preferences.change(now -> now.withFolder(folder)));
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, failure) -> Platform.runLater(() -> models.jobs.report(failure)));
        Path sample = Product.samples().resolve(FIRST_SAMPLE);
        if (!inputs.isEmpty()) {
            models.shares.allowIn(options.followShares() ? inputs : List.of());
            models.importing.take(inputs, null, options);
        } else if (!preferences.get().started() && Files.exists(sample)) {
            models.opening.open(sample);
            models.firstStart.set(true);
        }
        preferences.change(now -> now.withStarted(true));
        MainWindow window = new MainWindow(stage, models, loop);
        // Showing it later lets an input that was read meanwhile start baking while the window is styled.
        Platform.runLater(() -> failing(result, window::show));
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, hidden -> Platform.runLater(() -> result.complete("closed")));
        Platform.setImplicitExit(false);
        return models;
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
