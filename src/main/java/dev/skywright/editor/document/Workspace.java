package dev.skywright.editor.document;

import dev.skywright.editor.jobs.JobScope;
import dev.skywright.editor.jobs.Jobs;
import dev.skywright.editor.notice.Notices;
import dev.skywright.editor.notice.Questions;
import dev.skywright.scene.Scene;
import java.nio.file.Path;
import java.util.function.Predicate;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Which document a window has open. Views watch this, and so follow from one document to the next. */
public final class Workspace {
    private final Jobs allJobs;
    private final Notices notices;
    private final Questions questions;
    private final ReadOnlyObjectWrapper<Document> document;
    private final ObservableValue<Document.State> state;
    private Runnable finishTyping = () -> {};

    public Workspace(Jobs jobs, Notices notices, Questions questions) {
        allJobs = jobs;
        this.notices = notices;
        this.questions = questions;
        document = new ReadOnlyObjectWrapper<>(new Document(Scene.starter(), null, jobs.newScope(), notices::error));
        state = document.flatMap(Document::stateProperty);
    }

    public Document document() {
        return document.get();
    }

    public Document.State state() {
        return document().state();
    }

    public Scene scene() {
        return document().scene();
    }

    public Selection selection() {
        return document().selection();
    }

    /** The open document's jobs. */
    public JobScope jobs() {
        return document().jobs();
    }

    public ReadOnlyObjectProperty<Document> documentProperty() {
        return document.getReadOnlyProperty();
    }

    public ObservableValue<Document.State> stateProperty() {
        return state;
    }

    /** Calls {@code view} now and after every change of the scene or the selection. */
    public void watch(Runnable view) {
        state.subscribe(now -> view.run());
    }

    /** A condition that is looked at again after each such change. */
    public ObservableValue<Boolean> when(Predicate<Document.State> condition) {
        return state.map(condition::test);
    }

    /** Closes the open document, with its jobs, notices and questions, and opens a new one. */
    public Document open(Scene scene, @Nullable Path from) {
        close();
        Document opened = new Document(scene, from, allJobs.newScope(), notices::error);
        document.set(opened);
        return opened;
    }

    public void close() {
        document().jobs().close();
        notices.withdrawThoseOfTheScene();
        questions.dropOutdated();
    }

    /** {@code finish} turns text that is typed but not yet entered into an edit. */
    public void setTypingFinisher(Runnable finish) {
        finishTyping = finish;
    }

    /** To be called before the scene is saved, left or acted on. */
    public void finishTyping() {
        finishTyping.run();
    }
}
