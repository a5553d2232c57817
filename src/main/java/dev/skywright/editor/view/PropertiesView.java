package dev.skywright.editor.view;

import dev.skywright.cube.Face;
import dev.skywright.editor.form.Form;
import dev.skywright.editor.model.Document;
import dev.skywright.editor.model.Selection;
import dev.skywright.editor.model.Session;
import dev.skywright.editor.model.SkyEdits;
import dev.skywright.scene.FaceImage;
import dev.skywright.scene.ImageSource;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The property pane of the selection. Each pane's FXML is loaded when it is first needed. */
public final class PropertiesView extends VBox {
    private record Pane(Node root, Form form) {}

    private final Session session;
    private final Document document;
    private final Commands commands;
    private final Label title = new Label();
    private final ScrollPane scroll = new ScrollPane();
    private final Map<String, Pane> panes = new HashMap<>();
    private Selection shown = Selection.SKY;

    public PropertiesView(Session session, Commands commands) {
        this.session = session;
        this.commands = commands;
        document = session.document();
        setId("properties");
        title.getStyleClass().add("panel-title");
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        setVgrow(scroll, Priority.ALWAYS);
        getChildren().addAll(title, scroll);
        document.watch(this::update);
    }

    private void update() {
        shown = document.selection();
        title.setText(shown.title(document.scene()));
        Pane pane = panes.computeIfAbsent(shown.kind().name().toLowerCase(Locale.ROOT), this::load);
        pane.form.show(shown.in(document.scene()).orElse(null));
        Face face = shown.face();
        if (face != null && pane.root.lookup("#face-file") instanceof Label file) {
            file.setText(
                    describe(SkyEdits.images(document.scene(), shown.index()).orElseThrow(), face));
        }
        scroll.setContent(pane.root);
    }

    private static String describe(ImageSource images, Face face) {
        FaceImage image = images.faces().get(face);
        if (image != null) {
            return image.describe();
        }
        return images.panorama() == null
                ? "No image yet. Drop one on this face, or choose a file."
                : "This face comes from the panorama. An image of its own would cover it.";
    }

    private Pane load(String name) {
        Node root = Fxml.load("panes/" + name, null);
        commands.attach(root);
        return new Pane(root, new Form(root, this::edit, session.notices()::error));
    }

    private void edit(String label, UnaryOperator<Object> change) {
        Selection selection = shown;
        selection
                .in(document.scene())
                .ifPresent(record -> document.edit(label, scene -> selection.replace(scene, change.apply(record))));
    }
}
