package dev.skywright.editor.viewport;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.joml.Vector3dc;

/** Collects clicks on the sky for a tool, such as the two that level the horizon. Looking around still works between them. */
public final class SkyClicks {
    final ObjectProperty<Optional<Vector3dc>> last = new SimpleObjectProperty<>(Optional.empty());

    private final BooleanProperty active = new SimpleBooleanProperty();
    private final Viewport viewport;
    private final List<Vector3dc> clicked = new ArrayList<>();
    private List<String> hints = List.of();
    private Consumer<List<Vector3dc>> done = directions -> {};

    SkyClicks(Viewport viewport) {
        this.viewport = viewport;
        viewport.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                cancel();
            }
        });
    }

    public ReadOnlyBooleanProperty activeProperty() {
        return active;
    }

    /** Asks for one click with each hint, in place of whatever was asked before. */
    void ask(List<String> prompts, Consumer<List<Vector3dc>> then) {
        cancel();
        hints = prompts;
        done = then;
        active.set(true);
        viewport.requestFocus();
        viewport.setCursor(Cursor.CROSSHAIR);
        viewport.hint.set(hints.get(0) + " Esc cancels.");
    }

    /** Says whether the click was one that was asked for. */
    boolean take(Vector3dc shown) {
        if (!active.get()) {
            return false;
        }
        clicked.add(shown);
        if (clicked.size() < hints.size()) {
            last.set(Optional.of(shown));
            viewport.hint.set(hints.get(clicked.size()));
        } else {
            List<Vector3dc> all = List.copyOf(clicked);
            cancel();
            done.accept(all);
        }
        return true;
    }

    void cancel() {
        if (active.get()) {
            active.set(false);
            clicked.clear();
            last.set(Optional.empty());
            viewport.hint.set("");
            viewport.setCursor(Cursor.DEFAULT);
        }
    }
}
