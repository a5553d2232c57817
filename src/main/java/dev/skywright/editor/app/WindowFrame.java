package dev.skywright.editor.app;

import java.util.List;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;

/** The window's empty panels, which are quick to build. {@link WindowControls} fills them. */
final class WindowFrame extends BorderPane {
    final BorderPane outliner = panel("outlinerPanel", 190, 420);
    final BorderPane properties = panel("propertiesPanel", 300, 520);
    final StackPane view = new StackPane();
    final StackPane map = new StackPane();
    /** The map's buttons and the seams, which stay in the lower panel whatever is beside them. */
    final VBox beside = new VBox();

    final BorderPane upper = new BorderPane();
    private final BorderPane lower = panel("lowerPanel", USE_COMPUTED_SIZE, USE_COMPUTED_SIZE);
    final SplitPane rows = new SplitPane(upper, lower);
    final SplitPane columns = new SplitPane(outliner, rows, properties);

    WindowFrame() {
        setId("frame");
        view.setId("stagePanel");
        map.setId("mapPanel");
        beside.setId("beside-map");
        for (StackPane picture : List.of(view, map)) {
            picture.setMinSize(0, 0);
            picture.layoutBoundsProperty()
                    .subscribe(bounds -> picture.setClip(new Rectangle(bounds.getWidth(), bounds.getHeight())));
        }
        beside.setMinHeight(0);
        upper.setMinSize(420, 240);
        lower.setMinHeight(200);
        lower.setRight(beside);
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

    /** Gives the large place to the map or to the 3D view, and the small one to the other. */
    void enlargeMap(boolean enlarged) {
        Node focused = getScene() == null ? null : getScene().getFocusOwner();
        upper.setCenter(null);
        lower.setCenter(enlarged ? view : map);
        upper.setCenter(enlarged ? map : view);
        if (focused != null) {
            focused.requestFocus();
        }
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
