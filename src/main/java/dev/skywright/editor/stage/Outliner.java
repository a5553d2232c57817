package dev.skywright.editor.stage;

import dev.skywright.editor.command.Command;
import dev.skywright.editor.command.Commands;
import dev.skywright.editor.command.MenuEntry;
import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.document.Selection;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.form.Entry;
import dev.skywright.editor.form.FormField;
import dev.skywright.editor.widget.Icons;
import dev.skywright.scene.Scene;
import dev.skywright.scene.States;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.state.SkySettings;
import dev.skywright.scene.value.Item;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.ListChangeListener;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;

/** The list of everything in the scene. Dragging items onto another of their kind reorders them. */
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

    /** The row whose name is being typed. */
    private final ObjectProperty<Optional<Selection>> renaming = new SimpleObjectProperty<>(Optional.empty());

    public Outliner(Workspace workspace, Commands commands) {
        this.workspace = workspace;
        setId("outliner");
        setAccessibleText("Outliner");
        getStyleClass().addAll("dense", "edge-to-edge");
        setFixedCellSize(26);
        setCellFactory(list -> new RowCell());
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        commands.add("rename", "Rename", "form-textbox", this::rename)
                .keys("F2")
                .enabledWhen(workspace.when(state -> hasName(state.selection())));
        ContextMenu menu = new ContextMenu();
        menu.getItems()
                .setAll(commands.items(
                        MenuEntry.items("cut", "copy", "paste", "duplicate", "rename"),
                        MenuEntry.SEPARATOR,
                        MenuEntry.items("frame", "hide", "solo", "move-up", "move-down"),
                        MenuEntry.SEPARATOR,
                        MenuEntry.items("delete")));
        setOnContextMenuRequested(
                request -> menu.show(getScene().getWindow(), request.getScreenX(), request.getScreenY()));
        // A list has uses of its own for these keys, so the menus would never get them.
        addEventFilter(KeyEvent.KEY_PRESSED, key -> Stream.of("rename", "move-up", "move-down")
                .map(commands::get)
                .forEach(command -> command.runOn(key)));
        getSelectionModel().getSelectedItems().addListener((ListChangeListener<Row>) change -> {
            if (!updating) {
                selectInDocument();
            }
        });
        workspace.watch(this::update);
    }

    private static boolean hasName(Selection selection) {
        return selection instanceof Selection.OfItem<?> || selection == Selection.Fixed.SKY;
    }

    private void rename() {
        if (hasName(workspace.selection())) {
            reveal(getSelectionModel().getSelectedIndex());
            layout();
            renaming.set(Optional.of(workspace.selection()));
        }
    }

    /** Only items can be selected together. The list is put right later, since it must not change while it tells of a change. */
    private void selectInDocument() {
        List<Selection> chosen = getSelectionModel().getSelectedItems().stream()
                .filter(Objects::nonNull)
                .flatMap(row -> Stream.ofNullable(row.selection))
                .toList();
        List<Selection.OfItem<?>> items =
                chosen.stream().flatMap(each -> each.items().stream()).toList();
        if (!chosen.isEmpty()) {
            updating = true;
            shown = items.isEmpty() ? chosen.get(chosen.size() - 1) : Selection.of(items);
            workspace.document().select(shown);
            updating = false;
        }
        Platform.runLater(this::update);
    }

    private void update() {
        if (updating) {
            return;
        }
        List<Row> rows = rows(workspace.scene());
        Selection selected = workspace.selection();
        Set<Selection> wanted = selected.items().isEmpty() ? Set.of(selected) : new HashSet<>(selected.items());
        int[] indices = IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).selection != null && wanted.contains(rows.get(row).selection))
                .toArray();
        updating = true;
        if (!rows.equals(getItems())) {
            getItems().setAll(rows);
        }
        if (!Arrays.stream(indices).boxed().toList().equals(getSelectionModel().getSelectedIndices())) {
            getSelectionModel().clearSelection();
            Arrays.stream(indices).findFirst().ifPresent(first -> getSelectionModel()
                    .selectIndices(first, indices));
        }
        if (indices.length > 0 && !selected.equals(shown)) {
            reveal(indices[0]);
        }
        shown = selected;
        updating = false;
    }

    private void reveal(int row) {
        if (row >= 0 && lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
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
            setOnMouseDragEntered(drag -> mark("target", target().isPresent()));
            setOnMouseDragExited(drag -> mark("target", false));
            setOnMouseDragReleased(drop -> target().filter(onto -> drop.getGestureSource() instanceof RowCell)
                    .ifPresent(new ItemEdits(workspace.document())::moveOnto));
            keepSelectionForDrags();
            FormField.onDoubleClick(name, Outliner.this::rename);
            renaming.subscribe(
                    wanted -> wanted.filter(row -> getItem() != null && isVisible() && row.equals(getItem().selection))
                            .ifPresent(this::type));
        }

        /** A press on one of several selected rows may start a drag of them all, so only a click selects it alone. */
        private void keepSelectionForDrags() {
            Predicate<MouseEvent> onSeveral = mouse -> isSelected()
                    && workspace.selection() instanceof Selection.Several
                    && mouse.getButton() == MouseButton.PRIMARY
                    && !mouse.isShortcutDown()
                    && !mouse.isShiftDown()
                    && !eye.isHover();
            addEventFilter(MouseEvent.MOUSE_PRESSED, press -> {
                if (onSeveral.test(press)) {
                    Outliner.this.requestFocus();
                    press.consume();
                }
            });
            setOnMouseClicked(click -> {
                if (onSeveral.test(click) && click.isStillSincePress()) {
                    getSelectionModel().clearAndSelect(getIndex());
                }
            });
        }

        private void type(Selection renamed) {
            Document document = workspace.document();
            Entry entry = new Entry();
            entry.setId("rename-box");
            entry.setAccessibleText("New name");
            entry.show(
                    renamed instanceof Selection.OfItem<?>
                            ? renamed.title(document.scene())
                            : document.scene().name());
            entry.setOnCommit(typed -> {
                if (renamed.existsIn(document.scene())) {
                    new ItemEdits(document).rename(renamed, typed);
                }
            });
            entry.setKeysGoTo(Outliner.this);
            entry.addEventFilter(KeyEvent.KEY_RELEASED, key -> {
                if (key.getCode() == KeyCode.ESCAPE) {
                    Outliner.this.requestFocus();
                }
            });
            HBox.setHgrow(entry, Priority.ALWAYS);
            line.getChildren().set(0, entry);
            entry.requestFocus();
            entry.selectAll();
            entry.focusedProperty()
                    .subscribe(() -> Platform.runLater(() -> {
                        if (!entry.isFocused()) {
                            line.getChildren().setAll(name, eye);
                            renaming.set(Optional.empty());
                        }
                    }));
        }

        /** This row's item, if selected items of its list can be dropped on it. */
        private Optional<Selection.OfItem<?>> target() {
            Set<String> dragged = getItem() != null && getItem().selection instanceof Selection.OfItem<?> own
                    ? workspace.selection().idsIn(own.list())
                    : Set.of();
            return !dragged.isEmpty()
                            && getItem().selection instanceof Selection.OfItem<?> own
                            && !dragged.contains(own.id())
                    ? Optional.of(own)
                    : Optional.empty();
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
