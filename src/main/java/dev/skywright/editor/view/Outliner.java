package dev.skywright.editor.view;

import dev.skywright.editor.model.Document;
import dev.skywright.editor.model.Selection;
import dev.skywright.scene.Layer;
import dev.skywright.scene.Scene;
import dev.skywright.scene.SceneObject;
import dev.skywright.scene.Shape;
import java.util.ArrayList;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import org.jspecify.annotations.Nullable;

/** The list of everything in the scene. */
public final class Outliner extends ListView<Outliner.Row> {
    /** One line. A heading has no selection of its own. */
    public record Row(@Nullable Selection selection, String text, String icon, boolean nested, boolean visible) {}

    private final Document document;
    private boolean updating;

    public Outliner(Document document) {
        this.document = document;
        setId("outliner");
        setAccessibleText("Outliner");
        getStyleClass().addAll("dense", "edge-to-edge");
        setFixedCellSize(26);
        setCellFactory(list -> new RowCell());
        getSelectionModel().selectedItemProperty().addListener((property, before, row) -> {
            if (!updating && row != null && row.selection != null) {
                document.select(row.selection);
            }
        });
        document.watch(this::update);
    }

    static String iconOf(Shape shape) {
        return switch (shape) {
            case BOX -> "cube-outline";
            case SPHERE -> "sphere";
            case PLANE -> "square-outline";
        };
    }

    private void update() {
        List<Row> rows = rows(document.scene());
        Selection selected = document.selection();
        updating = true;
        if (!rows.equals(getItems())) {
            getItems().setAll(rows);
        }
        rows.stream()
                .filter(row -> selected.equals(row.selection))
                .findFirst()
                .ifPresentOrElse(getSelectionModel()::select, getSelectionModel()::clearSelection);
        updating = false;
    }

    private static List<Row> rows(Scene scene) {
        List<Row> rows = new ArrayList<>();
        rows.add(new Row(Selection.SKY, "Sky", "weather-partly-cloudy", false, true));
        for (int index = scene.sky().layers().size() - 1; index >= 0; index--) {
            Layer layer = scene.sky().layers().get(index);
            rows.add(new Row(Selection.layer(index), layer.name(), "image-outline", true, layer.visible()));
        }
        rows.add(new Row(Selection.CAMERA, "Camera", "video-outline", false, true));
        rows.add(new Row(null, "Objects", "shape-outline", false, true));
        for (int index = 0; index < scene.objects().size(); index++) {
            SceneObject object = scene.objects().get(index);
            rows.add(new Row(Selection.object(index), object.name(), iconOf(object.shape()), true, object.visible()));
        }
        return rows;
    }

    private static final class RowCell extends ListCell<Row> {
        @Override
        protected void updateItem(@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            setPrefWidth(0);
            setText(row == null ? null : row.text);
            setGraphic(row == null ? null : Command.icon(row.visible ? row.icon : "eye-off-outline"));
            setMouseTransparent(row == null || row.selection == null);
            pseudoClassStateChanged(PseudoClass.getPseudoClass("nested"), row != null && row.nested);
            pseudoClassStateChanged(PseudoClass.getPseudoClass("hidden"), row != null && !row.visible);
        }
    }
}
