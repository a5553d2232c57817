package dev.skywright.editor.variation;

import dev.skywright.bake.SkyBaker;
import dev.skywright.editor.command.Commands;
import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.form.Form;
import dev.skywright.editor.preview.CardGrid;
import dev.skywright.editor.preview.Thumbnails;
import dev.skywright.editor.widget.Fxml;
import dev.skywright.editor.widget.ModalLayer;
import dev.skywright.scene.Scene;
import dev.skywright.scene.Take;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.settings.Variations;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Pane;

/** Nine takes on the open scene. A click takes one, and any of them can be exported. */
public final class VariationSheet {
    private static final int SIDE = 3;
    private static final int COUNT = SIDE * SIDE;

    private final Workspace workspace;
    private final SkyBaker baker;
    private final ModalLayer modal;
    private final BiConsumer<Document, Variations> export;

    /** The strength and the locks stay from one sheet to the next. */
    private Variations settings = Variations.DEFAULT;

    /** {@code export} opens the export dialog for some takes. */
    public VariationSheet(
            Workspace workspace, SkyBaker baker, ModalLayer modal, BiConsumer<Document, Variations> export) {
        this.workspace = workspace;
        this.baker = baker;
        this.modal = modal;
        this.export = export;
    }

    public void addTo(Commands commands) {
        commands.add("variations", "Variations…", "dice-multiple-outline", () -> new Open(workspace.document())
                        .refresh())
                .keys("V")
                .enabledWhen(workspace.when(state -> !state.scene().sky().isEmpty()));
    }

    /** The dialog, while it is shown. It is the controller of variations.fxml. */
    private final class Open {
        private final Document document;
        private final Scene scene;
        private final CardGrid cards;
        private final Form form;
        private final SortedSet<Integer> ticked = new TreeSet<>();
        private final Runnable hide;

        @FXML
        private Pane sheet;

        @FXML
        private Pane locks;

        @FXML
        private Button earlier;

        @FXML
        private Button more;

        @FXML
        private Button exportTakes;

        @FXML
        private Button close;

        Open(Document document) {
            this.document = document;
            scene = document.scene();
            List<String> ids = scene.sky().layers().stream().map(Layer::id).toList();
            settings = settings.withTakes(Variations.DEFAULT.takes())
                    .withKeep(settings.keep().stream().filter(ids::contains).toList());
            cards = new CardGrid(SIDE, SIDE, document.jobs());
            Node root = Fxml.load("variations", this);
            form = new Form(root, (label, change) -> change(now -> (Variations) change.apply(now)), reason -> {});
            sheet.getChildren().add(cards);
            // The nearest layer is listed first, as in the outliner.
            scene.sky().layers().forEach(layer -> locks.getChildren().add(0, lockOf(layer)));
            earlier.setOnAction(event -> turnPage(-COUNT));
            more.setOnAction(event -> turnPage(COUNT));
            close.setOnAction(event -> close());
            exportTakes.setOnAction(event -> {
                close();
                export.accept(document, ticked.isEmpty() ? settings : settings.withTakes(List.copyOf(ticked)));
            });
            hide = modal.show(root, this::close);
        }

        private CheckBox lockOf(Layer layer) {
            CheckBox lock = new CheckBox(layer.name());
            lock.setMnemonicParsing(false);
            lock.setSelected(settings.keep().contains(layer.id()));
            lock.setOnAction(event -> change(now -> now.withKeep(Stream.concat(
                            now.keep().stream().filter(id -> !id.equals(layer.id())),
                            Stream.of(layer.id()).filter(id -> lock.isSelected()))
                    .toList())));
            return lock;
        }

        private void turnPage(int by) {
            change(now -> now.withTakes(Variations.numbered(now.takes().get(0) + by, COUNT)));
        }

        private void change(UnaryOperator<Variations> change) {
            settings = change.apply(settings);
            refresh();
        }

        void refresh() {
            form.show(settings);
            List<Take> takes = settings.takes().stream()
                    .map(number -> new Take(number, settings))
                    .toList();
            cards.show(takes.stream()
                    .map(take -> new CardGrid.Card(
                            "take-" + take.number(),
                            "Variation " + take.number(),
                            progress -> Thumbnails.of(baker, take.of(scene), progress),
                            () -> {
                                close();
                                document.edit("Variation " + take.number(), take::of);
                            }))
                    .toList());
            takes.forEach(take -> cards.addCorner(takes.indexOf(take), tickOf(take.number())));
            earlier.setDisable(takes.get(0).number() == 1);
            more.setDisable(takes.get(COUNT - 1).number() + COUNT > Variations.MAX_TAKES);
            showTicks();
        }

        private CheckBox tickOf(int number) {
            CheckBox tick = new CheckBox();
            tick.setId("tick-" + number);
            tick.setAccessibleText("Export variation " + number);
            tick.setTooltip(new Tooltip("Export this one"));
            tick.setSelected(ticked.contains(number));
            tick.setOnAction(event -> {
                if (!ticked.remove(number)) {
                    ticked.add(number);
                }
                showTicks();
            });
            return tick;
        }

        private void showTicks() {
            exportTakes.setText(ticked.isEmpty() ? "Export all nine…" : "Export the " + ticked.size() + " ticked…");
        }

        private void close() {
            cards.stop();
            hide.run();
        }
    }
}
