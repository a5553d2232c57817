package dev.skywright.editor.faces;

import dev.skywright.cube.Edge;
import dev.skywright.cube.Face;
import dev.skywright.editor.widget.Icons;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.picture.FaceImage;
import java.util.List;
import java.util.function.Consumer;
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
    private static final double MARK_WIDTH = 3;
    private static final List<Pos> SIDES =
            List.of(Pos.TOP_CENTER, Pos.CENTER_RIGHT, Pos.BOTTOM_CENTER, Pos.CENTER_LEFT);

    private final StackPane marks = new StackPane();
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
        getChildren().addAll(Icons.of("plus"), thumbnail, name, frame, marks);
        marks.setPickOnBounds(false);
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

    /** Marks this face's side of each bad edge. */
    void showSeams(List<Edge> bad, Consumer<Edge> onClick) {
        marks.getChildren().clear();
        for (Edge edge : bad) {
            if (edge.face() == face || edge.other() == face) {
                int side = edge.face() == face ? edge.side() : edge.otherSide();
                Region bar = new Region();
                bar.getStyleClass().add("seam-mark");
                bar.setMaxSize(
                        side % 2 == 0 ? Double.MAX_VALUE : MARK_WIDTH, side % 2 == 0 ? MARK_WIDTH : Double.MAX_VALUE);
                bar.setOnMouseClicked(click -> onClick.accept(edge));
                setAlignment(bar, SIDES.get(side));
                marks.getChildren().add(bar);
            }
        }
    }

    void mark(String state, boolean on) {
        pseudoClassStateChanged(PseudoClass.getPseudoClass(state), on);
    }
}
