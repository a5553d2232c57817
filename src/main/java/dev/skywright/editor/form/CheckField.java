package dev.skywright.editor.form;

import dev.skywright.json.Field;
import javafx.beans.NamedArg;
import javafx.scene.control.CheckBox;
import org.jspecify.annotations.Nullable;

/** Yes or no. */
public final class CheckField extends FormField {
    private final CheckBox box = new CheckBox();

    public CheckField(@NamedArg("label") String label, @NamedArg("key") String key) {
        super(label, key);
        box.setOnAction(click -> edited(box.isSelected()));
        addPart(box);
    }

    @Override
    void display(Field described, @Nullable Object value) {
        box.setSelected(Boolean.TRUE.equals(value));
    }
}
