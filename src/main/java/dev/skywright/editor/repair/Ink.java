package dev.skywright.editor.repair;

import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.form.ColorChoices;
import dev.skywright.scene.value.Colors;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Swatch;
import java.util.function.BiConsumer;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The colour and the opacity of the paint brush. The colour may follow the palette, and its strokes then do too. */
final class Ink {
    private final Workspace workspace;
    private final DoubleProperty opacity = new SimpleDoubleProperty(1);
    private final ObjectProperty<Rgb> picked = new SimpleObjectProperty<>(Rgb.WHITE);
    private final BiConsumer<Swatch, Runnable> addToPalette = this::addToPalette;

    Ink(Workspace workspace) {
        this.workspace = workspace;
    }

    Rgb color() {
        return Colors.following(workspace.scene().sky().palette()).apply(picked.get());
    }

    void pick(Rgb color) {
        picked.set(color);
    }

    DoubleProperty opacityProperty() {
        return opacity;
    }

    /** Tells the colour and what may replace it, now and whenever either changes. */
    void watch(BiConsumer<Rgb, ColorChoices> listener) {
        ObservableValue<ColorChoices> choices = workspace
                .stateProperty()
                .map(state -> new ColorChoices(
                        state.scene().sky().palette(), state.scene().sky().timeOfDay() != null, addToPalette));
        choices.subscribe(offered -> listener.accept(color(), offered));
        picked.subscribe(() -> listener.accept(color(), choices.getValue()));
    }

    private void addToPalette(Swatch swatch, Runnable follow) {
        workspace
                .document()
                .edit("Add a colour", scene -> scene.withSky(scene.sky().plus(swatch)));
        follow.run();
    }
}
