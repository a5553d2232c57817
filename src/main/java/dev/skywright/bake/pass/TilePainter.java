package dev.skywright.bake.pass;

import java.nio.IntBuffer;
import java.util.List;

/** Runs shaders for tiles of a cube. It keeps OpenGL out of this package, and may be called from any thread. */
public interface TilePainter {
    /** The uniform whose table belongs to one tile, and is not worth keeping. */
    String TILE_TEXELS = "texels";

    /** Throws, and says what to install, if the computer has no OpenGL driver. */
    void requireDriver();

    /** Starts to load the driver, and returns at once. A failure waits for the first tile. */
    default void openAhead() {}

    /**
     * Runs the shaders in turn, each over the result of the last, or throws if the graphics driver cannot.
     *
     * @param eightBit whether the result is one 0xAARRGGBB word for each texel, and not four floats
     * @param words a direct buffer, which gets the result row by row
     */
    void paint(List<LayerShader> shaders, int width, int height, boolean eightBit, IntBuffer words);

    /** Frees the video memory that no tile has used since the last sweep. */
    void sweep();
}
