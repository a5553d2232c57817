package dev.skywright.render.gl;

import org.lwjgl.opengl.GL33C;

/** Measures a frame from its first command until the GPU has run its last, without making anything wait for that. */
public final class FrameTimer implements GlResource {
    private static final double NANOSECONDS_PER_MILLISECOND = 1e6;

    private final int query = GL33C.glGenQueries();
    private long started;

    public void start() {
        started = GL33C.glGetInteger64(GL33C.GL_TIMESTAMP);
    }

    public void stop() {
        GL33C.glQueryCounter(query, GL33C.GL_TIMESTAMP);
    }

    /** Waits for the frame, if it is still being drawn. */
    public double milliseconds() {
        return Math.max(0, GL33C.glGetQueryObjectui64(query, GL33C.GL_QUERY_RESULT) - started)
                / NANOSECONDS_PER_MILLISECOND;
    }

    @Override
    public void close() {
        GL33C.glDeleteQueries(query);
    }
}
