package dev.skywright.editor.document;

import dev.skywright.editor.command.Command;
import dev.skywright.editor.command.Commands;
import dev.skywright.scene.value.Lists;
import java.util.List;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The list of a document's edits. A click goes back or forward to just after one. */
public final class HistoryPanel extends VBox {
    private static final PseudoClass UNDONE = PseudoClass.getPseudoClass("undone");

    private final Workspace workspace;
    private final ListView<String> steps = new ListView<>();
    private boolean updating;

    public HistoryPanel(Workspace workspace, Commands commands) {
        this.workspace = workspace;
        setId("history-panel");
        setVisible(false);
        managedProperty().bind(visibleProperty());
        commands.add("history", "Undo history", "history", () -> setVisible(!isVisible()))
                .checkedWhen(visibleProperty());
        Label title = new Label("History");
        title.getStyleClass().add("panel-title");
        title.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(title, Priority.ALWAYS);
        Node close = new Command("close-history", "Close", "close", () -> setVisible(false)).button("");
        close.getStyleClass().add("flat");
        HBox head = new HBox(title, close);
        head.getStyleClass().add("panel-head");
        steps.setId("history-steps");
        steps.setAccessibleText("Undo history");
        steps.getStyleClass().addAll("dense", "edge-to-edge");
        steps.setCellFactory(list -> new StepCell());
        // The list must not be refilled while it is still telling of its selection.
        steps.getSelectionModel().selectedIndexProperty().subscribe(index -> {
            Document document = workspace.document();
            if (!updating && index.intValue() >= 0) {
                Platform.runLater(() -> document.goTo(index.intValue()));
            }
        });
        getChildren().addAll(head, steps);
        workspace.watch(this::update);
        workspace.documentProperty().flatMap(Document::undoLabelProperty).subscribe(label -> update());
        visibleProperty().subscribe(this::update);
    }

    private void update() {
        if (!isVisible()) {
            return;
        }
        List<String> labels = Lists.insert(workspace.document().editLabels(), 0, "As it was opened");
        int done = workspace.document().editsDone();
        updating = true;
        if (!labels.equals(steps.getItems())) {
            steps.getItems().setAll(labels);
        }
        if (steps.getSelectionModel().getSelectedIndex() != done) {
            steps.getSelectionModel().clearAndSelect(done);
            steps.scrollTo(done);
        }
        steps.lookupAll(".list-cell").forEach(cell -> ((StepCell) cell).mark());
        updating = false;
    }

    private final class StepCell extends ListCell<String> {
        StepCell() {
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable String label, boolean empty) {
            super.updateItem(label, empty);
            setText(label);
            mark();
        }

        void mark() {
            pseudoClassStateChanged(UNDONE, getIndex() > workspace.document().editsDone());
        }
    }
}
