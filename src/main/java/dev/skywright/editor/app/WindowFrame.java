package dev.skywright.editor.app;

import javafx.geometry.Orientation;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;

/** The window's empty panels, which are quick to build. {@link WindowControls} fills them. */
final class WindowFrame extends BorderPane {
    final BorderPane outliner = panel("outlinerPanel", 190, 420);
    final BorderPane properties = panel("propertiesPanel", 300, 520);
    final BorderPane cross = panel("crossPanel", USE_COMPUTED_SIZE, USE_COMPUTED_SIZE);
    final StackPane view = new StackPane();
    final SplitPane rows = new SplitPane(view, cross);
    final SplitPane columns = new SplitPane(outliner, rows, properties);

    WindowFrame() {
        setId("frame");
        view.setId("stagePanel");
        view.setMinSize(420, 240);
        cross.setMinHeight(200);
        rows.setId("rows");
        rows.setOrientation(Orientation.VERTICAL);
        rows.setDividerPositions(1);
        columns.setId("columns");
        columns.setDividerPositions(0, 1);
        setCenter(columns);
        // They hold the place of the two bars, so that the view keeps its size when those arrive.
        setTop(bar("top-bar"));
        setBottom(bar("status"));
    }

    private static BorderPane panel(String id, double minWidth, double maxWidth) {
        BorderPane panel = new BorderPane();
        panel.setId(id);
        panel.setMinWidth(minWidth);
        panel.setMaxWidth(maxWidth);
        SplitPane.setResizableWithParent(panel, false);
        return panel;
    }

    private static HBox bar(String id) {
        HBox bar = new HBox();
        bar.setId(id);
        return bar;
    }
}
