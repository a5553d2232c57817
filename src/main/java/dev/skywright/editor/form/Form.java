package dev.skywright.editor.form;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;

/** Connects the fields inside a pane to a record. */
public final class Form {
    private final List<FormField> fields;
    private final List<Fold> folds;

    /**
     * @param edit gets each edit's label, and the change to make to the record
     * @param refuse gets the reason when the record does not allow a value
     */
    public Form(Node pane, BiConsumer<String, UnaryOperator<Record>> edit, Consumer<String> refuse) {
        fields = within(pane, FormField.class).toList();
        folds = within(pane, Fold.class).toList();
        for (FormField field : fields) {
            field.setOnEdit(value -> {
                try {
                    edit.accept(
                            field.label(),
                            record -> field.path().field(record).isPresent()
                                    ? (Record) field.path().set(record, value)
                                    : record);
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

    /** Takes effect with the next {@link #show}. */
    public void offer(ColorChoices colors) {
        fields.forEach(field -> field.offer(colors));
    }

    public void show(@Nullable Record record) {
        fields.forEach(field -> field.show(record));
        folds.forEach(Fold::markChanges);
    }

    static <T> Stream<T> within(Node node, Class<T> type) {
        if (type.isInstance(node)) {
            return Stream.of(type.cast(node));
        }
        return node instanceof Pane pane
                ? pane.getChildren().stream().flatMap(child -> within(child, type))
                : Stream.empty();
    }
}
