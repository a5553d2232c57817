package dev.skywright.editor.exporting;

import dev.skywright.bundle.Bundle;
import dev.skywright.bundle.Preset;
import dev.skywright.core.io.Unreachable;
import dev.skywright.editor.form.Entry;
import dev.skywright.editor.form.Fold;
import dev.skywright.editor.form.Form;
import dev.skywright.editor.widget.Fxml;
import dev.skywright.export.ExportPreview;
import dev.skywright.preset.Presets;
import dev.skywright.scene.settings.ExportTarget;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** The controller of export.fxml. */
public final class ExportDialog {

    private static final double WINDOW_MARGIN = 10;

    private final ExportModel model;
    private final Node root;
    private final Form form;
    private final ExportChoices choices;

    @FXML
    private Node settings;

    @FXML
    private Pane preview;

    @FXML
    private Fold moreSettings;

    @FXML
    private Node targets;

    @FXML
    private Pane day;

    @FXML
    private Pane series;

    @FXML
    private Node destination;

    @FXML
    private Label title;

    @FXML
    private Label sun;

    @FXML
    private Label proof;

    @FXML
    private Button remove;

    @FXML
    private Entry output;

    @FXML
    private Button browse;

    @FXML
    private CheckBox zip;

    @FXML
    private Label problem;

    @FXML
    private ProgressBar progress;

    @FXML
    private Button cancel;

    @FXML
    private Button overwrite;

    @FXML
    private Button confirm;

    public ExportDialog(ExportModel model, ExportRuns runs) {
        this.model = model;
        root = Fxml.load("export", this);
        StackPane.setMargin(root, new Insets(WINDOW_MARGIN));
        preview.getChildren()
                .add(new PreviewPane(model, new TrialModel(model, runs), moreSettings.openProperty()).root());
        moreSettings.openProperty().subscribe(open -> ((Region) root).setPrefSize(open ? 1140 : 770, open ? 800 : 400));
        targets.managedProperty().bind(targets.visibleProperty());
        series.getChildren().add(new SeriesField(model));
        day.getChildren().add(new HoursField(model));
        sun.managedProperty().bind(sun.visibleProperty());
        form = new Form(
                settings,
                (label, change) -> model.edit(target -> (ExportTarget) change.apply(target)),
                model.problem::set);
        choices = new ExportChoices(settings, model);
        model.batch.subscribe(batch -> {
            title.setText(batch.map(many -> "Export %s skies, each into its own folder".formatted(many.count()))
                    .orElse("Export the sky"));
            zip.setDisable(batch.isPresent());
        });
        remove.setOnAction(event -> model.removeTarget());
        model.showing.subscribe(showing -> showSettings(model.target.get()));
        model.index.subscribe(index -> showSettings(model.target.get()));
        output.setOnCommit(this::typeOutput);
        browse.setOnAction(event -> model.chooseOutput());
        zip.setOnAction(event -> model.setZip(zip.isSelected()));
        cancel.setOnAction(event -> model.cancel());
        confirm.setOnAction(event -> model.export(false));
        overwrite.setOnAction(event -> model.export(true));
        model.needed.subscribe(needed -> {
            overwrite.setVisible(needed.isPresent());
            needed.map(ExportRuns::labelOf).ifPresent(overwrite::setText);
        });
        problem.textProperty().bind(model.problem);
        model.job.subscribe(job -> {
            settings.setDisable(job.isPresent());
            destination.setDisable(job.isPresent());
            confirm.setDisable(job.isPresent());
            progress.setVisible(job.isPresent());
            job.ifPresent(running -> {
                progress.progressProperty().bind(running.progressProperty());
                cancel.requestFocus();
            });
        });
        model.target.subscribe(this::showSettings);
        model.bundle.subscribe(this::showBundle);
        model.preview.subscribe(this::showPreview);
    }

    public Node root() {
        return root;
    }

    private void typeOutput(String text) {
        try {
            model.setOutput(Path.of(text.strip()
                    .replaceFirst(
                            "^~(?=[/\\\\]|$)", System.getProperty("user.home").replace("\\", "/"))));
        } catch (InvalidPathException invalid) {
            model.problem.set("That is not a path: " + invalid.getReason() + ".");
        }
    }

    private void showSettings(ExportTarget target) {
        form.show(target);
        output.show(Unreachable.describe(model.output()));
        output.end();
        zip.setSelected(model.isZip());
        remove.setDisable(model.index.get() >= model.stored().size());
        targets.setVisible(!model.stored().isEmpty());
        choices.showTarget(target);
        showBundle(model.bundle.get());
        showPreview(model.preview.get());
    }

    private void showPreview(Optional<ExportPreview> shown) {
        sun.setVisible(model.target.get().splitSun());
        sun.setText(shown.filter(made -> made.target().splitSun())
                .map(SunSummary::of)
                .orElse("Looking for the sun…"));
    }

    private void showBundle(Optional<Bundle> planned) {
        planned.ifPresentOrElse(choices::showBundle, choices::showNoBundle);
        Preset.Proof checked =
                Presets.find(model.target.get().preset()).map(Preset::proof).orElse(Preset.Proof.UNVERIFIED);
        proof.setText(
                switch (checked) {
                    case RUN -> "Checked in a real engine.";
                    case DERIVED -> "Follows the engine’s source or docs; not run in it.";
                    case UNVERIFIED -> "Unverified: try it once with the calibration sample.";
                });
        proof.getStyleClass().setAll("label", checked == Preset.Proof.UNVERIFIED ? "warning" : "text-muted");
    }
}
