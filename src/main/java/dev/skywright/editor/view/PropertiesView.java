package dev.skywright.editor.view;

import dev.skywright.editor.form.FileField;
import dev.skywright.editor.form.Form;
import dev.skywright.editor.model.Document;
import dev.skywright.editor.model.Selection;
import dev.skywright.editor.model.Session;
import dev.skywright.scene.layer.Layer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The property pane of the selection. Each pane's FXML is loaded when it is first needed. */
public final class PropertiesView extends VBox {
    private record Pane(Node root, Form form) {}

    private final Actions actions;
    private final Session session;
    private final Document document;
    private final Commands commands;
    private final HBox itemButtons;
    private final Label title = new Label();
    private final ScrollPane scroll = new ScrollPane();
    private final Map<String, Pane> panes = new HashMap<>();
    private Selection shown = Selection.SKY;

    public PropertiesView(Actions actions, Commands commands) {
        this.actions = actions;
        session = actions.session();
        this.commands = commands;
        document = session.document();
        setId("properties");
        title.getStyleClass().add("panel-title");
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        setVgrow(scroll, Priority.ALWAYS);
        title.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(title, Priority.ALWAYS);
        itemButtons = new HBox(
                commands.get("duplicate").button(""), commands.get("delete").button(""));
        itemButtons.getChildren().forEach(button -> button.getStyleClass().add("flat"));
        HBox head = new HBox(title, itemButtons);
        head.getStyleClass().add("panel-head");
        itemButtons.setMaxHeight(USE_PREF_SIZE);
        getChildren().addAll(head, scroll);
        document.watch(this::update);
    }

    private void update() {
        shown = document.selection();
        title.setText(shown.title(document.scene()));
        String name = shown.in(document.scene()).orElse(null) instanceof Layer layer
                ? "layer-" + layer.kind()
                : shown.kind().name().toLowerCase(Locale.ROOT);
        Pane pane = panes.computeIfAbsent(name, this::load);
        pane.form.show(shown.in(document.scene()).orElse(null));
        PaneTexts.of(document.scene(), shown).forEach((id, text) -> ((Label) pane.root.lookup("#" + id)).setText(text));
        itemButtons.setVisible(shown.list().isPresent());
        scroll.setContent(pane.root);
    }

    private Pane load(String name) {
        Node root = Fxml.load("panes/" + name, null);
        commands.attach(root);
        if (root.lookup("#histogram") instanceof VBox place) {
            place.getChildren().add(new Histogram(actions));
        }
        Form form = new Form(root, this::edit, session.notices()::error);
        form.fields().stream()
                .filter(FileField.class::isInstance)
                .map(FileField.class::cast)
                .forEach(field -> field.setChooser(
                        (what, chosen) -> session.choosers().openFile(what).ifPresent(chosen)));
        return new Pane(root, form);
    }

    private void edit(String label, UnaryOperator<Object> change) {
        Selection selection = shown;
        selection
                .in(document.scene())
                .ifPresent(record -> document.edit(label, scene -> selection.replace(scene, change.apply(record))));
    }
}
