package dev.skywright.editor.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.core.Parallel;
import dev.skywright.cube.Face;
import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.document.Selection;
import dev.skywright.editor.form.Fold;
import dev.skywright.editor.jobs.Timer;
import dev.skywright.editor.viewport.present.PresenterChoice;
import dev.skywright.editor.viewport.present.RenderLoop;
import dev.skywright.source.SourceFiles;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.ImageView;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** A real editor window with real OpenGL, driven by the mouse and keys. */
@Tag("window")
abstract class WindowTest extends FxRobot {
    @TempDir
    Path folder;

    final ScriptedChoosers choosers = new ScriptedChoosers();
    Wiring models;
    RenderLoop loop;
    Stage stage;
    private ExecutorService workers;

    static {
        // By default the pointer travels in 200 steps, and the window repaints at each.
        System.setProperty("testfx.robot.move_max_count", "6");
    }

    @BeforeEach
    void startEditor() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        // TestFX also collects what the threads of earlier tests without a window have thrown.
        WaitForAsyncUtils.clearExceptions();
        workers = Executors.newCachedThreadPool(Parallel.daemonThreads("worker"));
        interact(() -> {
            Platform.setImplicitExit(false);

            loop = new RenderLoop(PresenterChoice.AUTO, false);
            stage = new Stage();
            models = new Wiring(
                    workers,
                    Platform::runLater,
                    Timer.on(Platform::runLater),
                    choosers,
                    loop,
                    new SourceFiles(),
                    folder.resolve("state"));
            new MainWindow(stage, models, loop).show();
        });
        targetWindow(stage);
        await("the controls were built", () -> stage.getScene().lookup("#outliner") != null);
        settle();
        moveTo("#status");
        interact(stage::requestFocus);
    }

    @AfterEach
    void stopEditor() throws Throwable {
        release(new KeyCode[0]).release(new MouseButton[0]);
        interact(stage::close);
        workers.shutdown();
        assertThat(workers.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
        assertThat(loop.problemProperty().get()).isEmpty();
        WaitForAsyncUtils.checkException();
    }

    Document document() {
        return models.workspace.document();
    }

    Selection.OfItem<?> item(SceneList<?> list, int index) {
        return list.select(list.in(document().scene()).get(index).id());
    }

    /** A face of the farthest layer. */
    Selection face(Face face) {
        return new Selection.OfFace(item(SceneList.LAYERS, 0).id(), face);
    }

    static <T> T onUi(Callable<T> read) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, read);
    }

    void await(String what, Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(30, TimeUnit.SECONDS, () -> onUi(condition));
        } catch (TimeoutException never) {
            throw new AssertionError("never happened: " + what + "; notices: " + models.notices.shown(), never);
        }
    }

    /** Waits until all jobs are done and the viewport shows the open scene. */
    void settle() {
        await("the viewport caught up", () -> models.jobs.running().isEmpty() && loop.isIdle());
        WaitForAsyncUtils.waitForFxEvents();
    }

    /** A point of the viewport on the screen, from 0 to 1 across and down. */
    Point2D inViewport(double across, double down) {
        Node viewport = lookup("#viewport").query();
        return onUi(() -> viewport.localToScreen(
                across * viewport.getLayoutBounds().getWidth(),
                down * viewport.getLayoutBounds().getHeight()));
    }

    void dragBetween(Point2D from, Point2D to) {
        moveTo(from)
                .press(MouseButton.PRIMARY)
                .moveTo(from.midpoint(to))
                .moveTo(to)
                .release(MouseButton.PRIMARY);
    }

    BufferedImage viewportPicture() {
        settle();
        ImageView view = lookup("#viewport ImageView").query();
        return onUi(() -> Skies.picture(
                (int) view.getImage().getWidth(),
                (int) view.getImage().getHeight(),
                view.getImage().getPixelReader()::getArgb));
    }

    /** A real drag and drop, from a small window that plays the file manager. {@code hovering} runs before the drop. */
    void dropFiles(List<Path> files, Point2D target, Runnable hovering, KeyCode... held) {
        dropContent(Map.of(DataFormat.FILES, files.stream().map(Path::toFile).toList()), target, hovering, held);
    }

    void dropContent(Map<DataFormat, Object> content, Point2D target, Runnable hovering, KeyCode... held) {
        Stage manager = onUi(() -> {
            Pane icon = new Pane();
            icon.setOnDragDetected(drag ->
                    icon.startDragAndDrop(TransferMode.COPY, TransferMode.LINK).setContent(content));
            Stage window = new Stage(StageStyle.UNDECORATED);
            window.setScene(new Scene(icon, 60, 60));
            window.setX(0);
            window.setY(0);
            window.show();
            return window;
        });
        sleep(200)
                .moveTo(10, 10)
                .press(MouseButton.PRIMARY)
                .moveTo(50, 50)
                .moveTo(target)
                .press(held)
                .moveBy(2, 0)
                .sleep(200)
                .moveBy(-2, 0);
        hovering.run();
        release(MouseButton.PRIMARY).sleep(400).release(held);
        interact(manager::close);
        interact(stage::requestFocus);
        settle();
    }

    /** Imports through the toolbar's button. */
    void importFrom(Path input) {
        choosers.answers.add(input);
        clickOn("#import");
        await("the import began", choosers.answers::isEmpty);
        settle();
    }

    /** Opens the folds around a control, and scrolls to it. */
    void reveal(String query) {
        reveal(lookup(query).<Node>query());
    }

    void reveal(Node control) {
        List<Parent> parents = Stream.iterate(control.getParent(), Objects::nonNull, Parent::getParent)
                .toList();
        interact(() -> parents.stream()
                .filter(Fold.class::isInstance)
                .forEach(fold -> ((Fold) fold).openProperty().set(true)));
        interact(() -> parents.stream()
                .filter(ScrollPane.class::isInstance)
                .map(ScrollPane.class::cast)
                .forEach(scroll -> {
                    stage.getScene().getRoot().layout();
                    double top = scroll.getContent()
                            .sceneToLocal(control.localToScene(0, 0))
                            .getY();
                    double shown = scroll.getViewportBounds().getHeight();
                    scroll.setVvalue((top - shown / 3)
                            / Math.max(1, scroll.getContent().getLayoutBounds().getHeight() - shown));
                }));
    }

    /** Runs what the search finds first. */
    void search(String words) {
        clickOn("#search").write(words, 0).push(KeyCode.ENTER);
    }

    /** Replaces the text of a box and presses Enter. */
    void enter(String query, String text) {
        // A dialog grows when its preview arrives, which would move the box from under the pointer.
        settle();
        reveal(query);
        clickOn(query).push(KeyCode.CONTROL, KeyCode.A).write(text, 0).push(KeyCode.ENTER);
    }
}
