package dev.skywright.editor.form;

import dev.skywright.json.Field;
import dev.skywright.scene.value.Rgb;
import javafx.beans.NamedArg;
import javafx.scene.control.ColorPicker;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;

/** A colour. */
public final class ColorField extends FormField {
    private final ColorPicker picker = new ColorPicker();

    public ColorField(@NamedArg("label") String label, @NamedArg("key") String key) {
        super(label, key);
        picker.setOnAction(chosen -> edited(toRgb(picker.getValue())));
        addMain(picker);
    }

    static Rgb toRgb(Color color) {
        return new Rgb(channel(color.getRed()) << 16 | channel(color.getGreen()) << 8 | channel(color.getBlue()));
    }

    private static int channel(double value) {
        return (int) Math.round(255 * value);
    }

    @Override
    void display(Field described, @Nullable Object value) {
        picker.setValue(Color.web(String.valueOf(value)));
    }
}
