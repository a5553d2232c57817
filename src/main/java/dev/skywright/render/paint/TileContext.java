package dev.skywright.render.paint;

import dev.skywright.bake.gpu.LayerShader;
import dev.skywright.bake.gpu.Table;
import dev.skywright.core.SkywrightException;
import dev.skywright.render.context.GlContext;
import dev.skywright.render.context.GlContexts;
import dev.skywright.render.gl.Framebuffer;
import dev.skywright.render.gl.GlCache;
import dev.skywright.render.gl.Program;
import dev.skywright.render.gl.Texture;
import java.nio.FloatBuffer;
import org.joml.Matrix3dc;
import org.lwjgl.BufferUtils;
import org.lwjgl.opengl.GL33C;

/** An OpenGL context that runs layers' shaders into float tiles. It is used and closed on the thread that made it. */
final class TileContext implements AutoCloseable {
    /** Enough for every layer of a large sky, whose tiles are painted in turn. */
    private static final int TABLES_KEPT = 40;

    private static final int TARGETS_KEPT = 4;

    private final GlContext context = GlContexts.open();
    private final GlCache<Program.Source, Program> programs = new GlCache<>(Program::new);
    private final GlCache<Table, Texture> tables = new GlCache<>(LayerUniforms::upload);
    private final GlCache<Framebuffer.Spec, Framebuffer> targets = new GlCache<>(Framebuffer::new);

    private FloatBuffer readback = BufferUtils.createFloatBuffer(0);

    TileContext() {
        GL33C.glBindVertexArray(GL33C.glGenVertexArrays());
    }

    void paint(LayerShader shader, Matrix3dc toLayer, int width, int height, float[] texels) {
        Program program = programs.get(Program.Source.of("fullscreen.vert", shader.file()));
        Framebuffer target = targets.get(new Framebuffer.Spec(width, height, GL33C.GL_RGBA32F, Framebuffer.NONE, 1));

        // Reading into an array would hold up the garbage collector until the tile is drawn.
        if (readback.capacity() < texels.length) {
            readback = BufferUtils.createFloatBuffer(texels.length);
        }
        target.whileBound(() -> program.whileBound(() -> {
            LayerUniforms.set(program, shader.with("toLayer", toLayer), tables::get, 0);
            GL33C.glDrawArrays(GL33C.GL_TRIANGLES, 0, 3);
            GL33C.glReadPixels(0, 0, width, height, GL33C.GL_RGBA, GL33C.GL_FLOAT, readback);
        }));
        readback.get(0, texels, 0, 4 * width * height);
        tables.sweepAbove(TABLES_KEPT);
        targets.sweepAbove(TARGETS_KEPT);
        int error = GL33C.glGetError();
        if (error != GL33C.GL_NO_ERROR) {
            throw new SkywrightException("OpenGL reported error 0x" + Integer.toHexString(error) + ".");
        }
    }

    /** The context takes its objects with it. */
    @Override
    public void close() {
        context.close();
    }
}
