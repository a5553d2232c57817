package dev.skywright.editor.viewport;

import dev.skywright.editor.document.Navigation;
import dev.skywright.editor.document.Workspace;
import dev.skywright.scene.stage.Camera;
import java.util.EnumSet;
import java.util.Set;
import javafx.animation.AnimationTimer;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Flies the camera with W A S D, Q and E, and turns it with the arrow keys. It ticks only while a key is held. */
final class Flight extends AnimationTimer {
    private static final Set<KeyCode> KEYS = EnumSet.of(
            KeyCode.W,
            KeyCode.A,
            KeyCode.S,
            KeyCode.D,
            KeyCode.Q,
            KeyCode.E,
            KeyCode.LEFT,
            KeyCode.RIGHT,
            KeyCode.UP,
            KeyCode.DOWN);
    private static final double LONGEST_TICK = 0.1;

    private final Workspace workspace;
    private final Set<KeyCode> held = EnumSet.noneOf(KeyCode.class);
    private boolean fast;
    private long lastTick;

    Flight(Node viewport, Workspace workspace) {
        this.workspace = workspace;
        viewport.addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            fast = key.isShiftDown();
            if (KEYS.contains(key.getCode()) && !key.isShortcutDown() && !key.isAltDown()) {
                if (held.isEmpty()) {
                    lastTick = System.nanoTime();
                    start();
                }
                held.add(key.getCode());
                key.consume();
            }
        });
        viewport.addEventHandler(KeyEvent.KEY_RELEASED, key -> {
            fast = key.isShiftDown();
            held.remove(key.getCode());
        });
        viewport.focusedProperty().addListener((property, was, focused) -> held.clear());
    }

    @Override
    public void handle(long pulse) {
        if (held.isEmpty()) {
            stop();
            return;
        }
        long now = System.nanoTime();
        double seconds = Math.min(LONGEST_TICK, (now - lastTick) / 1e9) * (fast ? 4 : 1);
        lastTick = now;
        Camera camera = workspace.scene().camera();
        double metres = seconds * Math.max(1, 0.7 * camera.orbit());
        double degrees = seconds * camera.fov();
        camera = Navigation.look(
                camera, degrees * axis(KeyCode.LEFT, KeyCode.RIGHT), degrees * axis(KeyCode.DOWN, KeyCode.UP));
        workspace
                .document()
                .navigate(Navigation.fly(
                        camera,
                        metres * axis(KeyCode.A, KeyCode.D),
                        metres * axis(KeyCode.Q, KeyCode.E),
                        metres * axis(KeyCode.S, KeyCode.W)));
    }

    private int axis(KeyCode negative, KeyCode positive) {
        return (held.contains(positive) ? 1 : 0) - (held.contains(negative) ? 1 : 0);
    }
}
