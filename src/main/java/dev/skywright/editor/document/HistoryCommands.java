package dev.skywright.editor.document;

import dev.skywright.editor.command.Command;
import dev.skywright.editor.command.Commands;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;

/** Undo and Redo. */
public record HistoryCommands(Workspace workspace) {
    public void addTo(Commands commands) {
        add(commands, "Undo", Document::undo, Document::undoLabelProperty).keys("Shortcut+Z");
        add(commands, "Redo", Document::redo, Document::redoLabelProperty).keys("Shortcut+Shift+Z");
    }

    private Command add(
            Commands commands,
            String verb,
            Consumer<Document> action,
            Function<Document, ObservableValue<String>> labelOf) {
        String id = verb.toLowerCase(Locale.ROOT);
        ObservableValue<String> label = workspace.documentProperty().flatMap(labelOf);
        return commands.add(id, verb, id, () -> action.accept(workspace.document()))
                .titled(label.map(edit -> (verb + " " + edit).strip()))
                .enabledWhen(label.map(edit -> !edit.isEmpty()));
    }
}
