package dev.skywright.editor.app;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import dev.skywright.core.Resources;
import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.files.DiskWatch;
import dev.skywright.editor.form.ColorTools;
import dev.skywright.editor.form.Entry;
import dev.skywright.editor.importing.Transfers;
import dev.skywright.editor.notice.QuestionDialog;
import dev.skywright.editor.preferences.Preferences;
import dev.skywright.editor.preferences.WindowPlacement;
import dev.skywright.editor.safe.SafeView;
import dev.skywright.editor.stage.ZFightWatch;
import dev.skywright.editor.viewport.PlacingDrops;
import dev.skywright.editor.viewport.Viewport;
import dev.skywright.editor.viewport.present.RenderLoop;
import dev.skywright.editor.widget.HeldEnter;
import dev.skywright.editor.widget.ModalLayer;
import dev.skywright.editor.widget.Painted;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import javafx.util.Duration;

/** The editor's window. It opens with the 3D view alone, and gets its controls once the sky is on the screen. */
public final class MainWindow {

    /** How long the controls wait for a sky that is slow to load. They show its progress. */
    private static final Duration LONGEST_WAIT = Duration.millis(1200);

    /** The themes' own backgrounds. The window has this colour until it is first painted. */
    private static final Color DARK = Color.web("#0d1117");

    private static final Color LIGHT = Color.WHITE;

    private final WindowFrame frame;
    private final Viewport viewport;
    private final Stage stage;
    private final Wiring models;
    private final Workspace workspace;
    private final RenderLoop loop;
    private final ModalLayer modal;
    private final WindowPlacement placement;
    private boolean filled;

    MainWindow(Stage stage, Wiring models, RenderLoop loop) {
        this.stage = stage;
        this.models = models;
        this.loop = loop;
        workspace = models.workspace;
        modal = new ModalLayer();
        models.preferences
                .property()
                .map(Preferences::lightTheme)
                .subscribe(light -> Application.setUserAgentStylesheet(
                        (light ? new PrimerLight() : new PrimerDark()).getUserAgentStylesheet()));
        // The first control loads JavaFX's own theme, unless another is set by then.
        frame = new WindowFrame();
        models.preferences.property().map(Preferences::mapEnlarged).subscribe(frame::enlargeMap);
        Scene scene = new Scene(new StackPane(frame, modal));
        scene.fillProperty().bind(models.preferences.property().map(now -> now.lightTheme() ? LIGHT : DARK));
        scene.getStylesheets().add(Resources.url("editor/editor.css").toExternalForm());
        workspace.setTypingFinisher(() -> Entry.commitFocused(scene));
        new QuestionDialog(models.questions, modal);
        modal.visibleProperty().addListener((property, before, shown) -> models.preview.setCovered(shown));
        viewport = new Viewport(
                workspace,
                models.preferences,
                models.layers,
                models.preview,
                models.ibl,
                models.assets.property(),
                models.seams,
                loop);
        viewport.whenAtRest(new ZFightWatch(workspace, models.notices)::check);
        frame.view.getChildren().add(viewport);
        acceptDrops();
        reportPresenter();
        SafeView.connect(models.safeMode, loop);
        stage.setOnShown(shown -> viewport.requestFocus());
        groupDragsForUndo(scene);
        keepTypingFromShortcuts(scene);
        HeldEnter.ignoreIn(scene);
        attachColorTools(scene);
        stage.setScene(scene);
        bindTitle();
        stage.setOnCloseRequest(request -> {
            request.consume();
            quit();
        });
        stage.getIcons().add(new Image(Resources.url("icon.png").toExternalForm()));
        placement = new WindowPlacement(stage, models.preferences, frame.columns, frame.rows);
        DiskWatch disk = new DiskWatch(
                workspace,
                models.loader,
                models.pasted,
                () -> Platform.runLater(models::reload),
                () -> Platform.runLater(models.opening::checkDisk));
        models.autosave.start();
        // Baking the placeholders would only hold up a sky that is about to replace them.
        if (models.jobs.running().isEmpty()) {
            models.preview.start();
        }
        workspace.stateProperty().addListener((property, before, after) -> models.preview.start());

        stage.setOnHiding(hiding -> placement.remember());
        stage.setOnHidden(hidden -> {
            disk.close();
            models.close();
            loop.close();
        });
    }

