package dev.skywright.editor.exporting;

import dev.skywright.bundle.Preset;
import dev.skywright.editor.form.Picklist;
import dev.skywright.preset.Presets;
import dev.skywright.scene.States;
import dev.skywright.scene.settings.ExportTarget;
import dev.skywright.scene.settings.Variations;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** The export dialog's choice between one sky, a bundle for each state or variation, and a live bundle. */
final class SeriesField extends VBox {
    private static final int MOST_LISTED = 36;

    private final ExportModel model;
    private final Picklist list = new Picklist("Writes");
    private final Picklist count = new Picklist("Variations");
    private final Label note = new Label();

    private enum Series {
        ONE("One sky"),
        STATES("A bundle for each state"),
        VARIATIONS("A bundle for each variation"),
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
        count.setId("variation-count");
        getChildren().addAll(list, count, note);
        model.target.subscribe(target -> show());
        model.showing.subscribe(showing -> show());
    }

    private void show() {
        ExportTarget target = model.target.get();
        List<String> states = States.names(model.scene());
        Variations variations = target.variations();
        Series still = target.states() ? Series.STATES : variations == null ? Series.ONE : Series.VARIATIONS;
        Series chosen = target.live() ? Series.LIVE : still;
        List<Integer> takes = variations == null ? List.of(1) : variations.takes();
        count.setVisible(variations != null);
        count.show(
                Variations.numbered(1, Math.max(MOST_LISTED, takes.size())),
                takes.size(),
                String::valueOf,
                this::setCount);
        list.show(
                Stream.of(Series.values())
                        .filter(series -> series != Series.STATES || !states.isEmpty() || target.states())
                        .toList(),
                chosen,
                series -> series.label,
                this::choose);
        String live = (states.isEmpty() ? "" : "It fades between the " + states.size() + " states. ")
                + (model.scene().sky().timeOfDay() == null
                        ? "The clouds drift. For a day that passes, start the clock first."
                        : "The day passes and the clouds drift. A day takes about 35 skies like this one.");
        note.setText(
                switch (chosen) {
                    case ONE -> "";
                    case STATES -> "In subfolders: " + String.join(", ", states) + ".";
                    case VARIATIONS ->
                        "Numbers " + takes.stream().map(String::valueOf).collect(Collectors.joining(", "))
                                + " of Sky > Variations, in subfolders.";
                    case LIVE -> live;
                });
    }

    /** The takes that were chosen stay, and the lowest numbers that are free follow them. */
    private void setCount(int wanted) {
        Variations now = Objects.requireNonNullElse(model.target.get().variations(), Variations.DEFAULT);
        model.setSeries(
                false,
                false,
                now.withTakes(Stream.concat(now.takes().stream(), Variations.numbered(1, wanted).stream())
                        .distinct()
                        .limit(wanted)
                        .toList()));
    }

    private void choose(Series series) {
        boolean plays =
                Presets.find(model.target.get().preset()).flatMap(Preset::live).isPresent();
        if (series == Series.LIVE && !plays) {
            show();
            note.setText(
                    "This engine cannot play a live sky. Choose three.js, Godot, Unity, OptiFine or the web page, or fill in Hours.");
        } else {
            model.setSeries(
                    series == Series.STATES,
                    series == Series.LIVE,
                    series == Series.VARIATIONS ? Variations.DEFAULT : null);
            show();
        }
    }
}
