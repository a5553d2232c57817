package dev.skywright.editor.form;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.NamedArg;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** A labelled combo box whose items depend on other settings. It is greyed out while there is nothing to choose. */
public final class Picklist extends HBox {
    private final ComboBox<Item> box = new ComboBox<>();
    private boolean filling;

    private record Item(String text, Runnable choose) {}

    public Picklist(@NamedArg("label") String label) {
        Label caption = new Label(label);
        caption.getStyleClass().add("field-label");
        getStyleClass().add("form-field");
        managedProperty().bind(visibleProperty());
        box.setAccessibleText(label);
        box.setConverter(new Labels<>(Item::text));
        box.setMaxWidth(Double.MAX_VALUE);
        box.setPrefWidth(0);
        box.setVisibleRowCount(12);
        TypeAhead.attach(box);
        setHgrow(box, Priority.ALWAYS);
        getChildren().addAll(caption, box);
        box.valueProperty().addListener((property, before, item) -> {
            if (!filling && item != null) {
                item.choose.run();
            }
        });
    }

    /** {@code onChoice} must not depend on when it was given, since the items stay for as long as their texts do. */
    public <T> void show(List<T> values, T current, Function<T, String> text, Consumer<T> onChoice) {
        filling = true;
        if (!box.getItems().stream()
                .map(Item::text)
                .toList()
                .equals(values.stream().map(text).toList())) {
            box.getItems()
                    .setAll(values.stream()
                            .map(value -> new Item(text.apply(value), () -> onChoice.accept(value)))
                            .toList());
        }
        box.getSelectionModel().select(values.indexOf(current));
        box.setDisable(values.size() < 2);
        filling = false;
    }
}
