package dev.skywright.editor.form;

import dev.skywright.scene.value.Rgb;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;

/**
 * What a window gives each of its colour controls.
 *
 * @param recent the colours that were chosen last, the latest first
 * @param pickFromSky asks for a click on the sky, and hands on the colour there
 * @param gesture told when a drag begins and ends, so that it is one step to undo
 */
public record ColorTools(
        Supplier<List<Rgb>> recent,
        Consumer<Rgb> remember,
        Consumer<Consumer<Rgb>> pickFromSky,
        Consumer<Boolean> gesture) {
    public void attach(javafx.scene.Scene window) {
        window.getProperties().put(ColorTools.class, this);
    }

    static ColorTools of(Node control) {
        return (ColorTools)
                Objects.requireNonNull(control.getScene().getProperties().get(ColorTools.class));
    }
}
