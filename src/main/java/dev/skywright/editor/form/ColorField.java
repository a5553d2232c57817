package dev.skywright.editor.form;

import dev.skywright.json.Field;
import dev.skywright.scene.value.Rgb;
import java.util.Objects;
import javafx.beans.NamedArg;
import org.jspecify.annotations.Nullable;

/** A colour. */
public final class ColorField extends FormField {
    private final ColorControl control;

    public ColorField(@NamedArg("label") String label, @NamedArg("key") String key) {
        super(label, key);
        control = new ColorControl(label, true, this::edited);
        addMain(control);
    }

    @Override
    void display(Field described, @Nullable Object value) {
        control.show((Rgb) Objects.requireNonNull(value), colorChoices());
    }
}
