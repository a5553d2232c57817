package dev.skywright.editor.form;

import dev.skywright.json.Field;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Gradient.Stop;
import dev.skywright.scene.value.Lists;
import java.util.Comparator;
import java.util.List;
import javafx.beans.NamedArg;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Slider;
import javafx.scene.layout.Background;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/** A gradient's stops: a bar from the zenith to the nadir, and a row for each stop. */
public final class StopsField extends FormField {
    private final Region bar = new Region();
    private final VBox rows = new VBox(2);
    private final Button add = new Button("Add a stop", new FontIcon("mdi2p-plus"));
    private List<Stop> stops = List.of();

    public StopsField(@NamedArg("label") String label, @NamedArg("key") String key) {
        super(label, key);
        getChildren().clear();
        bar.setMinHeight(20);
        add.setOnAction(event -> addStop());
        addMain(new VBox(6, bar, rows, add));
    }

    /** In the middle of the widest gap, with the colour of the stop below it. */
    private void addStop() {
        List<Stop> sorted = stops.stream()
                .sorted(Comparator.comparingDouble(Stop::elevation))
                .toList();
        Stop added =
                new Stop((sorted.get(0).elevation() - 90) / 2, sorted.get(0).color());
        double widest = sorted.get(0).elevation() + 90;
        for (int index = 0; index < sorted.size(); index++) {
            Stop below = sorted.get(index);
            double gap = (index + 1 < sorted.size() ? sorted.get(index + 1).elevation() : 90) - below.elevation();
            if (gap >= widest) {
                widest = gap;
                added = new Stop(Math.rint(below.elevation() + gap / 2), below.color());
            }
        }
        double elevation = added.elevation();
        edited(Lists.insert(
                stops,
                (int) stops.stream()
                        .takeWhile(stop -> stop.elevation() > elevation)
                        .count(),
                added));
    }

    @Override
    void display(Field described, @Nullable Object value) {
        stops = value instanceof List<?> list
                ? list.stream().map(Stop.class::cast).toList()
                : List.of();
        rows.getChildren()
                .remove(
                        Math.min(stops.size(), rows.getChildren().size()),
                        rows.getChildren().size());
        for (int index = 0; index < stops.size(); index++) {
            if (index == rows.getChildren().size()) {
                rows.getChildren().add(new Row(index));
            }
            ((Row) rows.getChildren().get(index)).show();
        }
        add.setDisable(stops.size() == Gradient.MAX_STOPS);
        bar.setBackground(Background.fill(new LinearGradient(
                0,
                0,
                1,
                0,
                true,
                CycleMethod.NO_CYCLE,
                stops.stream()
                        .map(stop -> new javafx.scene.paint.Stop(
                                (90 - stop.elevation()) / 180,
                                ColorControl.paint(stop.color().bits())))
                        .toList())));
    }

    private final class Row extends HBox {
        private final int index;
        private final ColorControl colour;
        private final Slider slider = new Slider(-90, 90, 0);
        private final Entry entry = new Entry();
        private final Button remove = new Button("", new FontIcon("mdi2c-close"));

        Row(int index) {
            super(4);
            this.index = index;
            setAlignment(Pos.CENTER_LEFT);
            colour = new ColorControl(
                    "Stop " + (index + 1),
                    true,
                    color -> replace(new Stop(stops.get(index).elevation(), color)));
            colour.setMinWidth(104);
            slider.getStyleClass().add("small");
            slider.setPrefWidth(0);
            slider.setAccessibleText("Elevation of stop " + (index + 1));
            slider.valueProperty().addListener((property, before, after) -> moveTo(Math.rint(after.doubleValue())));
            onDoubleClick(slider, () -> moveTo(Stop.DEFAULT.elevation()));
            setHgrow(slider, Priority.ALWAYS);
            entry.getStyleClass().add("number");
            entry.setAccessibleText(slider.getAccessibleText());
            entry.setOnCommit(text -> Unit.DEGREES.parse(text).ifPresent(this::moveTo));
            remove.getStyleClass().addAll("button-icon", "flat");
            remove.setAccessibleText("Remove stop " + (index + 1));
            remove.setOnAction(event -> edited(Lists.remove(stops, index)));
            getChildren().addAll(colour, slider, entry, remove);
        }

        private void moveTo(double elevation) {
            if (index < stops.size()) {
                replace(new Stop(
                        Math.max(-90, Math.min(90, elevation)), stops.get(index).color()));
            }
        }

        private void replace(Stop stop) {
            edited(Lists.replace(stops, index, stop));
        }

        void show() {
            Stop stop = stops.get(index);
            colour.show(stop.color(), colorChoices());
            slider.setValue(stop.elevation());
            entry.show(Unit.DEGREES.format(stop.elevation()));
            remove.setDisable(stops.size() == 1);
        }
    }
}
