package dev.skywright.editor.notice;

import dev.skywright.editor.command.Command;
import dev.skywright.editor.notice.Notices.Notice;
import dev.skywright.editor.widget.Icons;
import java.util.Locale;
import javafx.animation.PauseTransition;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;

/** The notices at the foot of the viewport. */
public final class NoticeStack extends VBox {
    private static final Duration SUCCESS_LASTS = Duration.seconds(8);

    private final Notices notices;

    public NoticeStack(Notices notices) {
        this.notices = notices;
        setId("notices");
        setPickOnBounds(false);
        getChildren().setAll(notices.shown().stream().map(this::banner).toList());
        notices.shown().addListener((ListChangeListener<Notice>) change -> {
            while (change.next()) {
                getChildren().remove(change.getFrom(), change.getFrom() + change.getRemovedSize());
                getChildren()
                        .addAll(
                                change.getFrom(),
                                change.getAddedSubList().stream()
                                        .map(this::banner)
                                        .toList());
            }
        });
    }

    private Node banner(Notice notice) {
        Label text = new Label(notice.text());
        text.setWrapText(true);
        text.setMaxSize(Double.MAX_VALUE, 110);
        text.setTooltip(new Tooltip(notice.text()));
        HBox.setHgrow(text, Priority.ALWAYS);
        boolean success = notice.level() == Notices.Level.SUCCESS;
        HBox banner = new HBox(Icons.of(success ? "check-circle-outline" : "alert-outline"), text);
        banner.getStyleClass()
                .addAll("notice", "notice-" + notice.level().name().toLowerCase(Locale.ROOT));
        Runnable dismiss = () -> notices.shown().remove(notice);
        for (Offer offer : notice.offers()) {
            Button button = new Button(offer.label());
            button.setMinWidth(USE_PREF_SIZE);
            button.setOnAction(event -> {
                dismiss.run();
                offer.action().run();
            });
            banner.getChildren().add(button);
        }
        Node close = new Command("dismiss", "Dismiss", "close", dismiss).button("");
        close.getStyleClass().add("flat");
        banner.getChildren().add(close);
        if (success) {
            PauseTransition wait = new PauseTransition(SUCCESS_LASTS);
            wait.setOnFinished(event -> {
                if (getChildren().contains(banner)) {
                    dismiss.run();
                }
            });
            wait.play();
        }
        return banner;
    }
}
