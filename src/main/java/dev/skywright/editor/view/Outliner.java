package dev.skywright.editor.view;

import dev.skywright.editor.model.Document;
import dev.skywright.editor.model.SceneActions;
import dev.skywright.editor.model.SceneList;
import dev.skywright.editor.model.Selection;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.value.Item;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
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
    public record Row(@Nullable Selection selection, String text, String icon, boolean item, boolean visible) {}

    private final Document document;
    private final SceneActions edits;
    private Selection shown = Selection.SKY;
    private boolean updating;

    public Outliner(Actions actions, Commands commands) {
        document = actions.session().document();
        edits = actions.edits();
        setId("outliner");
        setAccessibleText("Outliner");
        getStyleClass().addAll("dense", "edge-to-edge");
        setFixedCellSize(26);
        setCellFactory(list -> new RowCell());
        ContextMenu menu = new ContextMenu();
        menu.getItems().setAll(commands.items("frame hide solo duplicate earlier later | delete"));
        setOnContextMenuRequested(
                request -> menu.show(getScene().getWindow(), request.getScreenX(), request.getScreenY()));
        getSelectionModel().selectedItemProperty().addListener((property, before, row) -> {
            if (!updating && row != null && row.selection != null) {
                document.select(row.selection);
            }
        });
        document.watch(this::update);
    }

    private void update() {
        List<Row> rows = rows(document.scene());
        Selection selected = document.selection();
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
        rows.add(new Row(Selection.SKY, "Sky", "weather-partly-cloudy", false, true));
        addItems(SceneList.LAYERS, scene, rows);
        // The nearest layer is listed first, as in a paint program.
        Collections.reverse(rows.subList(1, rows.size()));
        rows.add(new Row(Selection.CAMERA, "Camera", "video-outline", false, true));
        rows.add(new Row(Selection.RENDERING, "Rendering", "tune-variant", false, true));
        rows.add(new Row(null, "Lights", "lightbulb-group-outline", false, true));
        addItems(SceneList.LIGHTS, scene, rows);
        rows.add(new Row(null, "Objects", "shape-outline", false, true));
        addItems(SceneList.OBJECTS, scene, rows);
        return rows;
    }

    private static void addItems(SceneList<?> list, Scene scene, List<Row> rows) {
        for (int index = 0; index < list.size(scene); index++) {
            Item<?> item = list.at(scene, index).orElseThrow();
            String name = item instanceof Layer layer && layer.solo() ? item.name() + " (solo)" : item.name();
            rows.add(new Row(list.select(index), name, Icons.of(item), true, item.visible()));
        }
    }

    private final class RowCell extends ListCell<Row> {
        private final Label name = new Label();
        private final ButtonBase eye = new Command("eye", "Hide or show", "eye-outline", this::toggle).button("");
        private final HBox line = new HBox(name, eye);

        // Scrolling reuses cells, so their parts are made once.
        RowCell() {
            setPrefWidth(0);
            name.setGraphic(Command.icon("eye-outline"));
            name.setMaxWidth(Double.MAX_VALUE);
            name.setMnemonicParsing(false);
            HBox.setHgrow(name, Priority.ALWAYS);
            eye.getStyleClass().add("flat");
            eye.setFocusTraversable(false);
            setOnDragDetected(drag -> startFullDrag());
            setOnMouseDragEntered(drag -> mark("target", takes(document.selection())));
            setOnMouseDragExited(drag -> mark("target", false));
            setOnMouseDragReleased(drop -> {
                if (drop.getGestureSource() instanceof RowCell
                        && takes(document.selection())
                        && getItem().selection != null) {
                    edits.reorder(document.selection(), getItem().selection.index());
                }
            });
        }

        private boolean takes(Selection dragged) {
            Selection own = getItem() == null ? null : getItem().selection;
            return own != null && own.kind() == dragged.kind() && !own.equals(dragged);
        }

        @Override
        protected void updateItem(@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            setGraphic(row == null ? null : content(row));
            setAccessibleText(row == null ? null : row.text);
            setMouseTransparent(row == null || row.selection == null);
            mark("nested", row != null && row.item);
            mark("hidden", row != null && !row.visible);
        }

        private Node content(Row row) {
            name.setText(row.text);
            Command.changeIcon(name, row.icon);
            Command.changeIcon(eye, row.visible ? "eye-outline" : "eye-off-outline");
            eye.setVisible(row.item);
            return line;
        }

        private void toggle() {
            Optional.ofNullable(getItem().selection).ifPresent(edits::toggleVisible);
        }

        private void mark(String state, boolean on) {
            pseudoClassStateChanged(PseudoClass.getPseudoClass(state), on);
        }
    }
}
