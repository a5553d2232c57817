package dev.skywright.editor.exporting;

import dev.skywright.bundle.Preset;
import dev.skywright.core.Memory;
import dev.skywright.editor.form.Entry;
import dev.skywright.editor.form.Form;
import dev.skywright.editor.widget.Fxml;
import dev.skywright.editor.widget.Pictures;
import dev.skywright.export.ExportPreview;
import dev.skywright.scene.settings.ExportTarget;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextArea;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Pane;

/** The controller of export.fxml. */
public final class ExportDialog {

    private final ExportModel model;
    private final Node root;
    private final Form form;
    private final ExportChoices choices;

    @FXML
    private Node settings;

    @FXML
    private ImageView picture;

    @FXML
    private Pane captions;

    @FXML
    private Label summary;

    @FXML
    private TextArea files;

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

    public ExportDialog(ExportModel model) {
        this.model = model;
        root = Fxml.load("export", this);
        form = new Form(
                settings,
                (label, change) -> model.edit(target -> (ExportTarget) change.apply(target)),
                model.problem::set);
        choices = new ExportChoices(settings, model);
        remove.setOnAction(event -> model.removeTarget());
        model.showing.subscribe(showing -> showSettings(model.target.get()));
        model.index.subscribe(index -> showSettings(model.target.get()));
        output.setOnCommit(this::typeOutput);
        browse.setOnAction(event -> model.chooseOutput());
        zip.setOnAction(event -> model.setZip(zip.isSelected()));
        cancel.setOnAction(event -> model.cancel());
        confirm.setOnAction(event -> model.export(false));
        overwrite.setOnAction(event -> model.export(true));
        overwrite.visibleProperty().bind(model.canForce);
        problem.textProperty().bind(model.problem);
        model.job.subscribe(job -> {
            settings.setDisable(job.isPresent());
            confirm.setDisable(job.isPresent());
            progress.setVisible(job.isPresent());
            job.ifPresent(running -> {
                progress.progressProperty().bind(running.progressProperty());
                cancel.requestFocus();
            });
        });
        model.target.subscribe(this::showSettings);
        model.preview.subscribe(this::showPreview);
    }

    public Node root() {
        return root;
    }

    private void typeOutput(String text) {
        try {
            model.setOutput(Path.of(text.strip()
                    .replaceFirst("^~(?=/|$)", System.getProperty("user.home").replace("\\", "/"))));
        } catch (InvalidPathException invalid) {
            model.problem.set("That is not a path: " + invalid.getReason() + ".");
        }
    }

    private void showSettings(ExportTarget target) {
        form.show(target);
        output.show(model.output().toString());
        output.end();
        zip.setSelected(model.isZip());
        remove.setDisable(model.index.get() >= model.stored().size());
        choices.showTarget(target);
        model.preview.get().ifPresent(preview -> choices.showBundle(preview.bundle()));
    }

    private void showPreview(Optional<ExportPreview> shown) {
        picture.setImage(shown.map(preview -> Pictures.toFx(preview.picture())).orElse(null));
        summary.setText(shown.map(preview -> "%s files, %s px faces, about %s"
                        .formatted(preview.files().size(), preview.bundle().size(), Memory.format(preview.bytes())))
                .orElse(""));
        files.setText(shown.map(preview -> String.join("\n", preview.files())).orElse(""));
        shown.map(ExportPreview::bundle).ifPresent(bundle -> {
            choices.showBundle(bundle);
            proof.setText(
                    switch (bundle.preset().proof()) {
                        case RUN -> "Checked in a real engine.";
                        case DERIVED -> "Follows the engine’s source or docs; not run in it.";
                        case UNVERIFIED -> "Unverified: try it once with the calibration sample.";
                    });
            proof.getStyleClass()
                    .setAll("label", bundle.preset().proof() == Preset.Proof.UNVERIFIED ? "warning" : "text-muted");
        });
        captions.getChildren().clear();
        shown.ifPresent(preview -> preview.captions().forEach(name -> {
            int cell = captions.getChildren().size();
            double side = picture.getLayoutBounds().getWidth() / 3;
            Label caption = new Label(name);
            caption.getStyleClass().add("picture-caption");
            caption.setMaxWidth(side - 8);
            caption.relocate(side * (cell % 3) + 4, side * Math.floor(cell / 3.0) + 4);
            captions.getChildren().add(caption);
        }));
    }
}
