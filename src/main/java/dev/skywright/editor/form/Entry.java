package dev.skywright.editor.form;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** A text box that reports what was typed on Enter or on leaving it, and takes it back on Escape. Enter also leaves it. */
public final class Entry extends TextField {

    private String shown = "";
    private Runnable commit = () -> {};
    private @Nullable Node keysGoTo;
    private boolean wasFocused;

    public Entry() {
        setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ESCAPE && !getText().equals(shown)) {
                setText(shown);
                key.consume();
            }
        });
    }

    /** Takes what is being typed in a window as if Enter were pressed. */
    public static void commitFocused(javafx.scene.Scene window) {
        if (window.getFocusOwner() instanceof Entry entry) {
            entry.commit.run();
        }
    }

    public void setOnCommit(Consumer<String> listener) {
        commit = () -> {
            if (!getText().equals(shown)) {
                listener.accept(getText());
                setText(shown);
            }
        };
        setOnAction(enter -> {
            commit.run();
            // While a box has the focus, it keeps Undo and the one-key shortcuts for its text.
            Optional.ofNullable(keysGoTo)
                    .or(() -> Optional.ofNullable(getParent()))
                    .ifPresent(Node::requestFocus);
        });
        focusedProperty().addListener((property, was, focused) -> commit.run());
    }

    /** The first click selects the whole value, so that typing or pasting replaces it. */
    public void selectAllOnClick() {
        addEventFilter(MouseEvent.MOUSE_PRESSED, press -> wasFocused = isFocused());
        setOnMouseClicked(click -> {
            if (!wasFocused && getSelection().getLength() == 0) {
                selectAll();
            }
        });
    }

    /** What gets the focus after Enter, in place of the box's parent. */
    public void setKeysGoTo(Node node) {
        keysGoTo = node;
    }

    public void show(String text) {
        shown = text;
        setText(text);
    }
}
