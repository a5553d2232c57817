package dev.skywright.editor.viewport.present;

import dev.skywright.render.FrameStats;
import dev.skywright.render.Renderer;
import java.time.Duration;
import java.util.function.Consumer;
import javafx.scene.Node;

/** Brings pictures from the GL thread into the window. */
public interface Presenter {
    /** Its value of --presenter. */
    String name();

    /** The node that shows the pictures, stretched over the size that it is laid out at. */
    Node node();

    /** Called on the GL thread. {@code shown} must run on the JavaFX thread, unless a newer picture overtakes this. The picture's figures are asked for last, since that waits for the GPU. */
    void present(Renderer.Picture picture, Consumer<FrameStats> shown);

    /** How long {@link #present} may take before it counts as hanging. */
    default Duration patience() {
        return Duration.ofSeconds(5);
    }

    /** Asked on the JavaFX thread after the first picture, for a presenter that can fail in silence. */
    default boolean showsPicture() {
        return true;
    }

    /** Called on the JavaFX thread before the context goes. No picture may be touched afterwards. */
    default void stop() {}
}
