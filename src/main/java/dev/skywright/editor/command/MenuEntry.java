package dev.skywright.editor.command;

import java.util.List;
import javafx.beans.value.ObservableValue;

/** What a menu holds, as data. {@link Commands#items} makes the controls. */
public sealed interface MenuEntry {
    /** The commands of these ids. */
    record Items(List<String> ids) implements MenuEntry {}

    /** The line between two groups. */
    record Separator() implements MenuEntry {}

    /** A menu inside a menu. */
    record Submenu(String id, String title, String icon, List<MenuEntry> entries) implements MenuEntry {}

    /** A menu whose commands change, such as the recent files. It is greyed out while it has none. */
    record Changing(String title, String icon, ObservableValue<List<Command>> commands) implements MenuEntry {}

    MenuEntry SEPARATOR = new Separator();

    static MenuEntry items(String... ids) {
        return new Items(List.of(ids));
    }

    static MenuEntry submenu(String id, String title, String icon, MenuEntry... entries) {
        return new Submenu(id, title, icon, List.of(entries));
    }
}
