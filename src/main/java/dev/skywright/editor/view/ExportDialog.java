package dev.skywright.editor.view;

import dev.skywright.editor.form.Entry;
import dev.skywright.editor.form.Form;
import dev.skywright.editor.form.Labels;
import dev.skywright.editor.model.ExportModel;
import dev.skywright.export.ExportPreview;
import dev.skywright.scene.ExportTarget;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Pane;

/** The controller of export.fxml. */
public final class ExportDialog {
    private static final int OWN_SIZE = 0;

    private final ExportModel model;
    private final Node root;
    private final Form form;
    private boolean updating;

    @FXML
    private Node settings;

    @FXML
    private ImageView picture;

    @FXML
    private Pane captions;

    @FXML
    private Label summary;

    @FXML
    private ComboBox<Integer> size;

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
                (label, change) -> model.target.set((ExportTarget) change.apply(model.target.get())),
                model.problem::set);
        size.valueProperty().addListener((property, before, chosen) -> {
            if (!updating && chosen != null) {
                model.target.set(model.target.get().withSize(chosen == OWN_SIZE ? null : chosen));
            }
        });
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
        int chosen = Objects.requireNonNullElse(target.size(), OWN_SIZE);
        updating = true;
        if (!size.getItems().contains(chosen)) {
            size.getItems()
                    .setAll(Stream.of(OWN_SIZE, 128, 256, 512, 1024, 2048, 4096, 8192, chosen)
                            .distinct()
                            .sorted()
                            .toList());
        }
        size.setValue(chosen);
        updating = false;
    }

    private void showPreview(Optional<ExportPreview> shown) {
        picture.setImage(shown.map(preview -> Pictures.toFx(preview.picture())).orElse(null));
        summary.setText(shown.map(preview -> preview.summary() + ", manifest.json and README.md")
                .orElse(""));
        String own = "The sky’s own"
                + shown.map(preview -> ", " + preview.naturalSize() + " px").orElse("");
        size.setConverter(new Labels<>(pixels -> pixels == OWN_SIZE ? own : pixels + " px"));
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
