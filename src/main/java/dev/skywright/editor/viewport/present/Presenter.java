package dev.skywright.editor.viewport.present;

import dev.skywright.render.Renderer;
import javafx.scene.Node;

/** Brings pictures from the GL thread into the window. */
public interface Presenter {
    /** Its value of --presenter. */
    String name();

    /** The node that shows the pictures, stretched over the size that it is laid out at. */
    Node node();

    /** Called on the GL thread. {@code shown} must run on the JavaFX thread, unless a newer picture overtakes this. */
    void present(Renderer.Picture picture, Runnable shown);
}
