package dev.skywright.editor.command;

import dev.skywright.core.system.OperatingSystem;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** A Mac's delete key sends Backspace, and most Macs have no other. */
public final class DeleteKey {
    private DeleteKey() {}

    /** Outside text boxes, it then does what Delete does, alone or with Cmd as in the Finder. */
    public static void attach(Node root, OperatingSystem system) {
        if (!system.deletesWithBackspace()) {
            return;
        }
        root.addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.BACK_SPACE && !(key.getTarget() instanceof TextInputControl)) {
                key.consume();
                Event.fireEvent(
                        key.getTarget(),
                        new KeyEvent(
                                KeyEvent.KEY_PRESSED,
                                "",
                                "",
                                KeyCode.DELETE,
                                key.isShiftDown(),
                                key.isControlDown(),
                                key.isAltDown(),
                                false));
            }
        });
    }
}
