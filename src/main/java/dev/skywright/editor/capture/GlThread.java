package dev.skywright.editor.capture;

import dev.skywright.render.Renderer;
import java.util.function.Function;

/** Lends the viewport's renderer to a worker. */
public interface GlThread {
    /** Runs {@code work} on the GL thread and waits for it. */
    <T> T call(Function<Renderer, T> work);
}
