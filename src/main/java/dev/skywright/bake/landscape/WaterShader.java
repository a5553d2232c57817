package dev.skywright.bake.landscape;

import dev.skywright.bake.gpu.LayerShader;
import dev.skywright.core.Progress;
import dev.skywright.cube.Bearing;
import dev.skywright.scene.layer.Water;
import java.util.SplittableRandom;
import org.joml.Vector3dc;

/** The uniforms of shaders/layers/water.frag. */
public final class WaterShader {
    /** The deviation of the roughest sea's slopes along one axis, which Cox and Munk measured in a wind of 12 m/s. */
    private static final double STEEPEST = 0.18;

    private WaterShader() {}

    public static LayerShader of(Water water, Surroundings around, double texelAngle, Progress progress) {
        Mirror mirror = Mirror.of(around, progress);
        Lighting lighting = around.lighting();
        Vector3dc light = lighting.key().direction();
        return LayerShader.named("water")
                .defining(LayerShader.RAY_MARCHED)
                .with("mirror", mirror.panorama())
                .with("ripples", TilingNoise.RIPPLES)
                .with("light", light)
                .with("lightRadius", lighting.key().radius())
                .with("glitter", mirror.glitter())
                .with("depths", water.color().toLinear().mul(mirror.daylight(light)))
                .with("steepness", STEEPEST * water.waves() * Math.sqrt(water.waves()))
                .with("wavelength", water.wavelength())
                .with("windward", new Bearing(water.windDirection(), 0).direction())
                .with("viewpoint", water.viewpoint())
                .with("pattern", new SplittableRandom(water.seed()).nextDouble(100))
                .with("texelAngle", texelAngle);
    }
}