    private void attachColorTools(Scene scene) {
        new ColorTools(
                        () -> models.preferences.get().recentColors(),
                        color -> models.preferences.change(now -> now.afterChoosing(color)),
                        viewport::pickColor,
                        dragging -> workspace.document().setGesture(dragging))
                .attach(scene);
    }

    private void acceptDrops() {
        Transfers.acceptDrops(
                frame.view,
                drag -> Optional.of(viewport.faceAt(drag.getX(), drag.getY())),
                viewport.dropTarget::set,
                models.importing);
        new PlacingDrops(viewport, models.layers, models.importing::addModels, models.importing::takeSkyOrPlace)
                .attach(frame.view);
        Transfers.acceptDrops(frame, drag -> Optional.empty(), face -> {}, models.importing);
    }

    private void reportPresenter() {
        loop.presenterProperty().subscribe(picked -> {
            models.preferences.change(now -> now.withPresenterFailure(picked.failed() ? picked.reason() : ""));
            if (picked.failed()) {
                models.notices.warnOfEditor("presenter", "The 3D view uses " + picked.describe() + ".");
            }
        });
    }

    private void groupDragsForUndo(Scene scene) {
        scene.addEventFilter(
                MouseEvent.MOUSE_PRESSED, press -> workspace.document().setGesture(true));
        scene.addEventFilter(
                MouseEvent.MOUSE_RELEASED, release -> workspace.document().setGesture(false));
    }

    private static void keepTypingFromShortcuts(Scene scene) {
        // A letter typed into a box is text, and not the shortcut that it also is.
        scene.getRoot().addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            boolean plain =
                    !key.isShortcutDown() && !key.isAltDown() && !key.getText().isBlank();
            if (key.getTarget() instanceof TextInputControl && (plain || key.getCode() == KeyCode.DELETE)) {
                key.consume();
            }
        });
    }

    private void bindTitle() {
        ObservableValue<Document> open = workspace.documentProperty();
        stage.titleProperty()
                .bind(Bindings.createStringBinding(
                        () -> (workspace.document().isModified() ? "*" : "")
                                + workspace.document().title()
                                + (models.safeMode.onProperty().get() ? " – Skywright (safe mode)" : " – Skywright"),
                        models.safeMode.onProperty(),
                        open.flatMap(Document::modifiedProperty),
                        open.flatMap(Document::fileProperty),
                        workspace.stateProperty()));
    }

    public void show() {
        placement.show();
        PauseTransition wait = new PauseTransition(LONGEST_WAIT);
        wait.setOnFinished(event -> {
            wait.setOnFinished(again -> fill());
            // A sky that is baked lacks only its frame, which building the controls would hold back.
            if (models.preview.bakedProperty().get().isPresent()
                    && loop.problemProperty().get().isEmpty()) {
                wait.playFromStart();
            } else {
                fill();
            }
        });
        wait.play();
        loop.shownProperty().addListener((property, before, shown) -> {
            if (!filled && before.isEmpty()) {
                Painted.then(stage.getScene(), this::fill);
            }
        });
    }

    private void fill() {
        if (filled) {
            return;
        }
        filled = true;
        models.preview.start();
        if (stage.isShowing()) {
            new WindowControls(models, loop, modal, this::quit).fill(frame, viewport);
            viewport.showOverlays();
            models.recovery.offer(false);
        }
    }

    private void quit() {
        models.opening.afterSavingOrDiscarding(stage::close);
    }
}
