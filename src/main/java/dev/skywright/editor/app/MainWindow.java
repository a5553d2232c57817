package dev.skywright.editor.app;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import dev.skywright.core.Resources;
import dev.skywright.core.io.FileNames;
import dev.skywright.editor.capture.CaptureCommands;
import dev.skywright.editor.command.Commands;
import dev.skywright.editor.command.ShortcutSheet;
import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.HistoryCommands;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.exporting.ExportCommands;
import dev.skywright.editor.faces.CrossView;
import dev.skywright.editor.faces.FaceCommands;
import dev.skywright.editor.faces.FaceThumbnails;
import dev.skywright.editor.faces.SeamPanel;
import dev.skywright.editor.files.DiskWatch;
import dev.skywright.editor.files.FileCommands;
import dev.skywright.editor.files.Gallery;
import dev.skywright.editor.form.Entry;
import dev.skywright.editor.importing.ImportCommands;
import dev.skywright.editor.importing.ReadAsPane;
import dev.skywright.editor.importing.Transfers;
import dev.skywright.editor.layers.LayerCommands;
import dev.skywright.editor.notice.NoticeStack;
import dev.skywright.editor.notice.Notices;
import dev.skywright.editor.notice.QuestionDialog;
import dev.skywright.editor.preferences.Preferences;
import dev.skywright.editor.preferences.WindowPlacement;
import dev.skywright.editor.properties.Histogram;
import dev.skywright.editor.properties.LevelPicker;
import dev.skywright.editor.properties.PropertiesView;
import dev.skywright.editor.stage.Outliner;
import dev.skywright.editor.stage.StageCommands;
import dev.skywright.editor.stage.ZFightWatch;
import dev.skywright.editor.viewport.PlacingDrops;
import dev.skywright.editor.viewport.ViewCommands;
import dev.skywright.editor.viewport.Viewport;
import dev.skywright.editor.viewport.present.RenderLoop;
import dev.skywright.editor.widget.Fxml;
import dev.skywright.editor.widget.ModalLayer;
import dev.skywright.editor.widget.TabStops;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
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

/** The controller of window.fxml: puts the views in their places. */
public final class MainWindow {

