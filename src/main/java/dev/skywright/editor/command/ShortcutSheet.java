package dev.skywright.editor.command;

import dev.skywright.core.Product;
import dev.skywright.core.system.OperatingSystem;
import dev.skywright.editor.widget.ModalLayer;
import java.util.LinkedHashMap;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The dialog that lists the mouse's uses and every shortcut. */
public final class ShortcutSheet {
    private static final int COLUMNS = 3;

    private ShortcutSheet() {}

    public static void show(Commands commands, ModalLayer modal) {
        Button done = new Button("Close");
        done.setDefaultButton(true);
        Runnable close = modal.show(of(commands, done), done::fire);
        done.setOnAction(event -> close.run());
    }

    /** What the mouse and the held keys do, under the names that a system's keyboard has. */
    static Map<String, String> gestures(OperatingSystem system) {
        Map<String, String> uses = new LinkedHashMap<>();
        uses.put("Drag", "Look around, or orbit");
        uses.put("Right drag", "Look around");
        uses.put("Middle or " + system.altKey() + " drag", "Orbit");
        uses.put("Shift drag", "Slide sideways");
        uses.put("Wheel", "Zoom; with " + system.shortcutKey() + ", move in");
        uses.put("W A S D, Q E", "Fly; with Shift, faster");
        uses.put("Arrows", "Look around");
        return uses;
    }

    private static Node of(Commands commands, Button done) {
        Map<String, String> uses = gestures(OperatingSystem.current());
        commands.all().stream()
                .filter(command -> !command.shortcutText().isEmpty())
                .forEach(command ->
                        uses.put(command.shortcutText(), command.text().replaceAll("…|(?<=^(Un|Re)do).*", "")));
        GridPane table = new GridPane();
        table.getStyleClass().add("shortcuts");
        int rows = (uses.size() + COLUMNS - 1) / COLUMNS;
        uses.forEach((keys, use) -> {
            int index = table.getChildren().size() / 2;
            Label key = new Label(keys);
            key.getStyleClass().add("key");
            table.add(key, 2 * (index / rows), index % rows);
            table.add(new Label(use), 2 * (index / rows) + 1, index % rows);
        });
        Label title = new Label("Skywright " + Product.version() + ": mouse and keys");
        title.getStyleClass().add("title-4");
        HBox buttons = new HBox(done);
        buttons.getStyleClass().add("dialog-buttons");
        VBox dialog = new VBox(title, table, buttons);
        dialog.getStyleClass().add("dialog");
        return dialog;
    }
}
