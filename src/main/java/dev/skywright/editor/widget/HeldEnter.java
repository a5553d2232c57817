package dev.skywright.editor.widget;

import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Drops the repeats of a held Enter key. Each would press the button that the last press brought up. */
public final class HeldEnter {
    /** Longer than a keyboard waits before it repeats. After it, the key's release is taken to have gone to another window. */
    private static final long LONGEST_REPEAT_MILLIS = 1100;

    private boolean held;
    private long lastPress;

    private HeldEnter() {}

    public static void ignoreIn(javafx.scene.Scene window) {
        window.addEventFilter(KeyEvent.ANY, new HeldEnter()::filter);
    }

    private void filter(KeyEvent key) {
        if (key.getEventType() == KeyEvent.KEY_TYPED) {
            return;
        }
        boolean pressed = key.getCode() == KeyCode.ENTER && key.getEventType() == KeyEvent.KEY_PRESSED;
        // A text box hands its Enter on to its parent as a second event, which must pass.
        if (pressed && key.getTarget() != ((javafx.scene.Scene) key.getSource()).getFocusOwner()) {
            return;
        }
        long now = System.currentTimeMillis();
        if (pressed && held && now - lastPress < LONGEST_REPEAT_MILLIS) {
            key.consume();
        }
        held = pressed;
        lastPress = now;
    }
}
