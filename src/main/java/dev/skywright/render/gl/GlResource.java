package dev.skywright.render.gl;

/** Something that holds OpenGL objects until it is closed. */
public interface GlResource extends AutoCloseable {
    @Override
    void close();
}
