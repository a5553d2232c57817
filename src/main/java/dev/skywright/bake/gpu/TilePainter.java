package dev.skywright.bake.gpu;

import org.joml.Matrix3dc;

/** Runs layers' shaders. It keeps OpenGL out of this package, and may be called from any thread. */
public interface TilePainter {
    /**
     * Fills {@code texels} with a tile's premultiplied RGBA, row by row, or throws if the graphics driver cannot paint it.
     *
     * @param toLayer from (column, row, 1), measured from the tile's corner, to a direction in the layer's space
     */
    void paint(LayerShader shader, Matrix3dc toLayer, int width, int height, float[] texels);
}
