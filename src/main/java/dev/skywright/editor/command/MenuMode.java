package dev.skywright.editor.command;

import java.util.List;
import javafx.event.ActionEvent;
import javafx.event.Event;
import javafx.event.EventDispatchChain;
import javafx.event.EventDispatcher;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.input.GestureEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/**
 * Gives the keyboard back after Alt was used for something other than entering the menus.
 *
 * <p>JavaFX moves the keyboard to the menu bar when Alt is released, even after an Alt-drag. On Windows any press of Alt
 * also makes plain letters open menus, until Escape or the next Alt. Escape is the only public way to end either.
 */
public final class MenuMode {
    private final Scene scene;
    private boolean altWasPressed;
    private boolean altUsedWithMouse;
    private boolean leaving;

    private MenuMode(Scene scene) {
        this.scene = scene;
    }

    /** The scene is in its window already. */
    public static void attach(Scene scene, List<Menu> menus) {
        MenuMode mode = new MenuMode(scene);
        // The window's filters come before the menu bar's, which are on the scene.
        scene.getWindow().addEventFilter(KeyEvent.ANY, mode::onKey);
        scene.addEventFilter(MouseEvent.MOUSE_PRESSED, mouse -> mode.onMouse(mouse.isAltDown()));
        scene.addEventFilter(MouseEvent.MOUSE_DRAGGED, mouse -> mode.onMouse(mouse.isAltDown()));
        scene.addEventFilter(GestureEvent.ANY, wheel -> mode.onMouse(wheel.isAltDown()));
        scene.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (mode.leaving) {
                key.consume();
            }
        });
        for (Menu menu : menus) {
            menu.addEventHandler(ActionEvent.ACTION, chosen -> {
                if (!(chosen.getTarget() instanceof Menu)) {
                    mode.leave();
                }
            });
        }
    }

    private void onKey(KeyEvent key) {
        if (key.getCode() != KeyCode.ALT) {
            return;
        }
        if (key.getEventType() == KeyEvent.KEY_PRESSED) {
            altWasPressed = true;
            altUsedWithMouse = false;
        } else if (altUsedWithMouse) {
            leave();
        }
    }

    private void onMouse(boolean altDown) {
        if (altDown) {
            altUsedWithMouse = true;
        } else {
            leave();
        }
    }

    /** The Escape goes to the scene alone, where JavaFX keeps both states, so that no dialog or brush sees it. */
    private void leave() {
        if (!altWasPressed) {
            return;
        }
        altWasPressed = false;
        leaving = true;
        try {
            scene.getEventDispatcher()
                    .dispatchEvent(
                            new KeyEvent(
                                    scene,
                                    scene,
                                    KeyEvent.KEY_PRESSED,
                                    "",
                                    "",
                                    KeyCode.ESCAPE,
                                    false,
                                    false,
                                    false,
                                    false),
                            new EndOfChain());
        } finally {
            leaving = false;
        }
    }

    private static final class EndOfChain implements EventDispatchChain {
        @Override
        public EventDispatchChain append(EventDispatcher dispatcher) {
            return this;
        }

        @Override
        public EventDispatchChain prepend(EventDispatcher dispatcher) {
            return this;
        }

        @Override
        public Event dispatchEvent(Event event) {
            return event;
        }
    }
}
