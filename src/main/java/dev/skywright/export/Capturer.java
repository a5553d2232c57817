package dev.skywright.export;

import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.scene.Scene;

/** Renders a scene into a cubemap. It is handed in, so that exporting needs OpenGL only for a capture. */
public interface Capturer {
    Cubemap capture(Scene scene, int size, Progress progress);
}
