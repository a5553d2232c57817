package dev.skywright.editor.widget;

import java.util.ArrayDeque;
import java.util.Deque;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** Shows dialogs inside the window, over everything else, and keeps the keyboard in the topmost. */
public final class ModalLayer extends StackPane {
    private record Open(Node dialog, Runnable onEscape, @Nullable Node focusBefore) {}

    private final Deque<Open> open = new ArrayDeque<>();

    private final ObservableValue<Node> focusOwner = sceneProperty().flatMap(javafx.scene.Scene::focusOwnerProperty);

    public ModalLayer() {
        setId("modal");
        setVisible(false);
        addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.TAB) {
                TabStops.cycle(open.element().dialog, key.isShiftDown() ? -1 : 1);
                key.consume();
            }
        });
        addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                open.element().onEscape.run();
            }
            // Anything else that got this far would trigger a menu's shortcut behind the dialog.
            if (key.getCode() != KeyCode.ENTER) {
                key.consume();
            }
        });
        focusOwner.addListener((property, before, owner) -> Platform.runLater(this::keepFocus));
    }

    // Arrow keys, or a control that is disabled while it has the focus, can still send it to the window behind.
    private void keepFocus() {
        if (!open.isEmpty() && !TabStops.holdsFocus(this)) {
            focusFirst(open.element().dialog);
        }
    }

    /** Returns what closes this dialog and no other, whether or not it is on top by then. */
    public Runnable show(Node dialog, Runnable onEscape) {
        if (dialog instanceof Region region) {
            region.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        }
        Open shown = new Open(dialog, onEscape, getScene().getFocusOwner());
        open.push(shown);
        getChildren().setAll(dialog);
        setVisible(true);
        focusFirst(dialog);
        return () -> close(shown);
    }

    private void close(Open closed) {
        boolean onTop = closed.equals(open.peek());
        if (!open.remove(closed) || !onTop) {
            return;
        }
        getChildren().setAll(open.stream().limit(1).map(Open::dialog).toList());
        setVisible(!open.isEmpty());
        if (closed.focusBefore != null) {
            closed.focusBefore.requestFocus();
        }
    }

    private static void focusFirst(Node dialog) {
        dialog.lookupAll(".button").stream()
                .filter(node -> node instanceof Button button && button.isDefaultButton() && !button.isDisabled())
                .findFirst()
                .orElse(dialog)
                .requestFocus();
    }
}
