package dev.skywright.editor.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.Parent;

/** Moves the keyboard from one panel of the window to the next, past all of its controls. */
public record PanelFocus(List<Node> panels) {
    public void next() {
        int current = IntStream.range(0, panels.size())
                .filter(index -> panels.get(index).isFocusWithin())
                .max()
                .orElse(-1);
        IntStream.rangeClosed(1, panels.size())
                .boxed()
                .flatMap(step -> firstControl(panels.get((current + step) % panels.size())).stream())
                .findFirst()
                .ifPresent(Node::requestFocus);
    }

    private static Optional<Node> firstControl(Node node) {
        if (!node.isVisible() || node.isDisabled()) {
            return Optional.empty();
        }
        if (node.isFocusTraversable()) {
            return Optional.of(node);
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream()
                        .flatMap(child -> firstControl(child).stream())
                        .findFirst()
                : Optional.empty();
    }
}
