package dev.skywright.editor.exporting;

import dev.skywright.bundle.Preset;
import dev.skywright.editor.form.Picklist;
import dev.skywright.preset.Presets;
import dev.skywright.scene.settings.ExportTarget;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** The export dialog's choice between one sky, a bundle for each state, and a live bundle. */
final class SeriesField extends VBox {
    private final ExportModel model;
    private final Picklist list = new Picklist("Writes");
    private final Label note = new Label();

    private enum Series {
        ONE("One sky"),
        STATES("A bundle for each state"),
        LIVE("A live sky that plays");

        private final String label;

        Series(String label) {
            this.label = label;
        }
    }

    SeriesField(ExportModel model) {
        this.model = model;
        list.setId("series");
        note.setId("series-note");
        note.setWrapText(true);
        note.setMinHeight(USE_PREF_SIZE);
        note.getStyleClass().add("text-muted");
        note.visibleProperty().bind(note.textProperty().isNotEmpty());
        note.managedProperty().bind(note.visibleProperty());
        getStyleClass().add("group");
        getChildren().addAll(list, note);
        model.target.subscribe(target -> show());
        model.showing.subscribe(showing -> show());
    }

    private void show() {
        ExportTarget target = model.target.get();
        List<String> states = model.stateNames();
        Series chosen = target.live() ? Series.LIVE : target.states() ? Series.STATES : Series.ONE;
        list.show(
                Stream.of(Series.values())
                        .filter(series -> series != Series.STATES || !states.isEmpty() || target.states())
                        .toList(),
                chosen,
                series -> series.label,
                this::choose);
        String day = model.sky().timeOfDay() == null
                ? "The clouds drift. Start the clock first for a day that passes"
                : "The day passes and the clouds drift";
        note.setText(
                switch (chosen) {
                    case ONE -> "";
                    case STATES -> "In subfolders: " + String.join(", ", states) + ".";
                    case LIVE ->
                        day + (states.isEmpty() ? "" : ", in " + states.size() + " states")
                                + ". The figures here are for one key sky, and a day has about 35.";
                });
    }

    private void choose(Series series) {
        boolean plays =
                Presets.find(model.target.get().preset()).flatMap(Preset::live).isPresent();
        if (series == Series.LIVE && !plays) {
            show();
            note.setText(
                    "This engine has no live form. Choose three.js, Godot, Unity, OptiFine or the web page, or fill in Hours.");
        } else {
            model.setSeries(series == Series.STATES, series == Series.LIVE);
            show();
        }
    }
}
