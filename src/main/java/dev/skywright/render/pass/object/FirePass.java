package dev.skywright.render.pass.object;

import dev.skywright.render.gl.DrawState;
import dev.skywright.render.gl.Program;
import dev.skywright.render.pass.Gpu;
import dev.skywright.render.pass.Pass;
import dev.skywright.scene.stage.LightSource;

/** Draws a campfire's smoke, flames and embers. The shader places each particle from the seed and the time alone. */
public record FirePass(LightSource.Campfire fire, double time, Shading shading) implements Pass {
    private static final int PARTICLE_COUNT = 260;
    // Floats lose the fraction of a large time, so the flames start over after an hour.
    private static final double LOOP_SECONDS = 3600;

    @Override
    public void draw(Gpu gpu) {
        Program program = gpu.program(Program.Source.of("fire.vert", "fire.frag"));
        program.whileBound(() -> {
            program.set("view", shading.eye().rotation());
            program.set("projection", shading.eye().projection());
            program.set("foot", fire.position().toVector().sub(shading.eye().position()));
            program.set("size", fire.size());
            program.set("seed", fire.seed());
            program.set("time", time % LOOP_SECONDS);
            shading.output().set(program);
            DrawState state = DrawState.SOLID.withDepthWrite(false).withFarDepth(shading.farDepth());
            shading.output().adapt(state, true).whileApplied(() -> gpu.drawGenerated(6 * PARTICLE_COUNT));
        });
    }
}
