package dev.skywright.bake.layer.water;

import dev.skywright.bake.layer.shared.FogBank;
import dev.skywright.bake.layer.shared.LayerProgram;
import dev.skywright.bake.layer.shared.Lighting;
import dev.skywright.bake.layer.shared.Surroundings;
import dev.skywright.bake.layer.shared.TilingNoise;
import dev.skywright.bake.pass.DataTexture;
import dev.skywright.bake.pass.LayerShader;
import dev.skywright.core.Progress;
import dev.skywright.cube.Bearing;
import dev.skywright.cube.SkyRotation;
import dev.skywright.scene.layer.Water;
import java.util.SplittableRandom;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** The uniforms of shaders/layers/water/water.frag. */
public record WaterProgram(
        Water water,
        Lighting.KeyLight key,
        Surroundings.Backdrop behind,
        Surroundings.Backdrop shining,
        SkyRotation rotation,
        @Nullable FogBank fog)
        implements LayerProgram {
    private static final DataTexture LEVEL = new DataTexture(1, 1, new float[1]);

    public static WaterProgram of(Water water, Surroundings around) {
        return new WaterProgram(
                water, around.keyLight(), around.behind(), around.lightFromBehind(), around.rotation(), around.fog());
    }

    @Override
    public LayerShader shader(Progress progress) {
        ReflectionMap mirror = ReflectionMap.of(behind.cube(progress), rotation, key, progress.silent());
        ReflectionMap lit = shining.equals(behind)
                ? mirror
                : ReflectionMap.of(shining.cube(progress), rotation, key, progress.silent());
        Vector3dc light = key.direction();
        return FogBank.addTo(LayerShader.ofLayer("water"), fog)
                .defining(LayerShader.RAY_MARCHED)
                .with(LayerShader.SKYLINE, LEVEL)
                .with("mirror", mirror.panorama())
                .with("ripples", TilingNoise.RIPPLES)
                .with("light", light)
                .with("lightRadius", key.radius())
                .with("glitter", mirror.glitter())
                .with("depths", water.color().toLinear().mul(lit.daylight(light)))
                .with("steepness", water.steepness())
                .with("wavelength", water.wavelength())
                .with("windward", new Bearing(water.windDirection(), 0).direction())
                .with("viewpoint", water.viewpoint())
                .with("pattern", new SplittableRandom(water.seed()).nextDouble(100));
    }
}
