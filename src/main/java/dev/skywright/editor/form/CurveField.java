package dev.skywright.editor.form;

import dev.skywright.core.Curves;
import dev.skywright.json.Field;
import dev.skywright.scene.value.CurvePoint;
import dev.skywright.scene.value.Grading;
import dev.skywright.scene.value.Lists;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.NamedArg;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;

/** A grading's curve. A press adds a point or grips one, and a double click removes one. */
public final class CurveField extends FormField {
    private static final double HEIGHT = 120;
    private static final double INSET = 6;

    /** Pixels within which a press grips a point. */
    private static final double REACH = 9;

    /** Points are kept this far apart, and the keys move them by as much. */
    private static final double STEP = 0.02;

    private final Canvas canvas = new Canvas(0, HEIGHT);
    private final Pane plot = new Pane(canvas);
    private List<CurvePoint> points = CurvePoint.withEnds(List.of());
    private int chosen;

    public CurveField(@NamedArg("label") String label, @NamedArg("key") String key) {
        super(label, key);
        plot.getStyleClass().add("curve");
        plot.setMinHeight(HEIGHT);
        plot.setFocusTraversable(true);
        plot.setAccessibleHelp(
                "Left and right choose a point, up and down move it, Insert adds one and Delete removes it.");
        canvas.setManaged(false);
        canvas.widthProperty().bind(plot.widthProperty());
        canvas.widthProperty().subscribe(this::draw);
        plot.focusedProperty().subscribe(this::draw);
        plot.setOnMousePressed(this::grip);
        plot.setOnMouseDragged(drag -> move(inputAt(drag), outputAt(drag)));
        plot.setOnKeyPressed(this::press);
        onDoubleClick(plot, this::remove);
        addMain(plot);
        resetOnDoubleClick();
    }

    private double xOf(double input) {
        return INSET + input * (canvas.getWidth() - 2 * INSET);
    }

    private static double yOf(double output) {
        return HEIGHT - INSET - output * (HEIGHT - 2 * INSET);
    }

    private double inputAt(MouseEvent mouse) {
        return (mouse.getX() - INSET) / (canvas.getWidth() - 2 * INSET);
    }

    private static double outputAt(MouseEvent mouse) {
        return (HEIGHT - INSET - mouse.getY()) / (HEIGHT - 2 * INSET);
    }

    private void grip(MouseEvent press) {
        plot.requestFocus();
        chosen = IntStream.range(0, points.size())
                .boxed()
                .min(Comparator.comparingDouble(
                        index -> Math.abs(xOf(points.get(index).input()) - press.getX())))
                .orElseThrow();
        if (Math.abs(xOf(points.get(chosen).input()) - press.getX()) > REACH) {
            add(inputAt(press), outputAt(press));
        }
        draw();
    }

    private void add(double input, double output) {
        CurvePoint added = point(input, output);
        if (points.size() < Grading.MAX_CURVE_POINTS
                && points.stream().noneMatch(point -> point.input() == added.input())) {
            chosen = (int) points.stream()
                    .filter(point -> point.input() < added.input())
                    .count();
            store(Lists.insert(points, chosen, added));
        }
    }

    private boolean isEnd() {
        return chosen == 0 || chosen == points.size() - 1;
    }

    /** Black and white move only up and down, and other points stay between their neighbours. */
    private void move(double input, double output) {
        CurvePoint moved = point(input, output);
        boolean between = !isEnd()
                && moved.input() > points.get(chosen - 1).input()
                && moved.input() < points.get(chosen + 1).input();
        store(Lists.replace(
                points,
                chosen,
                between ? moved : new CurvePoint(points.get(chosen).input(), moved.output())));
    }

    private void remove() {
        if (isEnd()) {
            move(0, points.get(chosen).input());
        } else {
            store(Lists.remove(points, chosen));
        }
    }

    private void press(KeyEvent key) {
        CurvePoint point = points.get(chosen);
        switch (key.getCode()) {
            case LEFT -> chosen = Math.max(0, chosen - 1);
            case RIGHT -> chosen = Math.min(points.size() - 1, chosen + 1);
            case UP -> move(point.input(), point.output() + STEP);
            case DOWN -> move(point.input(), point.output() - STEP);
            case DELETE -> remove();
            case INSERT, PLUS, ADD -> {
                double input = (point.input()
                                + points.get(chosen == 0 ? 1 : chosen - 1).input())
                        / 2;
                add(input, CurvePoint.spline(points).applyAsDouble(input));
            }
            default -> {
                return;
            }
        }
        draw();
        key.consume();
    }

    private static CurvePoint point(double input, double output) {
        return new CurvePoint(
                Math.rint(100 * Curves.clamp(input, 0, 1)) / 100, Math.rint(100 * Curves.clamp(output, 0, 1)) / 100);
    }

    /** Ends that have not moved are left out, so that a straight curve is the default again. */
    private void store(List<CurvePoint> all) {
        edited(all.stream()
                .filter(point -> !point.equals(new CurvePoint(0, 0)) && !point.equals(new CurvePoint(1, 1)))
                .toList());
    }

    @Override
    void display(Field described, @Nullable Object value) {
        points = CurvePoint.withEnds(
                value instanceof List<?> list
                        ? list.stream().map(CurvePoint.class::cast).toList()
                        : List.of());
        chosen = Math.min(chosen, points.size() - 1);
        draw();
    }

    private void draw() {
        GraphicsContext pen = canvas.getGraphicsContext2D();
        pen.setFill(Color.gray(0.1));
        pen.fillRect(0, 0, canvas.getWidth(), HEIGHT);
        pen.setStroke(Color.gray(0.24));
        pen.setLineWidth(1);
        for (int quarter = 0; quarter <= 4; quarter++) {
            pen.strokeLine(xOf(quarter / 4.0), yOf(0), xOf(quarter / 4.0), yOf(1));
            pen.strokeLine(xOf(0), yOf(quarter / 4.0), xOf(1), yOf(quarter / 4.0));
        }
        DoubleUnaryOperator spline = CurvePoint.spline(points);
        pen.setStroke(Color.gray(0.85));
        pen.setLineWidth(1.5);
        pen.beginPath();
        IntStream.rangeClosed(0, 100)
                .forEach(percent -> pen.lineTo(xOf(percent / 100.0), yOf(spline.applyAsDouble(percent / 100.0))));
        pen.stroke();
        for (CurvePoint point : points) {
            pen.setFill(plot.isFocused() && point.equals(points.get(chosen)) ? Color.web("#ffb454") : Color.WHITE);
            pen.fillOval(xOf(point.input()) - 3.5, yOf(point.output()) - 3.5, 7, 7);
        }
    }
}
