package dev.skywright.editor.properties;

import dev.skywright.editor.command.Commands;
import dev.skywright.editor.command.Searchable;
import dev.skywright.editor.day.RuledLayer;
import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.document.Selection;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.form.ColorChoices;
import dev.skywright.editor.form.FileField;
import dev.skywright.editor.form.Form;
import dev.skywright.editor.form.FormField;
import dev.skywright.editor.notice.Notices;
import dev.skywright.editor.state.OverrideMarks;
import dev.skywright.editor.widget.FileChoosers;
import dev.skywright.editor.widget.Fxml;
import dev.skywright.image.ToneCurve;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Swatch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The property pane of the selection. Each pane's FXML is loaded when it is first needed. */
public final class PropertiesView extends VBox {
    private record Pane(Node root, Form form) {}

    private final Workspace workspace;
    private final Map<String, Supplier<Node>> parts;
    private final FileChoosers choosers;
    private final Notices notices;
    private final Commands commands;
    private final HBox itemButtons;
    private final Label title = new Label();
    private final ScrollPane scroll = new ScrollPane();
    private final Map<String, Pane> panes = new HashMap<>();
    private final BiConsumer<Swatch, Runnable> addToPalette = this::addToPalette;
    private Selection shown = Selection.Fixed.SKY;
    /** The swatch that the edit being made brings with it. */
    private Optional<Swatch> adding = Optional.empty();

    /** {@code parts} make what a pane holds besides its fields, each for the empty box of that id. */
    public PropertiesView(
            Workspace workspace,
            Map<String, Supplier<Node>> parts,
            FileChoosers choosers,
            Notices notices,
            Commands commands) {
        this.workspace = workspace;
        this.parts = parts;
        this.choosers = choosers;
        this.notices = notices;
        this.commands = commands;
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
        workspace.watch(this::update);
    }

    private void update() {
        shown = workspace.selection();
        title.setText(shown.title(workspace.scene()));
        Pane pane = panes.computeIfAbsent(shown.pane(workspace.scene()), this::load);
        Optional<RuledLayer> ruled = RuledLayer.of(workspace.scene(), shown);
        Sky sky = workspace.scene().sky();
        pane.form.offer(new ColorChoices(sky.palette(), sky.timeOfDay() != null, addToPalette));
        pane.form.show(ruled.<Record>map(RuledLayer::shown)
                .or(() -> shown.recordIn(workspace.scene()))
                .orElse(null));
        pane.form
                .fields()
                .forEach(field -> field.setDisable(
                        ruled.filter(layer -> layer.rules(field.path())).isPresent()));
        pane.form
                .fields()
                .forEach(field -> OverrideMarks.mark(field, OverrideMarks.keyOf(shown, field.path()), workspace));
        boolean clocked = ruled.isPresent() || (shown == Selection.Fixed.SKY && sky.timeOfDay() != null);
        showAll(pane.root, ".by-clock", clocked);
        showAll(pane.root, ".by-hand", !clocked);
        // The switch does something only where a tone curve would change an unlit layer's colours.
        boolean unlit = shown.recordIn(workspace.scene()).orElse(null) instanceof Layer layer
                && layer.source().isUnlit();
        pane.root.lookupAll(".unlit").forEach(node -> node.setVisible(unlit && sky.toneCurve() != ToneCurve.NONE));
        PaneTexts.of(workspace.scene(), shown)
                .forEach((id, text) -> ((Label) pane.root.lookup("#" + id)).setText(text));
        itemButtons.setVisible(!shown.items().isEmpty());
        if (shown instanceof Selection.Several) {
            pane.root.lookupAll("#name").forEach(name -> name.setVisible(false));
        }
        scroll.setContent(pane.root);
    }

    /** Every setting of the sky, its layers, the camera and the rendering, and those of one light and one object. */
    public List<Searchable> settings() {
        Scene scene = workspace.scene();
        Stream<Selection> items = SceneList.ALL.stream().flatMap(list -> list.in(scene).stream()
                .limit(list.equals(SceneList.LAYERS) ? Sky.MAX_LAYERS : 1)
                .map(item -> list.select(item.id())));
        List<Searchable> found = new ArrayList<>();
        for (Selection owner :
                Stream.concat(items, Stream.of(Selection.Fixed.values())).toList()) {
            Form form = panes.computeIfAbsent(owner.pane(scene), this::load).form;
            form.show(owner.recordIn(scene).orElseThrow());
            found.add(new Searchable(owner.title(scene), "In this scene", "", () -> workspace
                    .document()
                    .select(owner)));
            form.fields().stream()
                    .filter(Node::isVisible)
                    .forEach(field -> found.add(new Searchable(
                            field.label(), owner.title(scene), field.help(), () -> reveal(owner, field))));
        }
        update();
        return found;
    }

    private void reveal(Selection owner, FormField field) {
        workspace.document().select(owner);
        scroll.applyCss();
        field.reveal();
        scroll.layout();
        Node content = scroll.getContent();
        double top = content.sceneToLocal(field.localToScene(0, 0)).getY();
        double spare = content.getLayoutBounds().getHeight()
                - scroll.getViewportBounds().getHeight();
        scroll.setVvalue((top - scroll.getViewportBounds().getHeight() / 3) / Math.max(1, spare));
    }

    private static void showAll(Node root, String selector, boolean visible) {
        for (Node node : root.lookupAll(selector)) {
            node.setVisible(visible);
            node.setManaged(visible);
        }
    }

    private Pane load(String name) {
        Node root = Fxml.load("panes/" + name, null);
        commands.attach(root);

        Form form = new Form(root, this::edit, notices::error);
        form.fields().stream()
                .filter(FileField.class::isInstance)
                .map(FileField.class::cast)
                .forEach(field -> field.setChooser(
                        (what, chosen) -> choosers.openFile(what).ifPresent(chosen)));
        parts.forEach((id, part) -> {
            if (root.lookup("#" + id) instanceof VBox place) {
                place.getChildren().add(part.get());
            }
        });
        if (root.lookup("#palette") instanceof VBox place) {
            place.getChildren().add(new PaletteView(workspace, notices));
        }
        return new Pane(root, form);
    }

    private void edit(String label, UnaryOperator<Record> change) {
        Optional<Swatch> added = adding;
        workspace
                .document()
                .edit(
                        label,
                        scene -> shown.editRecord(
                                added.map(scene.sky()::plus).map(scene::withSky).orElse(scene), change));
    }

    private void addToPalette(Swatch swatch, Runnable edit) {
        adding = Optional.of(swatch);
        try {
            edit.run();
        } finally {
            adding = Optional.empty();
        }
    }
}
