package dev.skywright.render.pass;

import org.lwjgl.opengl.GL33C;

/** Clears colour to black and depth to 1. */
public record ClearPass(int buffers) implements Pass {
    public static final ClearPass ALL = new ClearPass(GL33C.GL_COLOR_BUFFER_BIT | GL33C.GL_DEPTH_BUFFER_BIT);
    public static final ClearPass DEPTH = new ClearPass(GL33C.GL_DEPTH_BUFFER_BIT);

    @Override
    public void draw(Gpu gpu) {
        GL33C.glClear(buffers);
    }
}
