package dev.skywright.editor.form;

import dev.skywright.editor.widget.Icons;
import javafx.beans.DefaultProperty;
import javafx.beans.property.BooleanProperty;
import javafx.collections.ObservableList;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** A group of rarely used fields. It starts folded, and its heading says when it hides a changed value. */
@DefaultProperty("content")
public final class Fold extends VBox {
    private final ToggleButton heading = new ToggleButton();
    private final Label changed = new Label("changed");
    private final VBox body = new VBox();

    public Fold() {
        FontIcon arrow = Icons.of("chevron-right");
        arrow.rotateProperty().bind(heading.selectedProperty().map(open -> open ? 90 : 0));
        heading.setGraphic(arrow);
        heading.getStyleClass().add("fold-heading");
        heading.setMaxWidth(Double.MAX_VALUE);
        heading.accessibleTextProperty().bind(heading.textProperty());
        changed.getStyleClass().add("fold-changed");
        changed.setMouseTransparent(true);
        changed.setVisible(false);
        StackPane.setAlignment(changed, Pos.CENTER_RIGHT);
        body.getStyleClass().add("group");
        body.visibleProperty().bind(heading.selectedProperty());
        body.managedProperty().bind(heading.selectedProperty());
        getStyleClass().add("fold");
        getChildren().addAll(new StackPane(heading, changed), body);
    }

    public String getText() {
        return heading.getText();
    }

    public void setText(String text) {
        heading.setText(text);
    }

    public ObservableList<Node> getContent() {
        return body.getChildren();
    }

    public BooleanProperty openProperty() {
        return heading.selectedProperty();
    }

    void markChanges() {
        changed.setVisible(Form.within(body, FormField.class).anyMatch(FormField::isChanged));
    }
}
