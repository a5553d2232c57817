package dev.skywright.render.context;

/** An OpenGL context that is current on the thread that opened it, and is closed on that thread. */
public interface GlContext extends AutoCloseable {
    /** How it was made, such as "EGL". */
    String kind();

    @Override
    void close();
}
