package dev.skywright.editor.form;

import dev.skywright.core.Curves;
import java.util.function.IntConsumer;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Stop;
import javafx.scene.shape.Circle;

/** Chooses a colour by its hue, on a slider, and by its saturation and brightness, in a square. */
final class ColorSquare extends VBox {
    private static final double WIDTH = 232;
    private static final double HEIGHT = 132;
    private static final double KEY_STEP = 0.02;

    private final Pane square = new Pane();
    private final Circle marker = new Circle(5);
    private final Slider hue = new Slider(0, 360, 0);
    private final IntConsumer onChange;
    private double saturation;
    private double brightness;
    private boolean showing;

    ColorSquare(IntConsumer onChange) {
        super(6);
        this.onChange = onChange;
        square.setId("colour-square");
        square.setAccessibleText("Saturation and brightness. Arrows change them.");
        square.setMinSize(WIDTH, HEIGHT);
        square.setMaxSize(WIDTH, HEIGHT);
        square.setFocusTraversable(true);
        square.setOnMousePressed(this::point);
        square.setOnMouseDragged(this::point);
        square.setOnKeyPressed(this::press);
        marker.setManaged(false);
        marker.getStyleClass().add("marker");
        square.getChildren().add(marker);
        hue.setId("colour-hue");
        hue.setAccessibleText("Hue");
        hue.setBlockIncrement(5);
        hue.valueProperty().subscribe(() -> move(saturation, brightness));
        getChildren().addAll(square, hue);
    }

    private int bits() {
        return ColorControl.of(Color.hsb(hue.getValue(), saturation, brightness))
                .bits();
    }

    /** A colour that the controls give already leaves them alone, since grey and black have lost their hue. */
    void show(int bits) {
        Color color = ColorControl.paint(bits);
        showing = true;
        if (bits != bits()) {
            hue.setValue(color.getSaturation() > 0 ? color.getHue() : hue.getValue());
            saturation = color.getSaturation();
            brightness = color.getBrightness();
        }
        move(saturation, brightness);
        showing = false;
    }

    private void point(MouseEvent mouse) {
        square.requestFocus();
        move(mouse.getX() / WIDTH, 1 - mouse.getY() / HEIGHT);
    }

    private void press(KeyEvent key) {
        switch (key.getCode()) {
            case LEFT -> move(saturation - KEY_STEP, brightness);
            case RIGHT -> move(saturation + KEY_STEP, brightness);
            case UP -> move(saturation, brightness + KEY_STEP);
            case DOWN -> move(saturation, brightness - KEY_STEP);
            default -> {
                return;
            }
        }
        key.consume();
    }

    private void move(double toSaturation, double toBrightness) {
        saturation = Curves.clamp(toSaturation, 0, 1);
        brightness = Curves.clamp(toBrightness, 0, 1);
        marker.setCenterX(saturation * WIDTH);
        marker.setCenterY((1 - brightness) * HEIGHT);
        square.setBackground(new Background(
                fade(1, 0, Color.WHITE, Color.hsb(hue.getValue(), 1, 1)), fade(0, 1, Color.TRANSPARENT, Color.BLACK)));
        if (!showing) {
            onChange.accept(bits());
        }
    }

    private static BackgroundFill fade(double right, double down, Color from, Color to) {
        return new BackgroundFill(
                new LinearGradient(0, 0, right, down, true, CycleMethod.NO_CYCLE, new Stop(0, from), new Stop(1, to)),
                null,
                null);
    }
}
