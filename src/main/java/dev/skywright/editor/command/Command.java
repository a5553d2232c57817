package dev.skywright.editor.command;

import dev.skywright.editor.widget.Icons;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** Something that the user can do, and its menu items and buttons. */
public final class Command {
    private final String id;
    private final String icon;
    private final Runnable action;
    private final StringProperty text;
    private final BooleanProperty disabled = new SimpleBooleanProperty();
    private @Nullable KeyCombination shortcut;
    private @Nullable ObservableValue<Boolean> checked;

    /** {@code icon} is a Material Design icon's name. */
    public Command(String id, String text, String icon, Runnable action) {
        this.id = id;
        this.text = new SimpleStringProperty(text);
        this.icon = icon;
        this.action = action;
    }

    public Command keys(String combination) {
        shortcut = KeyCombination.keyCombination(combination);
        return this;
    }

    public Command enabledWhen(ObservableValue<Boolean> enabled) {
        disabled.bind(enabled.map(on -> !on));
        return this;
    }

    public Command checkedWhen(ObservableValue<Boolean> on) {
        checked = on;
        return this;
    }

    public Command titled(ObservableValue<String> title) {
        text.bind(title);
        return this;
    }

    public String id() {
        return id;
    }

    public String text() {
        return text.get();
    }

    public String shortcutText() {
        return shortcut == null ? "" : shortcut.getDisplayText();
    }

    /** Runs the command and consumes the key, if that is its shortcut and it is enabled. */
    public void runOn(KeyEvent key) {
        if (shortcut != null && shortcut.match(key) && !disabled.get()) {
            key.consume();
            action.run();
        }
    }

    MenuItem menuItem() {
        MenuItem item = checked == null ? new MenuItem("", Icons.of(icon)) : new CheckMenuItem();
        if (item instanceof CheckMenuItem check) {
            follow(check.selectedProperty());
        }
        item.setId("menu-" + id);
        item.setMnemonicParsing(false);
        item.textProperty().bind(text);
        item.disableProperty().bind(disabled);
        item.setAccelerator(shortcut);
        item.setOnAction(event -> run(item instanceof CheckMenuItem check ? check.selectedProperty() : null));
        return item;
    }

    /** As the command is now, for an entry of a list that changes. */
    MenuItem unboundMenuItem() {
        MenuItem item = new MenuItem(text());
        item.setDisable(disabled.get());
        item.setAccelerator(shortcut);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** A button with the icon alone, or with {@code label} beside it. */
    public ButtonBase button(String label) {
        ButtonBase button =
                checked == null ? new Button(label, Icons.of(icon)) : new ToggleButton(label, Icons.of(icon));
        if (button instanceof ToggleButton toggle) {
            follow(toggle.selectedProperty());
        }
        Tooltip tip = new Tooltip();
        tip.textProperty().bind(Bindings.concat(text, shortcut == null ? "" : "  (" + shortcutText() + ")"));
        button.setId(id);
        button.setTooltip(tip);
        button.accessibleTextProperty().bind(text);
        button.disableProperty().bind(disabled);
        button.setMinWidth(ButtonBase.USE_PREF_SIZE);
        button.setOnAction(event -> run(button instanceof ToggleButton toggle ? toggle.selectedProperty() : null));
        if (label.isEmpty()) {
            button.getStyleClass().add("button-icon");
        }
        return button;
    }

    private void follow(BooleanProperty selected) {
        if (checked != null) {
            selected.set(checked.getValue());
            checked.addListener((property, before, on) -> selected.set(on));
        }
    }

    // A control flips its own tick when clicked, but the model has the last word.
    private void run(@Nullable BooleanProperty selected) {
        action.run();
        if (selected != null && checked != null) {
            selected.set(checked.getValue());
        }
    }
}
