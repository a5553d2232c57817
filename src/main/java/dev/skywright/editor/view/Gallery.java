package dev.skywright.editor.view;

import dev.skywright.editor.model.Job;
import dev.skywright.editor.model.TemplateThumbnails;
import dev.skywright.scene.Scene;
import dev.skywright.scene.SkyTemplate;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The dialog of File > New: templates to start from, or an empty sky. */
final class Gallery extends VBox {
    private static final int COLUMNS = 4;

    private final Actions actions;
    private final Runnable hide;
    private final Map<SkyTemplate, ImageView> pictures = new EnumMap<>(SkyTemplate.class);
    private int seed = 1;
    private @Nullable Job drawing;

    private Gallery(Actions actions, Runnable hide) {
        this.actions = actions;
        this.hide = hide;
        setId("gallery");
        getStyleClass().add("dialog");
        Label title = new Label("Start a new sky");
        title.getStyleClass().add("title-4");
        GridPane cards = new GridPane(8, 8);
        for (SkyTemplate template : SkyTemplate.values()) {
            cards.add(card(template), template.ordinal() % COLUMNS, template.ordinal() / COLUMNS);
        }
        Button shuffle = button("shuffle", "Shuffle seed", () -> {
            seed = ThreadLocalRandom.current().nextInt(2, 10_000);
            draw(0);
        });
        shuffle.setGraphic(Command.icon("dice-multiple-outline"));
        Button empty = button("empty", "Empty, for my own images", () -> start(Scene.starter()));
        empty.setDefaultButton(true);
        Region gap = new Region();
        HBox.setHgrow(gap, Priority.ALWAYS);
        HBox buttons = new HBox(shuffle, gap, button("cancel", "Cancel", this::close), empty);
        buttons.getStyleClass().add("dialog-buttons");
        getChildren().addAll(title, cards, buttons);
        draw(0);
    }

    static void show(Actions actions, ModalLayer modal) {
        Gallery gallery = new Gallery(actions, modal::hide);
        modal.show(gallery, gallery::close);
    }

    private Button card(SkyTemplate template) {
        ImageView picture = new ImageView();
        picture.setFitWidth(TemplateThumbnails.WIDTH);
        picture.setFitHeight(TemplateThumbnails.HEIGHT);
        pictures.put(template, picture);
        Button card = button(template.key(), template.label(), () -> start(template.scene(seed)));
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

    /** Draws this template's thumbnail and then the next, so that they appear as they are ready. */
    private void draw(int index) {
        stopDrawing();
        if (index < pictures.size()) {
            SkyTemplate template = SkyTemplate.values()[index];
            int wanted = seed;
            drawing = actions.session()
                    .jobs()
                    .start(
                            "Drawing templates",
                            progress ->
                                    TemplateThumbnails.draw(actions.session().baker(), template.sky(wanted), progress),
                            picture -> {
                                if (wanted == seed) {
                                    Objects.requireNonNull(pictures.get(template))
                                            .setImage(Pictures.toFx(picture));
                                    draw(index + 1);
                                }
                            });
        }
    }

    private void stopDrawing() {
        if (drawing != null) {
            drawing.cancel();
        }
    }

    private void start(Scene scene) {
        close();
        actions.files().start(scene);
    }

    private void close() {
        seed = -1;
        stopDrawing();
        hide.run();
    }
}
