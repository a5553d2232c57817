package dev.skywright.editor.exporting;

import dev.skywright.core.Memory;
import dev.skywright.editor.widget.Fxml;
import dev.skywright.editor.widget.Pictures;
import dev.skywright.export.ExportPreview;
import dev.skywright.export.trial.Detail;
import dev.skywright.export.trial.Trial;
import dev.skywright.scene.settings.ExportTarget;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableBooleanValue;
import javafx.fxml.FXML;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TextArea;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;

/** The controller of export-preview.fxml: what the export would write, and what its encoder would do to it. */
public final class PreviewPane {
    private static final double CAPTION_INSET = 3;

    private final ExportModel model;
    private final TrialModel trials;
    private final Node root;

    @FXML
    private Pane sheet;

    @FXML
    private ImageView picture;

    @FXML
    private Pane captions;

    @FXML
    private Region marker;

    @FXML
    private Label summary;

    @FXML
    private TextArea files;

    @FXML
    private Comparison comparison;

    @FXML
    private Label encodedAs;

    @FXML
    private Label trialState;

    @FXML
    private Label zoom;

    @FXML
    private Button zoomOut;

    @FXML
    private Button zoomIn;

    @FXML
    private Button zoomFit;

    @FXML
    private Button zoomFull;

    @FXML
    private Node figures;

    @FXML
    private Label disk;

    @FXML
    private Label videoMemory;

    @FXML
    private Label error;

    @FXML
    private Label clipping;

    @FXML
    private Label brief;

    /** Unless it is {@code detailed}, it shows only the sky, the size of the export and any clipping. */
    PreviewPane(ExportModel model, TrialModel trials, ObservableBooleanValue detailed) {
        this.model = model;
        this.trials = trials;
        root = Fxml.load("export-preview", this);
        for (Node part : root.lookupAll(".detail")) {
            part.visibleProperty().bind(detailed);
            part.managedProperty().bind(detailed);
        }
        brief.visibleProperty().bind(Bindings.not(detailed));
        brief.managedProperty().bind(brief.visibleProperty());
        marker.opacityProperty().bind(Bindings.when(detailed).then(1).otherwise(0));
        sheet.focusTraversableProperty().bind(detailed);
        clipping.managedProperty().bind(clipping.textProperty().isNotEmpty());
        model.bundle.subscribe(bundle -> showBrief());
        trials.trial.subscribe(trial -> showBrief());
        sheet.setOnMousePressed(click -> {
            sheet.requestFocus();
            Bounds bounds = picture.getLayoutBounds();
            trials.lookAt(new Point2D(
                    click.getX() / Math.max(1, bounds.getWidth()), click.getY() / Math.max(1, bounds.getHeight())));
        });
        sheet.setOnKeyPressed(this::moveDetail);
        zoomOut.setOnAction(event -> comparison.step(-1));
        zoomIn.setOnAction(event -> comparison.step(1));
        zoomFit.setOnAction(event -> comparison.fit());
        zoomFull.setOnAction(event -> comparison.zoomTo(1));
        comparison.zoom.subscribe(factor -> zoom.setText(Math.round(100 * factor.doubleValue()) + "%"));
        model.preview.subscribe(this::showPreview);
        trials.trial.subscribe(this::showTrial);
        model.preview.subscribe(preview -> showState());
        model.problem.subscribe(problem -> showState());
        trials.busy.subscribe(busy -> showState());
        trials.problem.subscribe(problem -> showState());
    }

    Node root() {
        return root;
    }

    private void moveDetail(KeyEvent key) {
        int right =
                switch (key.getCode()) {
                    case LEFT -> -1;
                    case RIGHT -> 1;
                    default -> 0;
                };
        int down =
                switch (key.getCode()) {
                    case UP -> -1;
                    case DOWN -> 1;
                    default -> 0;
                };
        if (key.getCode().isArrowKey()) {
            key.consume();
            trials.trial
                    .get()
                    .map(trial -> trial.detail().area())
                    .ifPresent(area -> trials.lookAt(new Point2D(
                            area.left() + (0.5 + right) * area.width(), area.top() + (0.5 + down) * area.height())));
        }
    }

    private void showPreview(Optional<ExportPreview> shown) {
        picture.setImage(shown.map(preview -> Pictures.toFx(preview.picture())).orElse(null));
        summary.setText(shown.map(preview -> "%s %s, %s px faces"
                        .formatted(
                                preview.files().size(),
                                preview.files().size() == 1 ? "file" : "files",
                                preview.bundle().size()))
                .orElse(""));
        files.setText(shown.map(preview -> String.join("\n", preview.files())).orElse(""));
        captions.getChildren().clear();
        shown.ifPresent(preview -> preview.captions().forEach(name -> {
            int cell = captions.getChildren().size();
            double side = picture.getLayoutBounds().getWidth() / 3;
            Label caption = new Label(name);
            caption.getStyleClass().add("picture-caption");
            caption.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
            caption.setMaxWidth(side - 2 * CAPTION_INSET);
            caption.relocate(side * (cell % 3) + CAPTION_INSET, side * Math.floor(cell / 3.0) + CAPTION_INSET);
            captions.getChildren().add(caption);
        }));
    }

    private void showBrief() {
        String size = trials.trial
                .get()
                .map(trial -> ", about " + Memory.format(trial.size().disk()))
                .orElse("");
        ExportTarget target = model.target.get();
        brief.setText(model.bundle
                .get()
                .map(bundle -> "%s, %s, %s px faces%s%s"
                        .formatted(
                                bundle.layout().label(),
                                bundle.format().label(),
                                bundle.size(),
                                size,
                                size.isEmpty() || !(target.isSeries() || target.live()) ? "" : " for each sky"))
                .orElse("Reading the sky…"));
    }

    private void showTrial(Optional<Trial> shown) {
        Optional<Detail> detail = shown.map(Trial::detail);
        comparison.show(
                detail.map(each -> List.of(each.original(), each.encoded())).orElse(List.of()));
        encodedAs.setText(shown.map(trial -> trial.preview().bundle())
                .map(bundle -> bundle.format().label() + ", " + bundle.pixel().label())
                .orElse("Exported"));
        disk.setText(shown.map(trial -> "About " + Memory.format(trial.size().disk()))
                .orElse("…"));
        videoMemory.setText(
                shown.map(trial -> Memory.format(trial.size().videoMemory())).orElse("…"));
        error.setText(detail.map(each -> each.error().describe()).orElse("…"));
        clipping.setText(shown.map(Trial::clipping).orElse(""));
        marker.setVisible(detail.isPresent());
        Bounds bounds = picture.getLayoutBounds();
        detail.map(Detail::area)
                .ifPresent(area -> marker.resizeRelocate(
                        area.left() * bounds.getWidth(), area.top() * bounds.getHeight(),
                        area.width() * bounds.getWidth(), area.height() * bounds.getHeight()));
    }

    /** Figures of earlier settings are dimmed until the new ones arrive. */
    private void showState() {
        if (model.preview.get().isEmpty()) {
            trialState.setText(model.problem.get().isEmpty() ? "Making the preview…" : "");
        } else {
            trialState.setText(trials.busy.get() ? "Encoding…" : trials.problem.get());
        }
        trialState.setVisible(!trialState.getText().isEmpty());
        figures.setDisable(trials.busy.get());
    }
}
