package dev.skywright.editor.exporting;

import dev.skywright.scene.sky.Clock;
import dev.skywright.scene.sky.DayCycle;
import dev.skywright.scene.time.ClockTime;
import dev.skywright.scene.time.Hours;
import dev.skywright.scene.time.TimeOfDay;
import java.util.List;
import java.util.Objects;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The export dialog's box for hours, and what they will give. Text that is no hours stays, and holds up the export. */
final class HoursField extends VBox {
    private final ExportModel model;
    private final TextField box = new TextField();
    private final Label note = new Label();
    private @Nullable Hours shown;

    HoursField(ExportModel model) {
        this.model = model;
        Label caption = new Label("Hours");
        caption.getStyleClass().add("field-label");
        caption.setLabelFor(box);
        box.setId("hours");
        box.setAccessibleText("Hours");
        box.setPromptText("One sky; or 6,12,18.5 or 0:24:0.5");
        HBox.setHgrow(box, Priority.ALWAYS);
        HBox row = new HBox(caption, box);
        row.getStyleClass().add("form-field");
        note.setId("hours-note");
        note.setWrapText(true);
        note.setMinHeight(USE_PREF_SIZE);
        note.visibleProperty().bind(note.textProperty().isNotEmpty());
        note.managedProperty().bind(note.visibleProperty());
        getStyleClass().add("group");
        getChildren().addAll(row, note);
        managedProperty().bind(visibleProperty());
        box.textProperty().addListener((property, before, text) -> type(text));
        model.target.subscribe(target -> show(!Objects.equals(target.hours(), shown)));
        model.showing.subscribe(showing -> show(true));
        model.index.subscribe(index -> show(true));
    }

    private void type(String text) {
        try {
            Hours typed = text.isBlank() ? null : Hours.parse(text);
            shown = typed;
            model.hoursProblem.set("");
            model.edit(target -> target.withHours(typed));
        } catch (IllegalArgumentException wrong) {
            model.hoursProblem.set("T" + String.valueOf(wrong.getMessage()).substring(1) + ".");
        }
        show(false);
    }

    private void show(boolean retype) {
        Hours hours = model.target.get().hours();
        if (retype) {
            box.setText(hours == null ? "" : hours.text());
        }
        setVisible(!model.target.get().live()
                && (hours != null || DayCycle.movesAnything(model.scene().sky())));
        boolean wrong = !model.hoursProblem.get().isEmpty();
        note.getStyleClass().setAll("label", wrong ? "danger" : "text-muted");
        note.setText(wrong ? model.hoursProblem.get() : describe(hours));
    }

    private String describe(@Nullable Hours hours) {
        if (hours == null) {
            return "";
        }
        List<Double> values = hours.values();
        String first = ClockTime.format(values.get(0));
        String bundles = values.size() == 1
                ? "One bundle, for " + first + ", in a subfolder."
                : "%s bundles like this one, from %s to %s, each in a subfolder."
                        .formatted(values.size(), first, ClockTime.format(values.get(values.size() - 1)));
        return model.scene().sky().timeOfDay() == null ? bundles + " " + Clock.assumed(TimeOfDay.DEFAULT) : bundles;
    }
}
