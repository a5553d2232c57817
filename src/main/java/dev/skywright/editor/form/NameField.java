package dev.skywright.editor.form;

import dev.skywright.json.Field;
import javafx.beans.NamedArg;
import org.jspecify.annotations.Nullable;

/** A line of text. */
public final class NameField extends FormField {
    private final Entry entry = new Entry();

    public NameField(@NamedArg("label") String label, @NamedArg("key") String key) {
        super(label, key);
        entry.setOnCommit(this::edited);
        addMain(entry);
    }

    @Override
    void display(Field described, @Nullable Object value) {
        entry.show(String.valueOf(value));
    }
}
