package dev.skywright.editor.repair;

import dev.skywright.editor.command.Command;
import dev.skywright.editor.form.ColorControl;
import dev.skywright.scene.repair.Stroke;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import javafx.beans.property.DoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Over the view while a tool is in hand: what it does, its size and its softness. */
public final class BrushOptions extends VBox {
    private static final double SLIDER_WIDTH = 110;
    private static final double NUMBER_WIDTH = 38;
    private static final double COLOUR_WIDTH = 190;

    public BrushOptions(BrushTool brush) {
        setId("brush-options");
        getStyleClass().add("floating");
        visibleProperty().bind(brush.kindProperty().map(Optional::isPresent));
        managedProperty().bind(visibleProperty());
        Label hint = new Label();
        hint.setId("brush-hint");
        hint.setWrapText(true);
        hint.textProperty().bind(brush.hintProperty());
        Label keys = new Label("Right drag looks around. [ and ] set the size. Hold \\ to compare.");
        keys.getStyleClass().add("text-muted");
        HBox sliders = new HBox(
                new Label("Size"),
                size(brush),
                number(brush.sizeProperty().asString(Locale.ROOT, "%.1f°")),
                new Label("Softness"),
                softness(brush),
                number(brush.softnessProperty().multiply(100).asString(Locale.ROOT, "%.0f%%")));
        sliders.getStyleClass().add("row");
        for (Node forBrushes : List.of(sliders, keys)) {
            forBrushes.visibleProperty().bind(brush.kindProperty().isNotEqualTo(Optional.of(BrushKind.SKYLINE)));
            forBrushes.managedProperty().bind(forBrushes.visibleProperty());
        }
        Node done = new Command("brush-done", "Put the tool down (Esc)", "close", brush::putDown).button("");
        done.getStyleClass().add("flat");
        hint.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(hint, Priority.ALWAYS);
        HBox head = new HBox(hint, done);
        head.getStyleClass().add("row");
        getChildren().addAll(head, sliders, inkRow(brush), keys);
    }

    private static HBox inkRow(BrushTool brush) {
        DoubleProperty opacity = brush.ink().opacityProperty();
        ColorControl colour = new ColorControl("Paint", true, picked -> {
            brush.ink().pick(picked);
            // Picking a colour from the sky puts the brush down.
            if (!brush.isActive()) {
                brush.pick(BrushKind.PAINT);
            }
        });
        brush.ink().watch(colour::show);
        colour.setId("brush-colour");
        colour.setPrefWidth(COLOUR_WIDTH);
        colour.disableProperty().bind(brush.kindProperty().isEqualTo(Optional.of(BrushKind.ERASE)));
        HBox row = new HBox(
                colour,
                new Label("Opacity"),
                slider("opacity", new Slider(0, 1, 0), opacity, part -> opacity.set(Math.rint(100 * part) / 100)),
                number(opacity.multiply(100).asString(Locale.ROOT, "%.0f%%")));
        row.getStyleClass().add("row");
        row.visibleProperty().bind(brush.kindProperty().map(held -> held.filter(BrushKind::paintsColor)
                .isPresent()));
        row.managedProperty().bind(row.visibleProperty());
        return row;
    }

    private static Slider size(BrushTool brush) {
        return slider(
                "size",
                new Slider(StrictMath.log(Stroke.MIN_SIZE), StrictMath.log(Stroke.MAX_SIZE), 0),
                brush.sizeProperty().map(size -> StrictMath.log(size.doubleValue())),
                place -> brush.setSize(StrictMath.exp(place)));
    }

    private static Slider softness(BrushTool brush) {
        return slider("softness", new Slider(0, 1, 0), brush.softnessProperty(), brush::setSoftness);
    }

    private static Slider slider(String name, Slider slider, ObservableValue<Number> place, DoubleConsumer moved) {
        slider.setId("brush-" + name);
        slider.setAccessibleText("Brush " + name);
        slider.getStyleClass().add("small");
        slider.setPrefWidth(SLIDER_WIDTH);
        slider.setBlockIncrement((slider.getMax() - slider.getMin()) / 20);
        place.subscribe(now -> slider.setValue(now.doubleValue()));
        slider.valueProperty().addListener((property, before, after) -> moved.accept(after.doubleValue()));
        return slider;
    }

    private static Label number(ObservableValue<String> text) {
        Label label = new Label();
        label.textProperty().bind(text);
        label.setMinWidth(NUMBER_WIDTH);
        return label;
    }
}
