package dev.skywright.editor.model;

import java.util.List;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The messages shown in the window in place of modal alerts. */
public final class Notices {
    private static final int MOST_AT_ONCE = 3;

    /** How much a notice matters. Only success goes away by itself. */
    public enum Level {
        SUCCESS,
        WARNING,
        ERROR
    }

    /** A button on a notice. Pressing it also dismisses the notice. */
    public record Offer(String label, Runnable action) {}

    /** One message. A new notice replaces an earlier one of its topic. */
    public record Notice(String topic, Level level, String text, List<Offer> offers) {}

    private final ObservableList<Notice> shown = FXCollections.observableArrayList();

    public ObservableList<Notice> shown() {
        return shown;
    }

    public void post(String topic, Level level, String text, Offer... offers) {
        withdraw(topic);
        shown.add(new Notice(topic, level, text, List.of(offers)));
        if (shown.size() > MOST_AT_ONCE) {
            shown.remove(0);
        }
    }

    public void error(String text) {
        post("error", Level.ERROR, text);
    }

    public boolean has(String topic) {
        return shown.stream().anyMatch(notice -> notice.topic.equals(topic));
    }

    public void withdraw(String topic) {
        shown.removeIf(notice -> notice.topic.equals(topic));
    }
}
