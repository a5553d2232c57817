package dev.skywright.editor.stage;

import dev.skywright.editor.command.Command;
import dev.skywright.editor.command.Commands;
import dev.skywright.editor.command.MenuEntry;
import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.document.Selection;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.widget.Icons;
import dev.skywright.scene.Scene;
import dev.skywright.scene.States;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.state.SkySettings;
import dev.skywright.scene.value.Item;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;

/** The list of everything in the scene. Dragging an item onto another of its kind reorders them. */
public final class Outliner extends ListView<Outliner.Row> {
    /** One line. A heading has no selection of its own. */
    public record Row(
            @Nullable Selection selection,
            String text,
            String icon,
            boolean item,
            boolean visible,
            boolean overridden) {
        Row(@Nullable Selection selection, String text, String icon, boolean item, boolean visible) {
            this(selection, text, icon, item, visible, false);
        }

        /** Marked if the shown state overrides a setting whose key passes the test. */
        Row marked(Scene scene, Predicate<String> own) {
            return new Row(
                    selection,
                    text,
                    icon,
                    item,
                    visible,
                    States.overrides(scene).stream().anyMatch(own));
        }
    }

    private final Workspace workspace;
    private Selection shown = Selection.Fixed.SKY;
    private boolean updating;

    public Outliner(Workspace workspace, Commands commands) {
        this.workspace = workspace;
        setId("outliner");
        setAccessibleText("Outliner");
        getStyleClass().addAll("dense", "edge-to-edge");
        setFixedCellSize(26);
        setCellFactory(list -> new RowCell());
        ContextMenu menu = new ContextMenu();
        menu.getItems()
                .setAll(commands.items(
                        MenuEntry.items("frame", "hide", "solo", "duplicate", "earlier", "later"),
                        MenuEntry.SEPARATOR,
                        MenuEntry.items("delete")));
        setOnContextMenuRequested(
                request -> menu.show(getScene().getWindow(), request.getScreenX(), request.getScreenY()));
        getSelectionModel().selectedItemProperty().addListener((property, before, row) -> {
            if (!updating && row != null && row.selection != null) {
                workspace.document().select(row.selection);
            }
        });
        workspace.watch(this::update);
    }

    private void update() {
        List<Row> rows = rows(workspace.scene());
        Selection selected = workspace.selection();
        updating = true;
        if (!rows.equals(getItems())) {
            getItems().setAll(rows);
        }
        IntStream.range(0, rows.size())
                .filter(row -> selected.equals(rows.get(row).selection))
                .findFirst()
                .ifPresentOrElse(row -> select(row, !selected.equals(shown)), getSelectionModel()::clearSelection);
        shown = selected;
        updating = false;
    }

    private void select(int row, boolean reveal) {
        getSelectionModel().select(row);
        if (reveal && lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            flow.scrollTo(row);
        }
    }

    private static List<Row> rows(Scene scene) {
        List<Row> rows = new ArrayList<>();
        rows.add(new Row(Selection.Fixed.SKY, "Sky", "weather-partly-cloudy", false, true)
                .marked(scene, key -> !key.matches("(?s)(layers|timeOfDay)\\..*")));
        for (Layer layer : scene.sky().layers()) {
            rows.add(itemRow(
                            SceneList.LAYERS,
                            layer,
                            layer.solo() ? layer.name() + " (solo)" : layer.name(),
                            ItemIcons.of(layer))
                    .marked(scene, key -> key.startsWith(SkySettings.prefixOf(layer.id()))));
        }
        // The nearest layer is listed first, as in a paint program.
        Collections.reverse(rows.subList(1, rows.size()));
        rows.add(new Row(Selection.Fixed.CAMERA, "Camera", "video-outline", false, true));
        rows.add(new Row(Selection.Fixed.RENDERING, "Rendering", "tune-variant", false, true));
        rows.add(new Row(null, "Lights", "lightbulb-group-outline", false, true));
        scene.lights().forEach(light -> rows.add(itemRow(SceneList.LIGHTS, light, light.name(), ItemIcons.of(light))));
        rows.add(new Row(null, "Objects", "shape-outline", false, true));
        scene.objects()
                .forEach(object ->
                        rows.add(itemRow(SceneList.OBJECTS, object, object.name(), ItemIcons.of(object.shape()))));
        return rows;
    }

    private static Row itemRow(SceneList<?> list, Item<?> item, String text, String icon) {
        return new Row(list.select(item.id()), text, icon, true, item.visible());
    }

    private final class RowCell extends ListCell<Row> {
        private final Label name = new Label();
        private final ButtonBase eye = new Command("eye", "Hide or show", "eye-outline", this::toggle).button("");
        private final HBox line = new HBox(name, eye);

        // Scrolling reuses cells, so their parts are made once.
        RowCell() {
            setPrefWidth(0);
            name.setGraphic(Icons.of("eye-outline"));
            name.setMaxWidth(Double.MAX_VALUE);
            name.setMnemonicParsing(false);
            HBox.setHgrow(name, Priority.ALWAYS);
            eye.getStyleClass().add("flat");
            eye.setFocusTraversable(false);
            setOnDragDetected(drag -> startFullDrag());
            setOnMouseDragEntered(drag -> mark("target", takes(workspace.selection())));
            setOnMouseDragExited(drag -> mark("target", false));
            setOnMouseDragReleased(drop -> {
                if (drop.getGestureSource() instanceof RowCell
                        && takes(workspace.selection())
                        && workspace.selection() instanceof Selection.OfItem<?> dragged
                        && getItem().selection instanceof Selection.OfItem<?> own) {
                    new ItemEdits(workspace.document())
                            .reorder(dragged, own.list().indexOf(workspace.scene(), own.id()));
                }
            });
        }

        private boolean takes(Selection dragged) {
            return getItem() != null
                    && getItem().selection instanceof Selection.OfItem<?> own
                    && dragged instanceof Selection.OfItem<?> other
                    && own.list().equals(other.list())
                    && !own.equals(other);
        }

        @Override
        protected void updateItem(@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            setGraphic(row == null ? null : content(row));
            setAccessibleText(row == null ? null : row.text);
            setMouseTransparent(row == null || row.selection == null);
            mark("nested", row != null && row.item);
            mark("overridden", row != null && row.overridden);
            mark("hidden", row != null && !row.visible);
        }

        private Node content(Row row) {
            name.setText(row.text);
            Icons.change(name, row.icon);
            Icons.change(eye, row.visible ? "eye-outline" : "eye-off-outline");
            eye.setVisible(row.item);
            return line;
        }

        private void toggle() {
            Optional.ofNullable(getItem().selection).ifPresent(new ItemEdits(workspace.document())::toggleVisible);
        }

        private void mark(String state, boolean on) {
            pseudoClassStateChanged(PseudoClass.getPseudoClass(state), on);
        }
    }
}
