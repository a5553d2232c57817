package dev.skywright.editor;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import dev.skywright.core.Resources;
import dev.skywright.core.io.FileNames;
import dev.skywright.editor.model.Autosave;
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
import dev.skywright.editor.view.TabStops;
import dev.skywright.editor.view.Transfers;
import dev.skywright.editor.viewport.RenderLoop;
import dev.skywright.editor.viewport.Viewport;
import java.util.List;
import java.util.Optional;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The controller of window.fxml: puts the views in their places. */
public final class MainWindow {

    private final Stage stage;
    private final Actions actions;
    private final Session session;
    private final RenderLoop loop;
    private final ModalLayer modal;
    private final WindowPlacement placement;
    private @Nullable ExportDialog exportDialog;

    @FXML
    private BorderPane frame;

    @FXML
    private SplitPane columns;

    @FXML
    private SplitPane rows;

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
        stage.getIcons().add(new Image(Resources.url("icon.png").toExternalForm()));
        placement = new WindowPlacement(stage, session, columns, rows);
        DiskWatch disk = new DiskWatch(
                session.document(),
                () -> Platform.runLater(actions::reload),
                () -> Platform.runLater(actions.files()::checkDisk));
        Autosave autosave = new Autosave(session, actions.files(), Platform::runLater);
        stage.setOnHiding(hiding -> placement.remember());
        stage.setOnHidden(hidden -> {
            autosave.close();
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
        NoticeStack notices = new NoticeStack(session.notices());
        List<Node> panels = List.of(outlinerPanel, viewport, notices, crossPanel, propertiesPanel);
        Commands commands = CommandTable.build(actions, viewport, modal, this::quit, () -> TabStops.nextPanel(panels));
        menus.getMenus().setAll(Menus.of(commands, actions));
        List.of(frame, stagePanel, crossPanel).forEach(commands::attach);
        stagePanel.getChildren().add(0, viewport);
        LevelPicker.attach(levelPicker, session.document());
        stagePanel.getChildren().add(notices);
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

    public void show() {
        placement.show();
        actions.recovery().offer(false);
    }

    private void quit() {
        actions.files().afterSavingOrDiscarding(stage::close);
    }
}
