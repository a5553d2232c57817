package dev.skywright.editor.files;

import dev.skywright.bake.SkyBaker;
import dev.skywright.editor.jobs.JobScope;
import dev.skywright.editor.jobs.ProgressiveJob;
import dev.skywright.editor.jobs.ProgressiveJob.Step;
import dev.skywright.editor.preview.TemplateCubes;
import dev.skywright.editor.widget.Icons;
import dev.skywright.editor.widget.ModalLayer;
import dev.skywright.editor.widget.Pictures;
import dev.skywright.image.Image;
import dev.skywright.scene.Scene;
import dev.skywright.scene.SkyTemplate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The dialog of File > New: templates to start from, or an empty sky. */
public final class Gallery extends VBox {
    private static final int COLUMNS = 4;

    private static final int ROWS = 2;

    private final Opening opening;
    private final SkyBaker baker;
    private final ProgressiveJob<Page, Thumbnail> drawing;
    private final GridPane cards = new GridPane(8, 8);
    private final Map<SkyTemplate, ImageView> pictures = new EnumMap<>(SkyTemplate.class);
    private Runnable hide = () -> {};
    private Page page = new Page(SkyTemplate.Group.PHOTOREAL, TemplateCubes.SEED);

    private record Page(SkyTemplate.Group group, int seed) {
        List<SkyTemplate> templates() {
            return Stream.of(SkyTemplate.values())
                    .filter(template -> template.group() == group)
                    .toList();
        }
    }

    private record Thumbnail(int index, Image picture) {}

    private Gallery(Opening opening, SkyBaker baker, JobScope jobs) {
        this.opening = opening;
        this.baker = baker;
        drawing = new ProgressiveJob<>(
                () -> jobs,
                wanted -> thumbnail(wanted, 0),
                (wanted, last) -> thumbnail(wanted, last.index + 1),
                (wanted, drawn) ->
                        pictureOf(wanted.templates().get(drawn.index)).setImage(Pictures.toFx(drawn.picture)));
        setId("gallery");
        getStyleClass().add("dialog");
        Label title = new Label("Start a new sky");
        title.getStyleClass().add("title-4");
        // Every group gets the room of the largest, so that the dialog keeps its size.
        cards.setPrefSize(COLUMNS * (TemplateThumbnails.WIDTH + 20), ROWS * (TemplateThumbnails.HEIGHT + 44));
        ScrollPane scroll = new ScrollPane(cards);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);

        VBox.setVgrow(scroll, Priority.ALWAYS);
        Button shuffle = button(
                "shuffle",
                "Shuffle seed",
                () -> show(new Page(page.group, ThreadLocalRandom.current().nextInt(2, 10_000))));
        shuffle.setGraphic(Icons.of("dice-multiple-outline"));
        Button empty = button("empty", "Empty, for my own images", () -> start(Scene.starter()));
        empty.setDefaultButton(true);
        Region gap = new Region();
        HBox.setHgrow(gap, Priority.ALWAYS);
        HBox buttons = new HBox(shuffle, gap, button("cancel", "Cancel", this::close), empty);
        buttons.getStyleClass().add("dialog-buttons");
        getChildren().addAll(title, tabs(), scroll, buttons);
        show(page);
    }

    private HBox tabs() {
        ToggleGroup chosen = new ToggleGroup();
        HBox tabs = new HBox(4);
        for (SkyTemplate.Group group : SkyTemplate.Group.values()) {
            ToggleButton tab = new ToggleButton(group.label());
            tab.setId("gallery-" + group.key());
            tab.setToggleGroup(chosen);
            tab.setSelected(group == page.group);
            tab.setOnAction(event -> {
                tab.setSelected(true);
                show(new Page(group, page.seed));
            });
            tabs.getChildren().add(tab);
        }
        return tabs;
    }

    private void show(Page wanted) {
        page = wanted;
        List<SkyTemplate> templates = wanted.templates();
        cards.getChildren().clear();
        for (int index = 0; index < templates.size(); index++) {
            cards.add(card(templates.get(index)), index % COLUMNS, index / COLUMNS);
        }
        drawing.request(wanted);
    }

    private ImageView pictureOf(SkyTemplate template) {
        return pictures.computeIfAbsent(template, unseen -> new ImageView());
    }

    public static void show(Opening opening, SkyBaker baker, JobScope jobs, ModalLayer modal) {
        Gallery gallery = new Gallery(opening, baker, jobs);
        gallery.hide = modal.show(gallery, gallery::close);
    }

    private Button card(SkyTemplate template) {
        ImageView picture = pictureOf(template);
        picture.setFitWidth(TemplateThumbnails.WIDTH);
        picture.setFitHeight(TemplateThumbnails.HEIGHT);

        Button card = button(template.key(), template.label(), () -> start(template.scene(page.seed)));
        card.setGraphic(picture);
        card.setContentDisplay(ContentDisplay.TOP);
        card.getStyleClass().add("template");
        return card;
    }

    private static Button button(String id, String text, Runnable action) {
        Button button = new Button(text);
        button.setId("gallery-" + id);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** Each thumbnail is a step, so that they appear as they are ready. */
    private Optional<Step<Thumbnail>> thumbnail(Page wanted, int index) {
        return index < wanted.templates().size()
                ? Optional.of(Step.refinement(
                        "Drawing templates",
                        progress -> new Thumbnail(
                                index,
                                TemplateThumbnails.of(baker, wanted.templates().get(index), wanted.seed, progress))))
                : Optional.empty();
    }

    private void start(Scene scene) {
        close();
        opening.start(scene);
    }

    private void close() {

        drawing.stop();
        hide.run();
    }
}
