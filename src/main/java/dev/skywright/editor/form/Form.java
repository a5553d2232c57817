package dev.skywright.editor.form;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;

/** Connects the fields inside a pane to a record. */
public final class Form {
    private final List<FormField> fields = new ArrayList<>();

    /**
     * @param edit gets each edit's label, and the change to make to the record
     * @param refuse gets the reason when the record does not allow a value
     */
    public Form(Node pane, BiConsumer<String, UnaryOperator<Record>> edit, Consumer<String> refuse) {
        collect(pane);
        for (FormField field : fields) {
            field.setOnEdit(value -> {
                try {
                    edit.accept(field.label(), record -> (Record) field.path().set(record, value));
                } catch (IllegalArgumentException contradiction) {
                    refuse.accept(field.label() + " was not changed: " + contradiction.getMessage() + ".");
                    field.showAgain();
                }
            });
        }
    }

    public List<FormField> fields() {
        return List.copyOf(fields);
    }

    public void show(@Nullable Record record) {
        fields.forEach(field -> field.show(record));
    }

    private void collect(Node node) {
        if (node instanceof FormField field) {
            fields.add(field);
        } else if (node instanceof Pane pane) {
            pane.getChildren().forEach(this::collect);
        }
    }
}
