package dev.skywright.editor.form;

import dev.skywright.json.Field;
import javafx.beans.NamedArg;
import javafx.scene.control.Slider;
import org.jspecify.annotations.Nullable;

/** A slider over the usual values, and a box for any allowed one. */
public final class NumberField extends FormField {
    private final Slider slider;
    private final Entry entry = new Entry();
    private final SliderScale scale;
    private Unit unit = Unit.NONE;

    public NumberField(
            @NamedArg("label") String label,
            @NamedArg("key") String key,
            @NamedArg(value = "min", defaultValue = "0") double min,
            @NamedArg(value = "max", defaultValue = "1") double max,
            @NamedArg(value = "logarithmic", defaultValue = "false") boolean logarithmic) {
        super(label, key);
        scale = new SliderScale(min, max, logarithmic);
        slider = new Slider(scale.positionOf(min), scale.positionOf(max), scale.positionOf(min));
        slider.setBlockIncrement((slider.getMax() - slider.getMin()) / 40);
        slider.getStyleClass().add("small");
        slider.valueProperty().addListener((property, before, after) -> accept(scale.valueAt(after.doubleValue())));
        entry.getStyleClass().add("number");
        entry.selectAllOnClick();
        entry.setOnCommit(text -> {
            if (text.isBlank()) {
                reset();
            } else {
                unit.parse(text).ifPresent(this::accept);
            }
        });
        addMain(slider);
        addPart(entry);
        resetOnDoubleClick(slider);
    }

    public Unit getUnit() {
        return unit;
    }

    public void setUnit(Unit unit) {
        this.unit = unit;
    }

    private void accept(double value) {
        double allowed = field().clamp(value);
        if (field().rawType() == int.class) {
            edited((int) Math.round(allowed));
        } else {
            edited(allowed);
        }
    }

    @Override
    void display(Field described, @Nullable Object value) {
        if (value instanceof Number number) {
            slider.setValue(scale.positionOf(number.doubleValue()));
            entry.show(unit.format(number.doubleValue()));
        }
    }
}
