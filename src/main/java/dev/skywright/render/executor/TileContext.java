package dev.skywright.render.executor;

import dev.skywright.bake.pass.DataTexture;
import dev.skywright.bake.pass.LayerShader;
import dev.skywright.bake.pass.TilePainter;
import dev.skywright.core.Cache;
import dev.skywright.core.SkywrightException;
import dev.skywright.render.context.GlContext;
import dev.skywright.render.context.GlErrors;
import dev.skywright.render.gl.Framebuffer;
import dev.skywright.render.gl.GlCache;
import dev.skywright.render.gl.Program;
import dev.skywright.render.gl.Texture;
import java.nio.IntBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lwjgl.opengl.GL33C;

/** An OpenGL context that runs layers' shaders into float tiles. It is used and closed on the thread that made it. */
final class TileContext implements AutoCloseable, PassExecutor.Resources {
    private static final int TARGETS_KEPT = 16;

    /** A NaN as a float, and a translucent colour in 8 bits, where tiles are opaque. No read-back gives it. */
    private static final int UNREAD = 0x7FC0DEAD;

    private final GlContext context;
    private final GlCache<Program.Source, Program> programs = new GlCache<>(Program::new);
    private final Cache<DataTexture, Uploaded> tables =
            Cache.ofResources(Uploaded::bytes, table -> table.texture.close());
    private final Set<DataTexture> usedSinceSweep = new HashSet<>();
    private final GlCache<Target, Framebuffer> targets = new GlCache<>(target -> new Framebuffer(target.spec));

    private record Uploaded(Texture texture, long bytes) {}

    private record Target(Framebuffer.Spec spec, int slot) {}

    TileContext(GlContext context) {
        this.context = context;
        GL33C.glBindVertexArray(GL33C.glGenVertexArrays());
    }

    void paint(List<LayerShader> shaders, int width, int height, boolean eightBit, IntBuffer words) {
        // The buffer still holds an earlier tile, and not every driver reports that a lost context read nothing.
        int lastWord = width * height * (eightBit ? 1 : 4) - 1;
        words.put(0, UNREAD).put(lastWord, UNREAD);
        new PassExecutor(this, width, height)
                .run(shaders, eightBit ? GL33C.GL_RGBA8 : GL33C.GL_RGBA32F, (program, pass) -> {})
                .whileBound(() -> GL33C.glReadPixels(
                        0,
                        0,
                        width,
                        height,
                        eightBit ? GL33C.GL_BGRA : GL33C.GL_RGBA,
                        eightBit ? GL33C.GL_UNSIGNED_INT_8_8_8_8_REV : GL33C.GL_FLOAT,
                        words));
        for (LayerShader shader : shaders) {
            DataTexture texels = shader.tables().get(TilePainter.TILE_TEXELS);
            if (usedSinceSweep.remove(texels)) {
                tables.removeIf(table -> table.equals(texels));
            }
        }
        tables.releaseEvicted();
        targets.sweepAbove(TARGETS_KEPT);
        GlErrors.check();
        if (words.get(0) == UNREAD || words.get(lastWord) == UNREAD) {
            throw new SkywrightException("The graphics driver returned no pixels. Try again.");
        }
    }

    void sweep() {
        tables.removeIf(table -> !usedSinceSweep.contains(table));
        tables.releaseEvicted();
        usedSinceSweep.clear();
    }

    @Override
    public Program program(Program.Source source) {
        return programs.get(source);
    }

    @Override
    public Texture table(DataTexture table) {
        usedSinceSweep.add(table);
        return tables.get(table, () -> new Uploaded(DataTextureUpload.upload(table), table.bytes())).texture;
    }

    @Override
    public Framebuffer scratch(Framebuffer.Spec spec, int slot) {
        return targets.get(new Target(spec, slot));
    }

    @Override
    public void drawFullScreenTriangle() {
        GL33C.glDrawArrays(GL33C.GL_TRIANGLES, 0, 3);
    }

    /** The context takes its other objects with it. */
    @Override
    public void close() {
        tables.releaseAll();
        context.close();
    }
}
