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
import org.lwjgl.opengl.GL33C;
import org.lwjgl.system.MemoryUtil;

/** An OpenGL context that runs layers' shaders into float tiles. It is used and closed on the thread that made it. */
final class TileContext implements AutoCloseable {
    /** Enough for every layer of a large sky, whose tiles are painted in turn. */
    private static final int TABLES_KEPT = 40;

    private static final int TARGETS_KEPT = 4;

    private final GlContext context = GlContexts.open();
    private final GlCache<Program.Source, Program> programs = new GlCache<>(Program::new);
    private final GlCache<Table, Texture> tables = new GlCache<>(LayerUniforms::upload);
    private final GlCache<Framebuffer.Spec, Framebuffer> targets = new GlCache<>(Framebuffer::new);

    TileContext() {
        GL33C.glBindVertexArray(GL33C.glGenVertexArrays());
    }

    float[] paint(LayerShader shader, Matrix3dc toLayer, int width, int height) {
        Program program = programs.get(Program.Source.of("fullscreen.vert", shader.file()));
        Framebuffer target = targets.get(new Framebuffer.Spec(width, height, GL33C.GL_RGBA32F, Framebuffer.NONE, 1));
        float[] texels = new float[4 * width * height];
        // Reading into an array would hold up the garbage collector until the tile is drawn.
        FloatBuffer buffer = MemoryUtil.memAllocFloat(texels.length);
        try {
            target.whileBound(() -> program.whileBound(() -> {
                LayerUniforms.set(program, shader.with("toLayer", toLayer), tables::get, 0);
                GL33C.glDrawArrays(GL33C.GL_TRIANGLES, 0, 3);
                GL33C.glReadPixels(0, 0, width, height, GL33C.GL_RGBA, GL33C.GL_FLOAT, buffer);
            }));
            buffer.get(0, texels);
        } finally {
            MemoryUtil.memFree(buffer);
        }
        tables.sweepAbove(TABLES_KEPT);
        targets.sweepAbove(TARGETS_KEPT);
        int error = GL33C.glGetError();
        if (error != GL33C.GL_NO_ERROR) {
            throw new SkywrightException("OpenGL reported error 0x" + Integer.toHexString(error) + ".");
        }
        return texels;
    }

    /** The context takes its objects with it. */
    @Override
    public void close() {
        context.close();
    }
}
