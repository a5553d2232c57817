package dev.skywright.editor.viewport;

import dev.skywright.editor.layers.LayerEdits;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.joml.Vector3dc;

/** Collects the two clicks that level the horizon. Looking around still works between them. */
final class HorizonClicks {
    final ObjectProperty<Optional<Vector3dc>> first = new SimpleObjectProperty<>(Optional.empty());

    private final Viewport viewport;
    private final LayerEdits sky;
    private boolean active;

    HorizonClicks(Viewport viewport, LayerEdits sky) {
        this.viewport = viewport;
        this.sky = sky;
        viewport.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (active && key.getCode() == KeyCode.ESCAPE) {
                set(false, "");
            }
        });
    }

    void start() {
        viewport.requestFocus();
        set(true, "Click a point on the horizon. Esc cancels.");
    }

    /** Says whether the click was one of the two. */
    boolean take(Vector3dc shown) {
        if (!active) {
            return false;
        }
        first.get()
                .ifPresentOrElse(
                        one -> {
                            set(false, "");
                            sky.level(one, shown);
                        },
                        () -> {
                            first.set(Optional.of(shown));
                            viewport.hint.set("Click a second point on the horizon, far from the first.");
                        });
        return true;
    }

    private void set(boolean on, String hint) {
        active = on;
        first.set(Optional.empty());
        viewport.hint.set(hint);
        viewport.setCursor(on ? Cursor.CROSSHAIR : Cursor.DEFAULT);
    }
}
