package dev.skywright.render.pass;

import dev.skywright.core.Progress;
import dev.skywright.cube.ParallaxLayer;
import dev.skywright.cube.ibl.BrdfLut;
import dev.skywright.cube.ibl.PrefilteredEnvironment;
import dev.skywright.image.Image;
import dev.skywright.render.gl.PrefilteredCubeTexture;
import dev.skywright.render.gl.Program;
import dev.skywright.scene.Scene;
import org.joml.Matrix3d;

/** The lighting maps as glossy materials read them: the Java side of shaders/gloss.glsl. */
public record SpecularIbl(PrefilteredEnvironment maps, double strength) {
    private static final int CHAIN_UNIT = ParallaxLayer.MOST + Scene.MAX_LIGHTS;
    private static final int TABLE_UNIT = CHAIN_UNIT + 2;
    private static final Image TABLE = BrdfLut.compute(32, Progress.NONE);

    void bind(Gpu gpu, Program program) {
        PrefilteredCubeTexture chain = gpu.chain(maps.levels());
        chain.texture().bind(CHAIN_UNIT);
        gpu.texture(TABLE).bind(TABLE_UNIT);
        program.set("chain", CHAIN_UNIT);
        program.set("brdfTable", TABLE_UNIT);
        program.set("chainScale", chain.scale() * strength);
        program.set("lastLevel", maps.levels().size() - 1.0);
        program.set("toChain", new Matrix3d(maps.pendingRotation().toSource()).scale(1, 1, -1));
    }

    void unbind(Gpu gpu) {
        gpu.chain(maps.levels()).texture().unbind(CHAIN_UNIT);
        gpu.texture(TABLE).unbind(TABLE_UNIT);
    }
}
