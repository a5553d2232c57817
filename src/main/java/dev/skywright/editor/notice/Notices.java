package dev.skywright.editor.notice;

import dev.skywright.core.system.OperatingSystem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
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

    /** One message. A new notice replaces an earlier one of its topic. Its first sentence and first offer must stand alone. */
    public record Notice(String topic, Level level, String text, List<Offer> offers) {
        private static final Pattern SENTENCE_END = Pattern.compile("\\n|(?<=[.?])\\s+(?=[\\p{Lu}“`-])");

        /** The folders of an absolute path. One with a space in its name is matched only if a slash follows soon. */
        private static final Pattern FOLDERS = Pattern.compile(
                "(?<![^\\s(“\"])(?:[A-Za-z]:)?[\\\\/](?:[^\\s\\\\/:]+(?: [^\\s\\\\/:,]+){0,3}+[\\\\/])*");

        /** The first sentence, with files by their names alone. */
        public String summary() {
            String first = SENTENCE_END.split(text, 2)[0];
            return FOLDERS.matcher(first).replaceAll("");
        }

        /** The rest of the text. It is the whole text if the summary has dropped a path. */
        public String details() {
            return text.startsWith(summary())
                    ? text.substring(summary().length()).strip()
                    : text;
        }
    }

    private final ObservableList<Notice> shown = FXCollections.observableArrayList();
    private final Set<String> editorsTopics = new HashSet<>();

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

    /** A warning about the editor itself. It stays when another scene opens, as one often does at the start. */
    public void warnOfEditor(String topic, String text, Offer... offers) {
        editorsTopics.add(topic);
        post(topic, Level.WARNING, text, offers);
    }

    public void withdrawThoseOfTheScene() {
        shown.removeIf(notice -> !editorsTopics.contains(notice.topic));
    }

    public void error(String text) {
        post("error", Level.ERROR, text);
    }

    /** A button that opens a folder in the system's file manager. */
    public Offer showFolder(Path folder) {
        return opening("Show folder", folder, "No file manager could be started with %s. The folder is %s.");
    }

    /** A button that opens a file in the system's program for its kind. */
    public Offer open(Path file) {
        return opening("Open", file, "No program could be started with %s. The file is %s.");
    }

    private Offer opening(String label, Path path, String failure) {
        String opener = OperatingSystem.current().opener();
        return new Offer(label, () -> {
            try {
                new ProcessBuilder(opener, path.toAbsolutePath().toString())
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start();
            } catch (IOException noOpener) {
                error(failure.formatted(opener, path));
            }
        });
    }

    public boolean has(String topic) {
        return shown.stream().anyMatch(notice -> notice.topic.equals(topic));
    }

    public void withdraw(String topic) {
        shown.removeIf(notice -> notice.topic.equals(topic));
    }
}
