package dev.skywright.editor.form;

import dev.skywright.json.Field;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import javafx.beans.NamedArg;
import javafx.scene.control.Slider;
import org.jspecify.annotations.Nullable;

/** A slider over the usual values, and a box for any allowed one. */
public final class NumberField extends FormField {
    private final Slider slider;
    private final Entry entry = new Entry();
    private final boolean logarithmic;

    public NumberField(
            @NamedArg("label") String label,
            @NamedArg("key") String key,
            @NamedArg(value = "min", defaultValue = "0") double min,
            @NamedArg(value = "max", defaultValue = "1") double max,
            @NamedArg(value = "logarithmic", defaultValue = "false") boolean logarithmic) {
        super(label, key);
        this.logarithmic = logarithmic;
        slider = new Slider(toSlider(min), toSlider(max), toSlider(min));
        slider.setBlockIncrement((slider.getMax() - slider.getMin()) / 40);
        slider.getStyleClass().add("small");
        int decimals = 2 - (int) Math.floor(Math.log10(max - min));
        slider.valueProperty()
                .addListener((property, before, after) -> accept(
                        logarithmic
                                ? BigDecimal.valueOf(Math.exp(after.doubleValue()))
                                        .round(new MathContext(3))
                                        .doubleValue()
                                : BigDecimal.valueOf(after.doubleValue())
                                        .setScale(decimals, RoundingMode.HALF_UP)
                                        .doubleValue()));
        entry.getStyleClass().add("number");
        entry.setOnCommit(text -> Entry.parse(text).ifPresent(this::accept));
        addMain(slider);
        addPart(entry);
    }

    private void accept(double value) {
        double allowed = field().clamp(value);
        if (field().rawType() == int.class) {
            edited((int) Math.round(allowed));
        } else {
            edited(allowed);
        }
    }

    private double toSlider(double value) {
        return logarithmic ? Math.log(Math.max(value, Double.MIN_NORMAL)) : value;
    }

    @Override
    void display(Field described, @Nullable Object value) {
        if (value instanceof Number number) {
            slider.setValue(toSlider(number.doubleValue()));
            entry.show(number.doubleValue());
        }
    }
}
