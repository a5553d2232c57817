package dev.skywright.editor.view;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.Pane;

/** All commands by their ids. */
public final class Commands {
    private final Map<String, Command> byId = new LinkedHashMap<>();

    Command add(String id, String text, String icon, Runnable action) {
        Command command = new Command(id, text, icon, action);
        byId.put(id, command);
        return command;
    }

    Command get(String id) {
        return Objects.requireNonNull(byId.get(id), id);
    }

    List<Command> all() {
        return List.copyOf(byId.values());
    }

    Menu menu(String title, String ids) {
        Menu menu = new Menu(title);
        menu.getItems().setAll(items(ids));
        return menu;
    }

    /** Menu items for the commands named in {@code ids}, in which "|" is a separator. */
    public List<MenuItem> items(String ids) {
        return Arrays.stream(ids.split(" ", -1))
                .map(id -> id.equals("|") ? new SeparatorMenuItem() : get(id).menuItem())
                .toList();
    }

    /** In FXML, a Button whose userData is a command's id stands for that command's button. */
    public void attach(Node root) {
        if (root instanceof Pane pane) {
            for (int index = 0; index < pane.getChildren().size(); index++) {
                Node child = pane.getChildren().get(index);
                if (child instanceof Button marker && marker.getUserData() instanceof String id) {
                    ButtonBase button = get(id).button(marker.getText());
                    marker.getStyleClass().stream().skip(1).forEach(button.getStyleClass()::add);
                    pane.getChildren().set(index, button);
                } else {
                    attach(child);
                }
            }
        }
    }
}
