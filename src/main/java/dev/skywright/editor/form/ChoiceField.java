package dev.skywright.editor.form;

import dev.skywright.core.Keyed;
import dev.skywright.json.Field;
import javafx.beans.NamedArg;
import javafx.scene.control.ComboBox;
import org.jspecify.annotations.Nullable;

/** One of an enum's constants. */
public final class ChoiceField extends FormField {
    private final ComboBox<Keyed> box = new ComboBox<>();

    public ChoiceField(@NamedArg("label") String label, @NamedArg("key") String key) {
        super(label, key);
        box.setConverter(new Labels<>(Keyed::label));
        box.setVisibleRowCount(12);
        box.valueProperty().addListener((property, before, after) -> edited(after));
        addMain(box);
    }

    @Override
    void display(Field described, @Nullable Object value) {
        if (box.getItems().isEmpty()) {
            box.getItems().setAll((Keyed[]) described.rawType().getEnumConstants());
        }
        box.setValue((Keyed) value);
    }
}
