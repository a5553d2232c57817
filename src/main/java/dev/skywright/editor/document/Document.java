package dev.skywright.editor.document;

import dev.skywright.core.io.FileNames;
import dev.skywright.cube.Face;
import dev.skywright.editor.jobs.JobScope;
import dev.skywright.json.RangeCheck;
import dev.skywright.scene.Scene;
import dev.skywright.scene.States;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.stage.Camera;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;

/**
 * One scene from its opening to its closing, with its file, selection, undo history and jobs. Opening another scene
 * makes another document, so whatever holds this one can never edit that.
 */
public final class Document {
    /** A scene and a selection that exists in it. They change together, so no view sees one without the other. */
    public record State(Scene scene, Selection selection) {
        /** The id of the layer whose faces the map names, and that takes dropped images, if the sky has a layer of images. */
        public Optional<String> activeLayer() {
            return ImageLayers.active(scene, selection);
        }

        public ImageSource activeImages() {
            return activeLayer().flatMap(id -> ImageLayers.images(scene, id)).orElse(ImageSource.DEFAULT);
        }

        /** The selection of a face of the active layer, or of the sky where there is none. */
        public Selection faceSelection(Face face) {
            return activeLayer()
                    .<Selection>map(id -> new Selection.OfFace(id, face))
                    .orElse(Selection.Fixed.SKY);
        }
    }

    /** An edit that was made. An offer to do something else in its place takes it back first. */
    public interface Edit {
        /** Undoes it, unless later edits have followed. */
        void takeBack();
    }

    private final JobScope jobs;
    private final Consumer<String> refusals;
    private final History history = new History();
    private final ReadOnlyObjectWrapper<State> state;
    private final ReadOnlyObjectWrapper<Optional<Path>> file;
    private final ReadOnlyBooleanWrapper modified = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper undoLabel = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper redoLabel = new ReadOnlyStringWrapper("");
    private @Nullable Scene saved;
    private Camera savedOrTyped;
    private long revision;
    private boolean recoveredTypedName;

    Document(Scene scene, @Nullable Path from, JobScope jobs, Consumer<String> refusals) {
        this.jobs = jobs;
        this.refusals = refusals;
        state = new ReadOnlyObjectWrapper<>(new State(scene, Selection.Fixed.SKY));
        file = new ReadOnlyObjectWrapper<>(Optional.ofNullable(from));
        saved = scene;
        savedOrTyped = scene.camera();
    }

    /** Starts the jobs that belong to this document. They end with it. */
    public JobScope jobs() {
        return jobs;
    }

    public State state() {
        return state.get();
    }

    public Scene scene() {
        return state.get().scene;
    }

    public Selection selection() {
        return state.get().selection;
    }

    public Optional<Path> file() {
        return file.get();
    }

    /** What the user knows it by: its file's name, or the sky's while it has no file. */
    public String title() {
        return file().map(FileNames::name).orElse(scene().name());
    }

    /** Whether the scene differs from the one that was last opened or saved. */
    public boolean isModified() {
        return modified.get();
    }

