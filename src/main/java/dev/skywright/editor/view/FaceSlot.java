package dev.skywright.editor.view;

import dev.skywright.cube.Face;
import dev.skywright.scene.FaceImage;
import dev.skywright.scene.ImageSource;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** One face in the unfolded cross. */
final class FaceSlot extends StackPane {
    private final Face face;
    private final ImageView thumbnail = new ImageView();
    private final Tooltip tip = new Tooltip();

    FaceSlot(Face face) {
        this.face = face;
        setId("slot-" + face.key());
        getStyleClass().add("face-slot");
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.BUTTON);
        setAccessibleText(face.label());
        Tooltip.install(this, tip);
        thumbnail.setManaged(false);
        thumbnail.fitWidthProperty().bind(widthProperty());
        thumbnail.fitHeightProperty().bind(heightProperty());
        Label name = new Label(face.label());
        setAlignment(name, Pos.BOTTOM_CENTER);
        name.setMaxWidth(Double.MAX_VALUE);
        Region frame = new Region();
        frame.getStyleClass().add("frame");
        getChildren().addAll(Command.icon("plus"), thumbnail, name, frame);
    }

    void showPicture(Image picture) {
        thumbnail.setImage(picture);
    }

    void show(ImageSource images, boolean selected) {
        FaceImage image = images.faces().get(face);
        boolean empty = images.emptyFaces().contains(face);
        thumbnail.setVisible(!empty);
        mark("empty", empty);
        mark("selected", selected);
        String content = empty ? "drop an image here, or double-click to choose one" : "from the panorama";
        tip.setText(face.label() + ": " + (image == null ? content : image.describe()));
    }

    void mark(String state, boolean on) {
        pseudoClassStateChanged(PseudoClass.getPseudoClass(state), on);
    }
}
