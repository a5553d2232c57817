package dev.skywright.editor.files;

import dev.skywright.core.Keyed;
import dev.skywright.core.io.FileNames;
import dev.skywright.editor.command.Command;
import dev.skywright.editor.notice.Offer;
import dev.skywright.editor.notice.Question;
import dev.skywright.editor.preview.CardGrid;
import dev.skywright.editor.preview.TemplateCubes;
import dev.skywright.editor.preview.Thumbnails;
import dev.skywright.editor.widget.Icons;
import dev.skywright.scene.Scene;
import dev.skywright.scene.SkyTemplate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The dialog of File > New: templates to start from, or an empty sky. */
final class Gallery extends VBox {
    private final Templates templates;
    private final CardGrid cards;
    private final Button shuffle = button("shuffle", "Shuffle seed", this::shuffle);
    private final Runnable hide;
    private int seed = TemplateCubes.SEED;

    /** Empty for the user's own templates. */
    private Optional<SkyTemplate.Group> group = Optional.of(SkyTemplate.Group.PHOTOREAL);

    Gallery(Templates templates) {
        this.templates = templates;
        cards = new CardGrid(4, 2, templates.windowJobs());
        setId("gallery");
        getStyleClass().add("dialog");
        Label title = new Label("Start a new sky");
        title.getStyleClass().add("title-4");
        ScrollPane scroll = new ScrollPane(new VBox(cards));
        scroll.setPrefViewportHeight(cards.getPrefHeight());
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        cards.setPrefHeight(USE_COMPUTED_SIZE);
        VBox.setVgrow(scroll, Priority.ALWAYS);

        shuffle.setGraphic(Icons.of("dice-multiple-outline"));
        Button empty = button(
                "empty",
                "Empty, for my own images",
                () -> choose(() -> templates.opening().start(Scene.starter())));
        empty.setDefaultButton(true);
        Region gap = new Region();
        HBox.setHgrow(gap, Priority.ALWAYS);
        HBox buttons = new HBox(shuffle, gap, button("cancel", "Cancel", this::close), empty);
        buttons.getStyleClass().add("dialog-buttons");
        getChildren().addAll(title, tabs(), scroll, buttons);
        show();
        hide = templates.modal().show(this, this::close);
    }

    private HBox tabs() {
        ToggleGroup chosen = new ToggleGroup();
        HBox tabs = new HBox(4);
        Stream.concat(
                        Stream.of(SkyTemplate.Group.values()).map(Optional::of),
                        Stream.of(Optional.<SkyTemplate.Group>empty()))
                .forEach(shown -> {
                    ToggleButton tab = new ToggleButton(shown.map(Keyed::label).orElse("Mine"));
                    tab.setId("gallery-" + shown.map(Keyed::key).orElse("mine"));
                    tab.setToggleGroup(chosen);
                    tab.setSelected(shown.equals(group));
                    tab.setOnAction(event -> {
                        tab.setSelected(true);
                        group = shown;
                        show();
                    });
                    tabs.getChildren().add(tab);
                });
        return tabs;
    }

    private void shuffle() {
        seed = ThreadLocalRandom.current().nextInt(2, 10_000);
        show();
    }

    private void show() {
        shuffle.setDisable(group.isEmpty());
        group.ifPresentOrElse(this::showBuiltIn, this::showOwn);
    }

    private void showBuiltIn(SkyTemplate.Group shown) {
        int drawn = seed;
        cards.show(Stream.of(SkyTemplate.values())
                .filter(template -> template.group() == shown)
                .map(template -> new CardGrid.Card(
                        "gallery-" + template.key(),
                        template.label(),
                        progress -> Thumbnails.of(templates.own().baker(), template, drawn, progress),
                        () -> choose(() -> templates.opening().start(template.scene(drawn)))))
                .toList());
    }

    private void showOwn() {
        List<UserTemplates.Saved> own = templates.own().all();
        cards.show(own.stream()
                .map(saved -> new CardGrid.Card(
                        "mine-" + FileNames.safe(saved.name()),
                        saved.name(),
                        progress -> templates.own().thumbnail(saved),
                        () -> choose(() -> templates.opening().openCopy(saved.sceneFile()))))
                .toList());
        for (UserTemplates.Saved saved : own) {
            cards.addCorner(
                    own.indexOf(saved),
                    new Command("remove-template", "Remove " + saved.name(), "delete-outline", () -> askToRemove(saved))
                            .button(""));
        }
        if (own.isEmpty()) {
            cards.add(new Label("File > Save as template puts your own skies here."), 0, 0);
        }
    }

    private void askToRemove(UserTemplates.Saved saved) {
        templates
                .questions()
                .ask(
                        templates.windowJobs(),
                        new Question(
                                "Remove the template “" + saved.name() + "”?",
                                "Scenes that were made from it are not affected.",
                                List.of(new Offer("Remove", () -> {
                                    templates.own().remove(saved);
                                    show();
                                }))));
    }

    private static Button button(String id, String text, Runnable action) {
        Button button = new Button(text);
        button.setId("gallery-" + id);
        button.setOnAction(event -> action.run());
        return button;
    }

    private void choose(Runnable start) {
        close();
        start.run();
    }

    private void close() {
        cards.stop();
        hide.run();
    }
}
