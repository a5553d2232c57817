package dev.skywright.editor.form;

import java.util.function.Function;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** Names the items of a combo box that cannot be typed into. */
public final class Labels<T> extends StringConverter<T> {
    private final Function<T, String> label;

    public Labels(Function<T, String> label) {
        this.label = label;
    }

    @Override
    public String toString(@Nullable T item) {
        return item == null ? "" : label.apply(item);
    }

    @Override
    public T fromString(String text) {
        throw new UnsupportedOperationException("the box is not editable");
    }
}
