package dev.skywright.editor.model;

import dev.skywright.scene.Scene;
import dev.skywright.scene.stage.Camera;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;

/** The open scene, its file, its selection and its undo history. */
public final class Document {
    /** A scene and a selection that exists in it. They change together, so no view sees one without the other. */
    public record State(Scene scene, Selection selection) {}

    private final History history = new History();
    private final ReadOnlyObjectWrapper<State> state =
            new ReadOnlyObjectWrapper<>(new State(Scene.starter(), Selection.SKY));
    private final ReadOnlyObjectWrapper<Optional<Path>> file = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper modified = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper undoLabel = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper redoLabel = new ReadOnlyStringWrapper("");
    private @Nullable Scene saved = state.get().scene;
    private Camera savedOrTyped = state.get().scene.camera();

    public Scene scene() {
        return state.get().scene;
    }

    public Selection selection() {
        return state.get().selection;
    }

    public ReadOnlyObjectProperty<State> stateProperty() {
        return state.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<Path>> fileProperty() {
        return file.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty modifiedProperty() {
        return modified.getReadOnlyProperty();
    }

    /** The label of the edit that {@link #undo} would take back, or an empty string. */
    public ReadOnlyStringProperty undoLabelProperty() {
        return undoLabel.getReadOnlyProperty();
    }

    public ReadOnlyStringProperty redoLabelProperty() {
        return redoLabel.getReadOnlyProperty();
    }

    /** Calls {@code view} now and after every change of the scene or the selection. */
    public void watch(Runnable view) {
        state.addListener((property, before, after) -> view.run());
        view.run();
    }

    /** The layer that the cross shows and that takes dropped images. */
    public int activeLayer() {
        return SkyEdits.activeLayer(scene(), selection());
    }

    /** Starts over with another scene. */
    public void open(Scene scene, @Nullable Path from) {
        history.clear();
        saved = scene;
        savedOrTyped = scene.camera();
        file.set(Optional.ofNullable(from));
        show(scene, Selection.SKY);
    }

    public void markSaved(Scene written, Path to) {
        saved = written;
        savedOrTyped = written.camera();
        file.set(Optional.of(to));
        show(scene(), selection());
    }

    /** For a scene that no file holds, whatever is undone. */
    void markUnsaved() {
        saved = null;
        show(scene(), selection());
    }

    public void select(Selection selection) {
        show(scene(), selection);
    }

    public void edit(String label, UnaryOperator<Scene> change) {
        edit(label, change, selection());
    }

    public void edit(String label, UnaryOperator<Scene> change, Selection selectAfter) {
        Scene after = change.apply(scene());
        if (!after.equals(scene())) {
            history.add(new History.Step(label, scene(), after, selection(), selectAfter));
        }
        showEdited(scene(), after, selectAfter);
    }

    /** Looking around is no edit: it cannot be undone and leaves the scene unmodified, but a save keeps it. */
    public void navigate(Camera camera) {
        show(scene().withCamera(camera), selection());
    }

    /** Between a press and its release, edits with one label make one undo step. */
    public void setGesture(boolean active) {
        history.setGesture(active);
    }

    public void undo() {
        history.undo().ifPresent(step -> showEdited(step.after(), step.before(), step.selectedBefore()));
    }

    /** Takes the last edit back, if it is still the one that an offer was about, and does something else. */
    void instead(String labelStart, Runnable other) {
        if (undoLabel.get().startsWith(labelStart)) {
            undo();
        }
        other.run();
    }

    public void redo() {
        history.redo().ifPresent(step -> showEdited(step.before(), step.after(), step.selectedAfter()));
    }

    // The view stays where the user left it, unless moving it was the edit.
    private void showEdited(Scene from, Scene to, Selection selection) {
        boolean moved = !to.camera().equals(to.camera().movedTo(from.camera()));
        if (moved) {
            savedOrTyped = to.camera();
        }
        show(moved ? to : to.withCamera(to.camera().movedTo(scene().camera())), selection);
    }

    private void show(Scene scene, Selection selection) {
        modified.set(!scene.withCamera(scene.camera().movedTo(savedOrTyped)).equals(saved));
        undoLabel.set(history.undoLabel());
        redoLabel.set(history.redoLabel());
        state.set(new State(scene, selection.existsIn(scene) ? selection : Selection.SKY));
    }
}
