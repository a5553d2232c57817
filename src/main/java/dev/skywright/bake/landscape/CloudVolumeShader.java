package dev.skywright.bake.landscape;

import dev.skywright.bake.gpu.LayerShader;
import dev.skywright.cube.Bearing;
import dev.skywright.scene.layer.CloudVolume;
import java.util.SplittableRandom;
import org.joml.Matrix3d;
import org.joml.Vector3d;

/** The uniforms of shaders/layers/cloud-volume.frag. */
public final class CloudVolumeShader {
    /** Cells of the cirrus's noise that pass in an hour, for each metre a second of wind lower down. */
    private static final double CIRRUS_DRIFT = 1;

    /** Radians. Wider texels would blur an edge over more than a cloud's depth, and light it from deep inside. */
    private static final double WIDEST_TEXEL = 2.0 / 160;

    private CloudVolumeShader() {}

    public static LayerShader of(CloudVolume clouds, Lighting lighting, double texelAngle) {
        LayerShader shader = LayerShader.named("cloud-volume").defining(LayerShader.RAY_MARCHED);
        shader = LightingTables.addTo(shader, lighting, Math.min(texelAngle, WIDEST_TEXEL));
        return addMarch(CloudField.addTo(shader, clouds, new Matrix3d()), clouds, lighting)
                .with("ripples", TilingNoise.RIPPLES)
                .with("cirrus", clouds.cirrus())
                .with(
                        "cirrusShift",
                        new Vector3d(
                                new SplittableRandom(clouds.seed()).nextDouble(100)
                                        - clouds.elapsed() * clouds.windSpeed() * CIRRUS_DRIFT,
                                0,
                                clouds.seed() % 97))
                .with("windward", new Bearing(clouds.windDirection(), 0).direction());
    }

    /** Adds the uniforms of shaders/layers/landscape/cloud-march.glsl. */
    static LayerShader addMarch(LayerShader shader, CloudVolume clouds, Lighting lighting) {
        return shader.with("cloudAlbedo", clouds.color().toLinear())
                .with("cloudHaze", clouds.haze())
                .with("airShadows", lighting.atmosphere() == null ? 0 : clouds.shadows());
    }
}
