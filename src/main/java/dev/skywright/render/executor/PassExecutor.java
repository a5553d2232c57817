package dev.skywright.render.executor;

import dev.skywright.bake.pass.DataTexture;
import dev.skywright.bake.pass.LayerShader;
import dev.skywright.bake.pass.PassOrder;
import dev.skywright.render.gl.DrawState;
import dev.skywright.render.gl.Framebuffer;
import dev.skywright.render.gl.Program;
import dev.skywright.render.gl.Texture;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/** Runs a sky's passes with OpenGL, for a tile of a cube or for the screen. They come in the order of {@link PassOrder}:
 * ray-marched layers draw into buffers of their own, and the others into two buffers in turn. */
public record PassExecutor(Resources resources, int width, int height) {
    /** Where a pass finds the passes before it. */
    private static final int BACKDROP_UNIT = 0;
    /** Where {@link PassOrder#MARCHED} finds its layer. */
    private static final int MARCHED_UNIT = 1;
    /** The first texture unit that is free for a pass's own textures. */
    public static final int FIRST_FREE_UNIT = 2;

    /** The OpenGL objects of the current context. */
    public interface Resources {
        Program program(Program.Source source);

        Texture table(DataTexture table);

        /** One of several framebuffers that are alike. */
        Framebuffer scratch(Framebuffer.Spec spec, int slot);

        void drawFullScreenTriangle();
    }

    public static Program.Source source(LayerShader shader) {
        return Program.Source.of("fullscreen.vert", shader.file()).defining(shader.defines());
    }

    /**
     * Returns the buffer that holds the result.
     *
     * @param lastFormat the OpenGL format of the result
     * @param moreUniforms gets each bound program, with its pass's index
     */
    public Framebuffer run(List<LayerShader> shaders, int lastFormat, ObjIntConsumer<Program> moreUniforms) {
        Deque<Texture> marched = new ArrayDeque<>();
        Texture occluder = null;
        int pass = 0;
        for (; shaders.get(pass).has(PassOrder.CULLS); pass += 2) {
            Framebuffer own = resources.scratch(
                    new Framebuffer.Spec(width, height, GL33C.GL_RGBA32F, GL33C.GL_DEPTH_COMPONENT24, 1),
                    marched.size());
            int cull = pass;
            Texture inFront = occluder;
            // The pre-pass writes the depth that the rays would have, so they fail the test wherever it has drawn.
            own.whileBound(() -> DrawState.SOLID.whileApplied(() -> {
                GL33C.glClearBufferfv(GL33C.GL_DEPTH, 0, new float[] {1});
                draw(shaders, cull, inFront, moreUniforms);
                draw(shaders, cull + 1, null, moreUniforms);
            }));
            marched.push(own.color());
            occluder = shaders.get(cull).has(PassOrder.OCCLUDES) ? own.color() : occluder;
        }
        int last = shaders.size() - 1;
        for (; pass <= last; pass++) {
            int index = pass;
            if (shaders.get(pass).file().equals(PassOrder.MARCHED.file())) {
                marched.pop().bind(MARCHED_UNIT);
            }
            Texture backdrop = buffer(pass + 1, GL33C.GL_RGBA32F).color();
            buffer(pass, pass == last ? lastFormat : GL33C.GL_RGBA32F)
                    .whileBound(() -> draw(shaders, index, backdrop, moreUniforms));
        }
        return buffer(last, lastFormat);
    }

    private void draw(
            List<LayerShader> shaders, int pass, @Nullable Texture backdrop, ObjIntConsumer<Program> moreUniforms) {
        LayerShader shader = shaders.get(pass);
        Program program = resources.program(source(shader));
        program.whileBound(() -> {
            if (backdrop != null) {
                backdrop.bind(BACKDROP_UNIT);
            }
            setUniforms(program, shader);
            moreUniforms.accept(program, pass);
            drawInStrips(Math.max(1, shader.pixelsPerDraw() / width));
            if (backdrop != null) {
                backdrop.unbind(BACKDROP_UNIT);
            }
        });
    }

    /** The buffer that the pass of this index draws into. */
    public Framebuffer buffer(int pass, int format) {
        return resources.scratch(new Framebuffer.Spec(width, height, format, Framebuffer.NONE, 1), pass % 2);
    }

    private void setUniforms(Program program, LayerShader shader) {
        shader.numbers().forEach((name, number) -> program.set(name, number.doubleValue()));
        shader.vectors().forEach(program::set);
        shader.matrices().forEach(program::set);
        program.set("marched", MARCHED_UNIT);
        int unit = FIRST_FREE_UNIT;
        for (Map.Entry<String, DataTexture> table : shader.tables().entrySet()) {
            resources.table(table.getValue()).bind(unit);
            program.set(table.getKey(), unit++);
        }
    }

    // A driver's watchdog resets the GPU if one submission takes about two seconds.
    private void drawInStrips(int rows) {
        if (rows >= height) {
            resources.drawFullScreenTriangle();
            return;
        }
        GL33C.glEnable(GL33C.GL_SCISSOR_TEST);
        for (int bottom = 0; bottom < height; bottom += rows) {
            GL33C.glScissor(0, bottom, width, rows);
            resources.drawFullScreenTriangle();
            GL33C.glFlush();
        }
        GL33C.glDisable(GL33C.GL_SCISSOR_TEST);
    }
}
