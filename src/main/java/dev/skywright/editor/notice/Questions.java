package dev.skywright.editor.notice;

import dev.skywright.editor.jobs.JobScope;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The questions that wait for an answer. They are shown one at a time, so none replaces another under the pointer. */
public final class Questions {
    private record Asked(JobScope owner, Question question) {}

    private final List<Asked> waiting = new ArrayList<>();
    private final ReadOnlyObjectWrapper<Optional<Question>> shown = new ReadOnlyObjectWrapper<>(Optional.empty());

    public ReadOnlyObjectProperty<Optional<Question>> shownProperty() {
        return shown.getReadOnlyProperty();
    }

    /** A question goes away with its {@code owner}, and when it is asked again. */
    public void ask(JobScope owner, Question question) {
        waiting.removeIf(earlier -> earlier.question.title().equals(question.title()));
        waiting.add(new Asked(owner, question));
        dropOutdated();
    }

    /** Closes the question that is shown, and then does what the answer says. */
    public void answer(Offer answer) {
        dismiss();
        answer.action().run();
    }

    /** Closes the question that is shown, as Cancel does. */
    public void dismiss() {
        shown.get().ifPresent(question -> waiting.removeIf(asked -> asked.question.equals(question)));
        dropOutdated();
    }

    /** Withdraws the questions whose owner has closed. */
    public void dropOutdated() {
        waiting.removeIf(asked -> asked.owner.isClosed());
        shown.set(waiting.stream().findFirst().map(Asked::question));
    }
}
