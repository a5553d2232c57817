package dev.skywright.editor.app;

import dev.skywright.core.system.OperatingSystem;
import dev.skywright.editor.capture.CaptureCommands;
import dev.skywright.editor.capture.ViewPicture;
import dev.skywright.editor.command.CommandSearch;
import dev.skywright.editor.command.Commands;
import dev.skywright.editor.command.DeleteKey;
import dev.skywright.editor.command.MenuMode;
import dev.skywright.editor.command.ShortcutSheet;
import dev.skywright.editor.day.DayBar;
import dev.skywright.editor.day.DayEdits;
import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.HistoryCommands;
import dev.skywright.editor.document.HistoryPanel;
import dev.skywright.editor.document.RepairTargets;
import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.exporting.ExportCommands;
import dev.skywright.editor.faces.FaceCommands;
import dev.skywright.editor.faces.SeamPanel;
import dev.skywright.editor.files.FileCommands;
import dev.skywright.editor.files.Templates;
import dev.skywright.editor.importing.FirstStartHint;
import dev.skywright.editor.importing.ImportCommands;
import dev.skywright.editor.importing.ReadAsPane;
import dev.skywright.editor.layers.LayerCommands;
import dev.skywright.editor.map.FaceGestures;
import dev.skywright.editor.map.MapBrush;
import dev.skywright.editor.map.MapCommands;
import dev.skywright.editor.map.SkyMap;
import dev.skywright.editor.notice.NoticeStack;
import dev.skywright.editor.preferences.Preferences;
import dev.skywright.editor.properties.Histogram;
import dev.skywright.editor.properties.LevelPicker;
import dev.skywright.editor.properties.PropertiesView;
import dev.skywright.editor.repair.BrushOptions;
import dev.skywright.editor.repair.RepairCommands;
import dev.skywright.editor.repair.RepairKeys;
import dev.skywright.editor.repair.ViewportBrush;
import dev.skywright.editor.safe.TroubleCommands;
import dev.skywright.editor.shader.ShaderCommands;
import dev.skywright.editor.shader.ShaderPane;
import dev.skywright.editor.stage.Outliner;
import dev.skywright.editor.stage.StageCommands;
import dev.skywright.editor.state.StateBar;
import dev.skywright.editor.state.StateEdits;
import dev.skywright.editor.variation.VariationSheet;
import dev.skywright.editor.viewport.FalseColourLegend;
import dev.skywright.editor.viewport.ViewCommands;
import dev.skywright.editor.viewport.Viewport;
import dev.skywright.editor.viewport.present.RenderLoop;
import dev.skywright.editor.widget.Fxml;
import dev.skywright.editor.widget.ModalLayer;
import dev.skywright.editor.widget.TabStops;
import dev.skywright.scene.layer.ImageSource;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.VBox;

/** The menus, buttons and panels around the 3D view. It is the controller of their FXML files. */
final class WindowControls {
    private final Wiring models;
    private final Workspace workspace;
    private final RenderLoop loop;
    private final ModalLayer modal;
    private final Runnable quit;

    @FXML
    private MenuBar menus;

    @FXML
    private MenuButton add;

    @FXML
    private Label statisticsPanel;

    @FXML
    private Node levelPicker;

    @FXML
    private VBox viewPanels;

    @FXML
    private Node emptyState;

    @FXML
    private Node noGl;

    @FXML
    private Label noGlReason;

    WindowControls(Wiring models, RenderLoop loop, ModalLayer modal, Runnable quit) {
        this.models = models;
        this.loop = loop;
        this.modal = modal;
        this.quit = quit;
        workspace = models.workspace;
    }

    void fill(WindowFrame frame, Viewport viewport) {
        NoticeStack notices = new NoticeStack(models.notices, frame.outliner);
        FileCommands files =
                new FileCommands(workspace, models.opening, models.saving, models.collecting, models.choosers);
        ImportCommands imports = new ImportCommands(
                workspace,
                models.importing,
                models.choosers,
                models.notices,
                () -> viewport.faceAt(viewport.getWidth() / 2, viewport.getHeight() / 2),
                () -> viewport.groundAt(viewport.getWidth() / 2, viewport.getHeight() * 2 / 3));
        Templates templates = new Templates(
                workspace,
                models.opening,
                models.templates,
                models.windowJobs,
                models.notices,
                models.questions,
                modal);
        Commands commands = commands(templates, files, imports, viewport);
        frame.outliner.setCenter(new Outliner(workspace, commands));
        frame.outliner.setBottom(new VBox(new HistoryPanel(workspace, commands), notices));
        PropertiesView properties = properties(commands);
        frame.properties.setCenter(properties);
        CommandSearch.addTo(
                commands,
                () -> menus.getMenus(),
                () -> Stream.concat(templates.searchable(), properties.settings().stream())
                        .toList(),
                modal);
        SkyMap map = new SkyMap(workspace, models.preferences, models.preview, models.seams, viewport);
        MapCommands mapCommands = new MapCommands(map, models.preferences);
        mapCommands.addTo(commands);
        List<Node> panels = List.of(frame.outliner, notices, viewport, map, frame.beside, frame.properties);
        commands.add("next-panel", "Go to the next panel", "view-dashboard-outline", () -> TabStops.nextPanel(panels))
                .keys("F6");

        frame.setTop(Fxml.load("top-bar", this));
        frame.outliner.setTop(Fxml.load("outliner-head", this));
        frame.view.getChildren().addAll(Fxml.load("view-controls", this), new FalseColourLegend(viewport, workspace));
        frame.view
                .getChildren()
                .add(new FirstStartHint(
                        models.firstStart, workspace, viewport.hint.isNotEmpty().or(viewport.falseColour)));
        frame.upper.setBottom(new VBox(
                new StateBar(new StateEdits(workspace, models.notices), commands),
                new DayBar(new DayEdits(workspace, models.notices))));
        List.of(frame.getTop(), frame.view).forEach(commands::attach);
        menus.getMenus()
                .setAll(Menus.bar(
                        commands,
                        files.recentMenu(models.preferences.property().map(Preferences::recent)),
                        files.samplesMenu()));
        MenuMode.attach(frame.getScene(), menus.getMenus());
        DeleteKey.attach(frame, OperatingSystem.current());
        add.getItems().setAll(Menus.addButton(commands));
        LevelPicker.attach(levelPicker, workspace);
        bindViewportCards(viewport);
        viewPanels.getChildren().add(0, new BrushOptions(models.brush));
        new ViewportBrush(viewport, models.brush, workspace, models.preview);
        RepairKeys.attach(frame.getScene(), frame, models.brush, models.preview);
        new FaceGestures(workspace, models.importing, imports::chooseForFace, commands).attach(map);
        MapBrush.attach(map, models.brush);
        frame.map.getChildren().add(map);
        frame.beside.getChildren().addAll(mapCommands.buttons(commands), new SeamPanel(models.seams, commands));
        frame.setBottom(new StatusBar(models.jobs, models.preview, models.seams, viewport.readout));
        showToolsWhenOfUse(frame);
    }

