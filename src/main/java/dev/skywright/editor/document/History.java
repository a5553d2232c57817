package dev.skywright.editor.document;

import dev.skywright.scene.Scene;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The edits that can be undone and redone. Scenes are values, so an edit is its before and its after. */
final class History {
    record Step(String label, Scene before, Scene after, Selection selectedBefore, Selection selectedAfter) {}

    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    private boolean inGesture;
    private boolean lastIsOpen;

    /** During a gesture, such as a drag, edits with one label make one step. */
    void setGesture(boolean active) {
        inGesture = active;
        lastIsOpen = false;
    }

    void add(Step step) {
        Step whole = step;
        if (lastIsOpen && done.element().label.equals(step.label)) {
            Step first = done.pop();
            whole = new Step(step.label, first.before, step.after, first.selectedBefore, step.selectedAfter);
        }
        boolean changed = !whole.before.equals(whole.after);
        if (changed) {
            done.push(whole);
        }
        undone.clear();
        lastIsOpen = inGesture && changed;
    }

    void map(UnaryOperator<Scene> change) {
        for (Deque<Step> steps : List.of(done, undone)) {
            List<Step> changed = steps.stream()
                    .map(step -> new Step(
                            step.label,
                            change.apply(step.before),
                            change.apply(step.after),
                            step.selectedBefore,
                            step.selectedAfter))
                    .filter(step -> !step.before.equals(step.after))
                    .toList();
            steps.clear();
            steps.addAll(changed);
        }
    }

    /** Every name that undo and redo can bring back. */
    Stream<String> names() {
        return Stream.concat(done.stream(), undone.stream())
                .flatMap(step -> Stream.of(step.before.name(), step.after.name()));
    }

    /** Whether the last edit of the name changed nothing else, as typing it does. Empty if there is no such edit. */
    Optional<Boolean> wasNameTyped() {
        return done.stream()
                .filter(step -> !step.before.name().equals(step.after.name()))
                .findFirst()
                .map(step -> step.before.withName(step.after.name()).equals(step.after));
    }

    Optional<Step> undo() {
        return shift(done, undone);
    }

    Optional<Step> redo() {
        return shift(undone, done);
    }

    List<String> labels() {
        List<String> labels = new ArrayList<>();
        done.descendingIterator().forEachRemaining(step -> labels.add(step.label));
        undone.forEach(step -> labels.add(step.label));
        return labels;
    }

    int doneCount() {
        return done.size();
    }

    String undoLabel() {
        return done.isEmpty() ? "" : done.element().label;
    }

    String redoLabel() {
        return undone.isEmpty() ? "" : undone.element().label;
    }

    /** Whether this very step is the one that undo would take back. */
    @SuppressWarnings("ReferenceEquality")
    boolean endsIn(Scene after) {
        return !done.isEmpty() && done.element().after == after;
    }

    private Optional<Step> shift(Deque<Step> from, Deque<Step> to) {
        lastIsOpen = false;
        Optional<Step> step = Optional.ofNullable(from.poll());
        step.ifPresent(to::push);
        return step;
    }
}
