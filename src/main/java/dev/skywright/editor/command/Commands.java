package dev.skywright.editor.command;

import dev.skywright.editor.widget.Icons;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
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

    private final Runnable beforeEach;

    /** {@code beforeEach} runs ahead of every command. */
    public Commands(Runnable beforeEach) {
        this.beforeEach = beforeEach;
    }

    public Command add(String id, String text, String icon, Runnable action) {
        Command command = new Command(id, text, icon, () -> {
            beforeEach.run();
            action.run();
        });
        if (byId.put(id, command) != null) {
            throw new IllegalStateException("Two commands have the id " + id + ".");
        }
        return command;
    }

    public Command get(String id) {
        return Objects.requireNonNull(byId.get(id), id);
    }

    public List<Command> all() {
        return List.copyOf(byId.values());
    }

    public Menu menu(String title, MenuEntry... entries) {
        Menu menu = new Menu(title);
        menu.getItems().setAll(items(entries));
        return menu;
    }

    public List<MenuItem> items(MenuEntry... entries) {
        return Stream.of(entries).flatMap(this::controlsOf).toList();
    }

    private Stream<MenuItem> controlsOf(MenuEntry entry) {
        if (entry instanceof MenuEntry.Items items) {
            return items.ids().stream().map(id -> get(id).menuItem());
        }
        if (entry instanceof MenuEntry.Submenu submenu) {
            Menu menu = menu(submenu.title(), submenu.entries().toArray(MenuEntry[]::new));
            menu.setId(submenu.id());
            menu.setGraphic(Icons.of(submenu.icon()));
            return Stream.of(menu);
        }
        if (entry instanceof MenuEntry.Changing changing) {
            Menu menu = new Menu(changing.title(), Icons.of(changing.icon()));
            changing.commands().subscribe(commands -> {
                menu.setDisable(commands.isEmpty());
                menu.getItems()
                        .setAll(commands.stream().map(Command::unboundMenuItem).toList());
            });
            return Stream.of(menu);
        }
        return Stream.of(new SeparatorMenuItem());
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
