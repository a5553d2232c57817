package dev.skywright.editor.preview;

import dev.skywright.core.Progress;
import dev.skywright.editor.jobs.JobScope;
import dev.skywright.editor.jobs.ProgressiveJob;
import dev.skywright.editor.jobs.ProgressiveJob.Step;
import dev.skywright.editor.widget.Pictures;
import dev.skywright.image.Image;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.geometry.HPos;
import javafx.geometry.Insets;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;

/** Buttons with thumbnails, which are drawn one by one in the background and appear as they are ready. */
public final class CardGrid extends GridPane {
    /** {@code picture} runs on a worker. */
    public record Card(String id, String label, Function<Progress, Image> picture, Runnable chosen) {}

    private record Drawn(int index, Image picture) {}

    private final int columns;
    private final ProgressiveJob<List<Card>, Drawn> drawing;
    private final List<ImageView> views = new ArrayList<>();

    /** It takes the room of so many cards, so that its dialog keeps its size. */
    public CardGrid(int columns, int rows, JobScope jobs) {
        super(8, 8);
        this.columns = columns;
        setPrefSize(columns * (Thumbnails.WIDTH + 20), rows * (Thumbnails.HEIGHT + 44));
        drawing = new ProgressiveJob<>(
                () -> jobs, cards -> step(cards, 0), (cards, last) -> step(cards, last.index + 1), (cards, drawn) -> {
                    views.get(drawn.index).setImage(Pictures.toFx(drawn.picture));
                    views.get(drawn.index).setOpacity(1);
                });
    }

    private static Optional<Step<Drawn>> step(List<Card> cards, int index) {
        return index < cards.size()
                ? Optional.of(Step.refinement(
                        "Drawing thumbnails",
                        progress -> new Drawn(index, cards.get(index).picture.apply(progress))))
                : Optional.empty();
    }

    /** A card with the id of one that was in its place keeps that picture, dimmed, until its own is drawn. */
    public void show(List<Card> cards) {
        drawing.stop();
        List<String> before = getChildren().stream().map(Node::getId).toList();
        getChildren().clear();
        while (views.size() < cards.size()) {
            views.add(new ImageView());
        }
        for (int index = 0; index < cards.size(); index++) {
            Card card = cards.get(index);
            ImageView view = views.get(index);
            view.setImage(before.indexOf(card.id) == index ? view.getImage() : null);
            view.setOpacity(0.4);
            view.setFitWidth(Thumbnails.WIDTH);
            view.setFitHeight(Thumbnails.HEIGHT);
            Button button = new Button(card.label, view);
            button.setId(card.id);
            button.setMnemonicParsing(false);
            button.setMaxWidth(Thumbnails.WIDTH + 12);
            button.setContentDisplay(ContentDisplay.TOP);
            button.getStyleClass().add("template");
            button.setOnAction(event -> card.chosen.run());
            add(button, index % columns, index / columns);
        }
        drawing.request(cards);
    }

    /** Lays a control over a card's upper right corner, until the cards change. */
    public void addCorner(int index, Node control) {
        setHalignment(control, HPos.RIGHT);
        setValignment(control, VPos.TOP);
        setMargin(control, new Insets(10));
        add(control, index % columns, index / columns);
    }

    public void stop() {
        drawing.stop();
    }
}
