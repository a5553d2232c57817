package dev.skywright.render.gl;

import org.lwjgl.opengl.GL33C;

/** Measures a frame from its first command until the GPU has run its last, without making anything wait for that. */
public final class FrameTimer implements GlResource {
    private static final double NANOSECONDS_PER_MILLISECOND = 1e6;

    private final int query = GL33C.glGenQueries();
    /** OpenGL lets the timestamp counter have no bits, and every reading is then 0. */
    private final boolean hasClock = GL33C.glGetQueryi(GL33C.GL_TIMESTAMP, GL33C.GL_QUERY_COUNTER_BITS) > 0;

    private long started;
    private long ended;

    public void start() {
        started = hasClock ? GL33C.glGetInteger64(GL33C.GL_TIMESTAMP) : System.nanoTime();
    }

    /** Without the GPU's clock, this waits for the frame. */
    public void stop() {
        if (hasClock) {
            GL33C.glQueryCounter(query, GL33C.GL_TIMESTAMP);
        } else {
            GL33C.glFinish();
            ended = System.nanoTime();
        }
    }

    /** Waits for the frame, if it is still being drawn. */
    public double milliseconds() {
        long end = hasClock ? GL33C.glGetQueryObjectui64(query, GL33C.GL_QUERY_RESULT) : ended;
        return Math.max(0, end - started) / NANOSECONDS_PER_MILLISECOND;
    }

    @Override
    public void close() {
        GL33C.glDeleteQueries(query);
    }
}
