package dev.skywright.editor;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import dev.skywright.core.FileNames;
import dev.skywright.core.Resources;
import dev.skywright.editor.model.DiskWatch;
import dev.skywright.editor.model.Document;
import dev.skywright.editor.model.Notices;
import dev.skywright.editor.model.Preferences;
import dev.skywright.editor.model.Session;
import dev.skywright.editor.view.Actions;
import dev.skywright.editor.view.CommandTable;
import dev.skywright.editor.view.Commands;
import dev.skywright.editor.view.CrossView;
import dev.skywright.editor.view.ExportDialog;
import dev.skywright.editor.view.Fxml;
import dev.skywright.editor.view.LevelPicker;
import dev.skywright.editor.view.Menus;
import dev.skywright.editor.view.ModalLayer;
import dev.skywright.editor.view.NoticeStack;
import dev.skywright.editor.view.Outliner;
import dev.skywright.editor.view.PlacingDrops;
import dev.skywright.editor.view.PropertiesView;
import dev.skywright.editor.view.SeamPanel;
import dev.skywright.editor.view.StatusBar;
import dev.skywright.editor.view.Transfers;
import dev.skywright.editor.viewport.RenderLoop;
import dev.skywright.editor.viewport.Viewport;
import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** The controller of window.fxml: puts the views in their places. */
public final class MainWindow {
    private static final double MIN_WIDTH = 1000;
    private static final double MIN_HEIGHT = 620;

    private final Stage stage;
    private final Actions actions;
    private final Session session;
    private final RenderLoop loop;
    private final ModalLayer modal;
    private @Nullable ExportDialog exportDialog;

    @FXML
    private BorderPane frame;

    @FXML
    private MenuBar menus;

    @FXML
    private BorderPane outlinerPanel;

    @FXML
    private StackPane stagePanel;

    @FXML
    private BorderPane crossPanel;

    @FXML
    private BorderPane propertiesPanel;

    @FXML
    private MenuButton add;

    @FXML
    private Label statisticsPanel;

    @FXML
    private Node levelPicker;

    @FXML
    private Node emptyState;

    @FXML
    private Node noGl;

    @FXML
    private Label noGlReason;

    public MainWindow(Stage stage, Actions actions, RenderLoop loop) {
        this.stage = stage;
        this.actions = actions;
        this.loop = loop;
        session = actions.session();
        modal = new ModalLayer(session.question());
        session.preferences()
                .map(Preferences::lightTheme)
                .subscribe(light -> Application.setUserAgentStylesheet(
                        (light ? new PrimerLight() : new PrimerDark()).getUserAgentStylesheet()));
        Scene scene = new Scene(new StackPane(Fxml.load("window", this), modal));
        scene.getStylesheets().add(Resources.url("editor/editor.css").toExternalForm());
        placeViews();
        groupDragsForUndo(scene);
        keepTypingFromShortcuts(scene);
        stage.setScene(scene);
        bindTitle(session.document());
        stage.setOnCloseRequest(request -> {
            request.consume();
            quit();
        });
        DiskWatch disk = new DiskWatch(session.document(), () -> Platform.runLater(actions::reload));
        stage.setOnHidden(hidden -> {
            disk.close();
            session.jobs().close();
            loop.close();
        });
    }

