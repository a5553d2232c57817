package dev.skywright.editor.command;

import dev.skywright.editor.widget.ModalLayer;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The dialog that finds a command, a template, a layer or a setting, and runs or shows it. */
public final class CommandSearch {
    /** Rows that stay in view above the chosen one. */
    private static final int ROWS_ABOVE = 5;

    private final TextField query = new TextField();
    private final ListView<CommandIndex.Found> results = new ListView<>();
    private final Runnable close;

    private CommandSearch(CommandIndex index, ModalLayer modal) {
        query.setPromptText("Find a command, layer, template or setting");
        query.setAccessibleText("Search");
        results.setAccessibleText("Results");
        results.setFocusTraversable(false);
        results.setPlaceholder(new Label("Nothing has these words."));
        results.setCellFactory(list -> new Row());
        query.textProperty().subscribe(text -> {
            results.getItems().setAll(index.find(text));
            results.getSelectionModel().selectFirst();
            results.scrollTo(0);
        });
        Label keys = new Label("↑ ↓ choose, Enter runs, Esc closes");
        keys.getStyleClass().add("text-muted");
        VBox dialog = new VBox(query, results, keys);
        dialog.setId("command-search");
        dialog.getStyleClass().add("dialog");
        dialog.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        close = modal.show(dialog, this::dismiss);
        query.requestFocus();
    }

    /** Adds the command that opens the dialog. {@code menus} may be filled later. */
    public static void addTo(
            Commands commands, Supplier<List<Menu>> menus, Supplier<List<Searchable>> others, ModalLayer modal) {
        commands.add(
                        "search",
                        "Search…",
                        "magnify",
                        () -> new CommandSearch(new CommandIndex(menus.get(), commands, others.get()), modal))
                .keys("Shortcut+K");
    }

    private void dismiss() {
        close.run();
    }

    private void press(KeyEvent key) {
        switch (key.getCode()) {
            case DOWN -> step(1);
            case UP -> step(-1);
            case ENTER -> run(results.getSelectionModel().getSelectedItem());
            case ESCAPE -> dismiss();
            default -> {
                return;
            }
        }
        key.consume();
    }

    private void step(int by) {
        if (!results.getItems().isEmpty()) {
            int next = Math.floorMod(
                    results.getSelectionModel().getSelectedIndex() + by,
                    results.getItems().size());
            results.getSelectionModel().select(next);
            results.scrollTo(Math.max(0, next - ROWS_ABOVE));
        }
    }

    private void run(CommandIndex.@Nullable Found found) {
        if (found != null && !found.item().isDisable()) {
            dismiss();
            found.item().fire();
        }
    }

    private final class Row extends ListCell<CommandIndex.Found> {
        Row() {
            setPrefWidth(0);
            setOnMouseClicked(click -> {
                query.requestFocus();
                run(getItem());
            });
        }

        @Override
        protected void updateItem(CommandIndex.@Nullable Found found, boolean empty) {
            super.updateItem(found, empty);
            setGraphic(found == null || empty ? null : describe(found));
            setAccessibleText(found == null ? null : found.item().getText());
        }

        private static Node describe(CommandIndex.Found found) {
            MenuItem item = found.item();
            Label name = new Label(item.getText() + (item instanceof CheckMenuItem on && on.isSelected() ? "  ✓" : ""));
            Label place = new Label(found.place());
            place.getStyleClass().add("text-muted");
            place.setMaxWidth(Double.MAX_VALUE);
            HBox.setHgrow(place, Priority.ALWAYS);
            Label keys = new Label(
                    item.getAccelerator() == null ? "" : item.getAccelerator().getDisplayText());
            keys.getStyleClass().add("accent");
            keys.setMinWidth(USE_PREF_SIZE);
            HBox row = new HBox(name, place, keys);
            row.getStyleClass().add("found");
            row.setDisable(item.isDisable());
            return row;
        }
    }
}