    /** A number that grows with every edit, undo and redo. */
    public long revision() {
        return revision;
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

    public void markSaved(Scene written, Path to) {
        saved = written;
        savedOrTyped = written.camera();
        file.set(Optional.of(to));
        show(scene(), selection());
    }

    /** A change that is no edit: it cannot be undone, and holds in every step of the history. */
    public void reinterpret(UnaryOperator<Scene> change) {
        history.map(change);
        saved = saved == null ? null : change.apply(saved);
        show(change.apply(scene()), selection());
    }

    /** The scene as it was last opened or saved. Recovered work has none. */
    public Optional<Scene> savedScene() {
        return Optional.ofNullable(saved);
    }

    /** Whether the user typed the scene's name since it was opened or saved. A template or an import also gives one. */
    public boolean hasTypedName() {
        return (saved == null || !saved.name().equals(scene().name()))
                && history.wasNameTyped().orElse(recoveredTypedName);
    }

    /** Every name that the scene has in its history or its file. */
    public Set<String> names() {
        return Stream.concat(
                        history.names(),
                        Stream.concat(Stream.of(scene()), savedScene().stream()).map(Scene::name))
                .collect(Collectors.toSet());
    }

    /** For recovered work, which no file holds, whatever is undone. */
    public void markUnsaved(boolean typedName) {
        recoveredTypedName = typedName;
        saved = null;
        show(scene(), selection());
    }

    public void select(Selection selection) {
        show(scene(), selection);
    }

    public Optional<Edit> edit(String label, UnaryOperator<Scene> change) {
        return edit(label, change, selection());
    }

    /** Empty if the edit was refused, because the scene would not open again after a save. The user is told why. */
    public Optional<Edit> edit(String label, UnaryOperator<Scene> change, Selection selectAfter) {
        Scene after = States.afterEdit(scene(), change.apply(scene()));
        Optional<String> violation = RangeCheck.firstViolation(after, scene());
        if (violation.isPresent()) {
            refusals.accept("“" + label + "” was not done: " + violation.get() + ".");
            return Optional.empty();
        }
        if (!after.equals(scene())) {
            history.add(new History.Step(label, scene(), after, selection(), selectAfter));
            revision++;
        }
        show(withView(scene(), after, scene()), selectAfter);
        return Optional.of(() -> {
            if (history.endsIn(after)) {
                undo();
            }
        });
    }

    /** Adds items and selects them. See {@link Fragment#addTo} for {@code after}. */
    public Optional<Edit> add(String label, Fragment fragment, Selection after) {
        Fragment.Added added = fragment.addTo(scene(), after);
        return edit(label, scene -> added.scene(), added.items());
    }

    /** Looking around is no edit: it cannot be undone and leaves the scene unmodified, but a save keeps it. */
    public void navigate(Camera camera) {
        if (RangeCheck.firstViolation(camera, scene().camera()).isEmpty()) {
            show(scene().withCamera(camera), selection());
        }
    }

    /** Between a press and its release, edits with one label make one undo step. */
    public void setGesture(boolean active) {
        history.setGesture(active);
    }

    public void undo() {
        goTo(editsDone() - 1);
    }

    public void redo() {
        goTo(editsDone() + 1);
    }

    /** The labels of all edits that can be undone or redone, the oldest first. */
    public List<String> editLabels() {
        return history.labels();
    }

    /** How many of those are done. */
    public int editsDone() {
        return history.doneCount();
    }

    /** Undoes or redoes until so many edits are done. Views see only the end of the way. */
    public void goTo(int editsDone) {
        Scene to = scene();
        Selection selection = selection();
        int wanted = Math.max(0, Math.min(editLabels().size(), editsDone));
        if (wanted == editsDone()) {
            return;
        }
        while (editsDone() != wanted) {
            boolean back = editsDone < editsDone();
            History.Step step = (back ? history.undo() : history.redo()).orElseThrow();
            Scene start = back ? step.after() : step.before();
            Scene end = back ? step.before() : step.after();
            to = withView(start, end, to);
            selection = back ? step.selectedBefore() : step.selectedAfter();
        }
        revision++;
        show(to, selection);
    }

    /** The view stays where the user has it in {@code now}, unless moving it was the edit. */
    private Scene withView(Scene from, Scene to, Scene now) {
        boolean moved = !to.camera().equals(to.camera().movedTo(from.camera()));
        if (moved) {
            savedOrTyped = to.camera();
        }
        return moved ? to : to.withCamera(to.camera().movedTo(now.camera()));
    }

    private void show(Scene scene, Selection selection) {
        modified.set(!scene.withCamera(scene.camera().movedTo(savedOrTyped)).equals(saved));
        undoLabel.set(history.undoLabel());
        redoLabel.set(history.redoLabel());
        state.set(new State(scene, selection.existsIn(scene) ? selection : Selection.Fixed.SKY));
    }
}