    private final Stage stage;
    private final Wiring models;
    private final Workspace workspace;
    private final RenderLoop loop;
    private final ModalLayer modal;
    private final WindowPlacement placement;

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
        Scene scene = new Scene(new StackPane(Fxml.load("window", this), modal));
        scene.getStylesheets().add(Resources.url("editor/editor.css").toExternalForm());
        workspace.setTypingFinisher(() -> Entry.commitFocused(scene));
        new QuestionDialog(models.questions, modal);
        placeViews();
        groupDragsForUndo(scene);
        keepTypingFromShortcuts(scene);
        stage.setScene(scene);
        bindTitle();
        stage.setOnCloseRequest(request -> {
            request.consume();
            quit();
        });
        stage.getIcons().add(new Image(Resources.url("icon.png").toExternalForm()));
        placement = new WindowPlacement(stage, models.preferences, columns, rows);
        DiskWatch disk = new DiskWatch(
                workspace,
                models.loader,
                () -> Platform.runLater(models::reload),
                () -> Platform.runLater(models.opening::checkDisk));
        models.autosave.start();
        stage.setOnHiding(hiding -> placement.remember());
        stage.setOnHidden(hidden -> {
            disk.close();
            models.close();
            loop.close();
        });
    }

    private void placeViews() {
        Viewport viewport = new Viewport(
                workspace,
                models.preferences,
                models.layers,
                models.preview,
                models.ibl,
                models.assets.property(),
                models.seams,
                loop);
        viewport.whenAtRest(new ZFightWatch(workspace, models.notices)::check);
        NoticeStack notices = new NoticeStack(models.notices);
        FileCommands files =
                new FileCommands(workspace, models.opening, models.saving, models.collecting, models.choosers);
        ImportCommands imports = new ImportCommands(
                workspace,
                models.importing,
                models.choosers,
                models.notices,
                () -> viewport.faceAt(viewport.getWidth() / 2, viewport.getHeight() / 2));
        Commands commands = commands(files, imports, viewport);
        List<Node> panels = List.of(outlinerPanel, viewport, notices, crossPanel, propertiesPanel);
        commands.add("next-panel", "Go to the next panel", "view-dashboard-outline", () -> TabStops.nextPanel(panels))
                .keys("F6");

        menus.getMenus()
                .setAll(Menus.bar(
                        commands,
                        files.recentMenu(models.preferences.property().map(Preferences::recent)),
                        files.samplesMenu()));
        add.getItems().setAll(Menus.addButton(commands));
        List.of(frame, stagePanel, crossPanel).forEach(commands::attach);
        stagePanel.getChildren().add(0, viewport);
        stagePanel.getChildren().add(notices);
        LevelPicker.attach(levelPicker, workspace);
        outlinerPanel.setCenter(new Outliner(workspace, commands));
        FaceThumbnails thumbnails = new FaceThumbnails(workspace, models.baker, models.preview);
        crossPanel.setCenter(
                new CrossView(workspace, thumbnails, models.seams, models.importing, imports::chooseForFace, commands));
        crossPanel.setRight(new SeamPanel(models.seams, commands));
        Map<String, Supplier<Node>> paneParts = Map.of(
                "histogram", () -> new Histogram(workspace, models.preview),
                "read-as", () -> new ReadAsPane(workspace, models.readAs, models.notices::error).root());
        propertiesPanel.setCenter(new PropertiesView(workspace, paneParts, models.choosers, models.notices, commands));
        frame.setBottom(new StatusBar(models.jobs, models.preview, models.seams, loop, viewport.readout));
        acceptDrops(viewport);
        bindViewportCards(viewport);
        reportPresenter();
        stage.setOnShown(shown -> viewport.requestFocus());
    }

    /** In the order of the sheet of shortcuts. */
    private Commands commands(FileCommands files, ImportCommands imports, Viewport viewport) {
        Commands commands = new Commands(workspace::finishTyping);
        commands.add(
                        "new",
                        "New…",
                        "file-outline",
                        () -> Gallery.show(models.opening, models.baker, models.windowJobs, modal))
                .keys("Shortcut+N");
        files.addTo(commands);
        imports.addTo(commands);
        new ExportCommands(workspace, models.export, models.exports, modal).addTo(commands);
        commands.add("recover", "Recover unsaved work…", "restore", () -> models.recovery.offer(true));
        commands.add("quit", "Quit", "exit-to-app", this::quit).keys("Shortcut+Q");
        new HistoryCommands(workspace).addTo(commands);
        new LayerCommands(workspace, models.layers, models.choosers).addTo(commands);
        new FaceCommands(workspace, models.seams).addTo(commands);
        commands.add("reload", "Reload images", "refresh", models::reload).keys("F5");
        commands.add("relink", "Relink missing files…", "link-variant", models.relinking::relink);
        new StageCommands(workspace, models.assets.property(), models.notices).addTo(commands);
        new CaptureCommands(workspace, models.capture).addTo(commands);
        new ViewCommands(workspace, viewport, models.preferences).addTo(commands);
        commands.add("shortcuts", "Mouse and keys", "keyboard-outline", () -> ShortcutSheet.show(commands, modal))
                .keys("F1");
        return commands;
    }

    private void acceptDrops(Viewport viewport) {
        Transfers.acceptDrops(
                stagePanel,
                drag -> Optional.of(viewport.faceAt(drag.getX(), drag.getY())),
                viewport.dropTarget::set,
                models.importing);
        new PlacingDrops(viewport, models.layers).attach(stagePanel);
        Transfers.acceptDrops(frame, drag -> Optional.empty(), face -> {}, models.importing);
    }

    private void bindViewportCards(Viewport viewport) {
        statisticsPanel.visibleProperty().bind(models.preferences.property().map(Preferences::statistics));
        statisticsPanel.textProperty().bind(loop.shownProperty().map(shown -> shown.map(
                        last -> String.join("\n", last.stats().lines()))
                .orElse("")));
        noGl.visibleProperty().bind(loop.problemProperty().isNotEmpty());
        noGlReason.textProperty().bind(loop.problemProperty());
        emptyState
                .visibleProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> workspace.scene().sky().isEmpty()
                                && viewport.dropTarget.get().isEmpty()
                                && !noGl.isVisible(),
                        workspace.stateProperty(),
                        viewport.dropTarget,
                        noGl.visibleProperty()));
    }

    private void reportPresenter() {
        loop.presenterProperty().subscribe(picked -> {
            models.preferences.change(now -> now.withPresenterFailure(picked.failed() ? picked.reason() : ""));
            if (picked.failed()) {
                models.notices.post("presenter", Notices.Level.WARNING, "The 3D view uses " + picked.describe() + ".");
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
                                + workspace
                                        .document()
                                        .file()
                                        .map(FileNames::name)
                                        .orElse(workspace.scene().name()) + " – Skywright",
                        open.flatMap(Document::modifiedProperty),
                        open.flatMap(Document::fileProperty),
                        workspace.stateProperty()));
    }

    public void show() {
        placement.show();
        models.recovery.offer(false);
    }

    private void quit() {
        models.opening.afterSavingOrDiscarding(stage::close);
    }
}