    /** A newcomer sees only the tools that the scene has a use for. The menus always hold them all. */
    private void showToolsWhenOfUse(WindowFrame frame) {
        Map<String, Predicate<Document.State>> uses = Map.of(
                "#gizmo-tools",
                        state -> !state.selection().idsIn(SceneList.OBJECTS).isEmpty(),
                "#play", state -> state.scene().isAnimated(),
                "#repair-tools", state -> RepairTargets.images(state).isPresent(),
                "#seam-panel",
                        state -> state.scene().sky().firstOf(ImageSource.class).isPresent());
        uses.forEach((id, use) -> {
            Node tools = Objects.requireNonNullElseGet(frame.view.lookup(id), () -> frame.beside.lookup(id));
            tools.visibleProperty().bind(workspace.when(use));
            tools.managedProperty().bind(tools.visibleProperty());
        });
    }

    private PropertiesView properties(Commands commands) {
        Map<String, Supplier<Node>> paneParts = Map.of(
                "histogram",
                () -> new Histogram(workspace, models.preview),
                "shader",
                () -> new ShaderPane(workspace, models.shaders, models.shaderEdits, models.choosers),
                "read-as",
                () -> new ReadAsPane(workspace, models.readAs, models.notices::error).root());
        return new PropertiesView(workspace, paneParts, models.choosers, models.notices, commands);
    }

    /** In the order of the sheet of shortcuts. */
    private Commands commands(Templates templates, FileCommands files, ImportCommands imports, Viewport viewport) {
        Commands commands = new Commands(workspace::finishTyping);
        templates.addTo(commands);
        files.addTo(commands);
        imports.addTo(commands);
        new ExportCommands(workspace, models.export, models.exports, modal).addTo(commands);
        ViewPicture picture =
                new ViewPicture(models.baker, models.loader, models.targets, models.windowJobs, models.notices);
        commands.add(
                "save-view",
                "Save the view as a picture…",
                "camera-outline",
                () -> picture.save(
                        workspace.document(),
                        viewport.getWidth(),
                        viewport.getHeight(),
                        viewport.playback.seconds.get()));
        commands.add("recover", "Recover unsaved work…", "restore", () -> models.recovery.offer(true));
        commands.add("shares", "Follow network shares…", "server-network", () -> models.shares.offer(true));
        commands.add("quit", "Quit", "exit-to-app", quit).keys("Shortcut+Q");
        new HistoryCommands(workspace).addTo(commands);
        new LayerCommands(workspace, models.layers, models.colors, models.choosers).addTo(commands);
        new VariationSheet(workspace, models.baker, modal, models.export::openVariations).addTo(commands);
        new ShaderCommands(workspace, models.shaderEdits, models.shaders, models.choosers).addTo(commands);
        new DayEdits(workspace, models.notices).addTo(commands);
        new StateEdits(workspace, models.notices).addTo(commands);
        new FaceCommands(workspace, models.seams).addTo(commands);
        new RepairCommands(workspace, models.brush, models.skies, models.views, models.preview, viewport)
                .addTo(commands);
        commands.add("reload", "Reload images", "refresh", models::reload).keys("F5");
        commands.add("relink", "Relink missing files…", "link-variant", models.relinking::relink);
        new StageCommands(workspace, models.assets.property(), models.notices).addTo(commands);
        new CaptureCommands(workspace, models.capture).addTo(commands);
        new ViewCommands(workspace, viewport, models.preferences).addTo(commands);
        new TroubleCommands(models.safeMode, loop, models.windowJobs, modal).addTo(commands);
        commands.add("shortcuts", "Mouse and keys", "keyboard-outline", () -> ShortcutSheet.show(commands, modal))
                .keys("F1");
        return commands;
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
}
