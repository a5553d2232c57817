package dev.skywright.editor.widget;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;

/** Moves the keyboard's focus in ways that JavaFX has no word for. */
public final class TabStops {
    private TabStops() {}

    /** To the first control of the next panel that has one. */
    public static void nextPanel(List<Node> panels) {
        int current = indexOfFocus(panels);
        IntStream.rangeClosed(1, panels.size())
                .boxed()
                .flatMap(step -> stopsIn(panels.get((current + step) % panels.size())))
                .findFirst()
                .ifPresent(Node::requestFocus);
    }

    /** Forward or back by {@code step}, without leaving the dialog. */
    static void cycle(Node dialog, int step) {
        List<Node> stops = stopsIn(dialog).toList();
        if (!stops.isEmpty()) {
            stops.get(Math.floorMod(indexOfFocus(stops) + step, stops.size())).requestFocus();
        }
    }

    /** Whether the focus is on the node or inside it, also while the window is not the active one. */
    static boolean holdsFocus(Node node) {
        return Stream.iterate(node.getScene().getFocusOwner(), Objects::nonNull, Node::getParent)
                .anyMatch(node::equals);
    }

    private static int indexOfFocus(List<Node> nodes) {
        return IntStream.range(0, nodes.size())
                .filter(index -> holdsFocus(nodes.get(index)))
                .max()
                .orElse(-1);
    }

    private static Stream<Node> stopsIn(Node node) {
        if (!node.isVisible() || node.isDisabled()) {
            return Stream.empty();
        }
        if (node.isFocusTraversable()) {
            return Stream.of(node);
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(TabStops::stopsIn)
                : Stream.empty();
    }
}
