package dev.skywright.render.pass;

import dev.skywright.cube.Cubemap;
import dev.skywright.render.gl.DrawState;
import dev.skywright.render.gl.Program;
import dev.skywright.render.gl.SkyTexture;
import dev.skywright.render.mesh.Primitives;
import org.lwjgl.opengl.GL33C;

/** Draws the sky on a box at the far plane, where nothing else has been drawn. */
public record SkyPass(Cubemap cube, Eye eye, float gain) implements Pass {
    private static final DrawState STATE = DrawState.SOLID
            .withDepthFunction(GL33C.GL_LEQUAL)
            .withDepthWrite(false)
            .withCull(GL33C.GL_FRONT);

    @Override
    public void draw(Gpu gpu) {
        SkyTexture sky = gpu.sky(cube);
        Program program = gpu.program(Program.Source.of("sky.vert", "sky.frag"));
        program.during(() -> {
            program.set("viewProjection", eye.viewProjection());
            program.set("gain", gain * sky.scale());
            sky.texture().bind(0);
            STATE.during(() -> gpu.draw(Primitives.BOX));
            sky.texture().unbind(0);
        });
    }
}
