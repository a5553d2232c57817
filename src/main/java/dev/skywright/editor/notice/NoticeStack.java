package dev.skywright.editor.notice;

import dev.skywright.editor.command.Command;
import dev.skywright.editor.form.Fold;
import dev.skywright.editor.notice.Notices.Notice;
import dev.skywright.editor.widget.Icons;
import java.util.List;
import java.util.Locale;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;

/** The notices, at the foot of a side panel, where they neither cover the sky nor move it. */
public final class NoticeStack extends ScrollPane {
    private static final Duration SUCCESS_LASTS = Duration.seconds(12);

    /** The most of the panel's height that notices take. Beyond it they scroll. */
    private static final double PANEL_SHARE = 0.62;

    private final Notices notices;
    private final VBox cards = new VBox();

    public NoticeStack(Notices notices, Region panel) {
        this.notices = notices;
        setId("notices");
        cards.getStyleClass().add("cards");
        setContent(cards);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setMinHeight(0);
        prefHeightProperty()
                .bind(Bindings.min(
                        cards.heightProperty().add(2), panel.heightProperty().multiply(PANEL_SHARE)));
        visibleProperty().bind(Bindings.isNotEmpty(notices.shown()));
        managedProperty().bind(visibleProperty());
        notices.shown().forEach(this::add);
        notices.shown().addListener((ListChangeListener<Notice>) change -> {
            while (change.next()) {
                cards.getChildren().removeIf(card -> change.getRemoved().contains(card.getUserData()));
                change.getAddedSubList().forEach(this::add);
            }
        });
    }

    /** The newest is on top, so that it never needs scrolling to. */
    private void add(Notice notice) {
        cards.getChildren().add(0, card(notice));
        setVvalue(0);
    }

    private Node card(Notice notice) {
        Runnable dismiss = () -> notices.shown().remove(notice);
        boolean success = notice.level() == Notices.Level.SUCCESS;
        // A full stop after a long file name would wrap onto a line of its own.
        Label text = wrapped(notice.summary().replaceFirst("\\.$", ""));
        text.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(text, Priority.ALWAYS);
        Node icon = Icons.of(
                success
                        ? "check-circle-outline"
                        : notice.level() == Notices.Level.ERROR ? "alert-circle-outline" : "alert-outline");
        icon.setAccessibleText(notice.level().name().toLowerCase(Locale.ROOT));
        Node close = new Command("dismiss", "Dismiss", "close", dismiss).button("");
        close.getStyleClass().add("flat");
        HBox head = new HBox(4, icon, text, close);
        head.getStyleClass().add("notice-head");

        VBox card = new VBox(head);
        card.setUserData(notice);
        card.getStyleClass().addAll("notice", "notice-" + notice.level().name().toLowerCase(Locale.ROOT));
        List<Button> buttons =
                notice.offers().stream().map(offer -> button(offer, dismiss)).toList();
        buttons.stream().findFirst().ifPresent(card.getChildren()::add);
        Fold details = new Fold();
        details.setText("Details");
        if (!notice.details().isEmpty()) {
            details.getContent().add(wrapped(notice.details()));
        }
        buttons.stream().skip(1).forEach(details.getContent()::add);
        if (!details.getContent().isEmpty()) {
            card.getChildren().add(details);
        }
        if (success) {
            dismissLater(card, details, dismiss);
        }
        return card;
    }

    private static Button button(Offer offer, Runnable dismiss) {
        Button button = new Button(offer.label());
        button.setMnemonicParsing(false);
        button.setWrapText(true);
        button.setMaxWidth(Double.MAX_VALUE);
        button.setMinHeight(USE_PREF_SIZE);
        button.setOnAction(event -> {
            dismiss.run();
            offer.action().run();
        });
        return button;
    }

    private static Label wrapped(String text) {
        Label label = new Label(text);
        label.setWrapText(true);
        label.setMnemonicParsing(false);
        label.setMinHeight(USE_PREF_SIZE);
        return label;
    }

    /** A notice stays for as long as the pointer is on it, or its details are open. */
    private static void dismissLater(Node card, Fold details, Runnable dismiss) {
        PauseTransition wait = new PauseTransition(SUCCESS_LASTS);
        wait.setOnFinished(event -> {
            if (card.getParent() != null
                    && (card.isHover() || details.openProperty().get())) {
                wait.playFromStart();
            } else if (card.getParent() != null) {
                dismiss.run();
            }
        });
        wait.play();
    }
}