    private void placeViews() {
        Viewport viewport = new Viewport(
                session,
                actions.sky(),
                actions.preview(),
                actions.light(),
                actions.assets().property(),
                actions.seams(),
                loop);
        Commands commands = CommandTable.build(actions, viewport, modal, this::quit);
        menus.getMenus().setAll(Menus.of(commands, actions));
        List.of(frame, stagePanel, crossPanel).forEach(commands::attach);
        stagePanel.getChildren().add(0, viewport);
        LevelPicker.attach(levelPicker, session.document());
        stagePanel.getChildren().add(new NoticeStack(session.notices()));
        outlinerPanel.setCenter(new Outliner(actions, commands));
        add.getItems().setAll(commands.items(Menus.ADD));
        crossPanel.setCenter(new CrossView(actions, commands));
        crossPanel.setRight(new SeamPanel(actions.seams(), commands));
        propertiesPanel.setCenter(new PropertiesView(actions, commands));
        frame.setBottom(new StatusBar(actions, loop, viewport.readout));
        statisticsPanel.visibleProperty().bind(session.preferences().map(Preferences::statistics));
        statisticsPanel.textProperty().bind(loop.shownProperty().map(shown -> shown.map(
                        last -> String.join("\n", last.stats().lines()))
                .orElse("")));
        loop.presenterProperty().subscribe(picked -> {
            session.prefer(now -> now.withPresenterFailure(picked.failed() ? picked.reason() : ""));
            if (picked.failed()) {
                session.notices()
                        .post("presenter", Notices.Level.WARNING, "The 3D view uses " + picked.describe() + ".");
            }
        });
        Transfers.acceptDrops(
                stagePanel,
                drag -> Optional.of(viewport.faceAt(drag.getX(), drag.getY())),
                viewport.dropTarget::set,
                actions.imports());
        new PlacingDrops(viewport, actions.sky()).attach(stagePanel);
        Transfers.acceptDrops(frame, drag -> Optional.empty(), face -> {}, actions.imports());
        noGl.visibleProperty().bind(loop.problemProperty().isNotEmpty());
        noGlReason.textProperty().bind(loop.problemProperty());
        emptyState
                .visibleProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> session.document().scene().sky().isEmpty()
                                && viewport.dropTarget.get().isEmpty()
                                && !noGl.isVisible(),
                        session.document().stateProperty(),
                        viewport.dropTarget,
                        noGl.visibleProperty()));
        actions.export().showing.addListener((property, before, showing) -> showExport(showing));
        stage.setOnShown(shown -> viewport.requestFocus());
    }

    private void showExport(boolean showing) {
        if (showing) {
            exportDialog = exportDialog == null ? new ExportDialog(actions.export()) : exportDialog;
            modal.show(exportDialog.root(), actions.export()::cancel);
        } else {
            modal.hide();
        }
    }

    private void groupDragsForUndo(Scene scene) {
        scene.addEventFilter(
                MouseEvent.MOUSE_PRESSED, press -> session.document().setGesture(true));
        scene.addEventFilter(
                MouseEvent.MOUSE_RELEASED, release -> session.document().setGesture(false));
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

    private void bindTitle(Document document) {
        stage.titleProperty()
                .bind(Bindings.createStringBinding(
                        () -> (document.modifiedProperty().get() ? "*" : "")
                                + document.fileProperty()
                                        .get()
                                        .map(FileNames::name)
                                        .orElse(document.scene().name())
                                + " – Skywright",
                        document.modifiedProperty(),
                        document.fileProperty(),
                        document.stateProperty()));
    }

    /** Opens the window. Some window managers ignore the size asked for, so it is checked afterwards. */
    public void show() {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(1440, screen.getWidth());
        double height = Math.min(900, screen.getHeight());
        stage.setMinWidth(Math.min(MIN_WIDTH, width));
        stage.setMinHeight(Math.min(MIN_HEIGHT, height));
        stage.setX(screen.getMinX() + (screen.getWidth() - width) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - height) / 2);
        stage.setWidth(width);
        stage.setHeight(height);
        stage.show();
        PauseTransition settle = new PauseTransition(Duration.millis(400));
        settle.setOnFinished(event -> {
            if (stage.getWidth() <= stage.getMinWidth() || stage.getHeight() <= stage.getMinHeight()) {
                stage.setWidth(width);
                stage.setHeight(height);
            }
        });
        settle.play();
    }

    private void quit() {
        actions.files().afterSavingOrDiscarding(stage::close);
    }
}
