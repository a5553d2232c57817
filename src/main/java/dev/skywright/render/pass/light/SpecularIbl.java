package dev.skywright.render.pass.light;

import dev.skywright.core.Progress;
import dev.skywright.cube.ibl.BrdfLut;
import dev.skywright.cube.ibl.PrefilteredEnvironment;
import dev.skywright.image.Image;
import dev.skywright.render.gl.PrefilteredCubeTexture;
import dev.skywright.render.gl.Program;
import dev.skywright.render.pass.Gpu;
import dev.skywright.render.pass.TextureUnits;
import org.joml.Matrix3d;

/** The split-sum IBL that glossy materials read: the Java side of shaders/specular.glsl. */
public record SpecularIbl(PrefilteredEnvironment environment, double intensity) {
    private static final int BRDF_LUT_SIZE = 32;
    private static final Image BRDF_LUT = BrdfLut.compute(BRDF_LUT_SIZE, Progress.NONE);

    public void bind(Gpu gpu, Program program) {
        PrefilteredCubeTexture prefiltered = gpu.prefiltered(environment.levels());
        prefiltered.texture().bind(TextureUnits.PREFILTERED_ENVIRONMENT);
        gpu.texture(BRDF_LUT).bind(TextureUnits.BRDF_LUT);
        program.set("prefiltered", TextureUnits.PREFILTERED_ENVIRONMENT);
        program.set("brdfLut", TextureUnits.BRDF_LUT);
        program.set("prefilteredScale", prefiltered.scale() * intensity);
        program.set("lastLevel", environment.levels().size() - 1.0);
        program.set("toPrefiltered", new Matrix3d(environment.pendingRotation().toSource()).scale(1, 1, -1));
    }

    public void unbind(Gpu gpu) {
        gpu.prefiltered(environment.levels()).texture().unbind(TextureUnits.PREFILTERED_ENVIRONMENT);
        gpu.texture(BRDF_LUT).unbind(TextureUnits.BRDF_LUT);
    }
}
