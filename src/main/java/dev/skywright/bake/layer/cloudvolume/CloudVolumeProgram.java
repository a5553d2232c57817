package dev.skywright.bake.layer.cloudvolume;

import dev.skywright.bake.layer.shared.FogBank;
import dev.skywright.bake.layer.shared.LayerProgram;
import dev.skywright.bake.layer.shared.Lighting;
import dev.skywright.bake.layer.shared.LightingTables;
import dev.skywright.bake.layer.shared.TilingNoise;
import dev.skywright.bake.pass.DataTexture;
import dev.skywright.bake.pass.LayerShader;
import dev.skywright.core.Progress;
import dev.skywright.cube.Bearing;
import dev.skywright.scene.layer.CloudVolume;
import java.util.List;
import java.util.SplittableRandom;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** The uniforms of shaders/layers/cloud-volume/cloud-volume.frag. */
public record CloudVolumeProgram(CloudVolume clouds, Lighting lighting, @Nullable FogBank fog) implements LayerProgram {
    /** Cells of the cirrus's noise that pass in an hour, for each metre a second of wind lower down. */
    private static final double CIRRUS_DRIFT = 1;

    /** Radians. Wider texels would blur an edge over more than a cloud's depth, and light it from deep inside. */
    private static final double WIDEST_TEXEL = 2.0 / 160;

    @Override
    public LayerShader shader(Progress progress) {
        LayerShader shader = LightingTables.addTo(LayerShader.ofLayer("cloud-volume"), lighting)
                .defining(LayerShader.RAY_MARCHED)
                .with(LayerShader.TEXEL_ANGLE, WIDEST_TEXEL);
        return addMarch(CloudField.addTo(FogBank.addTo(shader, fog), clouds, new Matrix3d()), clouds, lighting)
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

    /** Adds the uniforms of shaders/layers/cloud-volume/cloud-march.glsl. */
    public static LayerShader addMarch(LayerShader shader, CloudVolume clouds, Lighting lighting) {
        return withFlashes(shader, lighting.flashes())
                .with("cloudAlbedo", clouds.color().toLinear())
                .with("cloudHaze", clouds.haze())
                .with("airShadows", lighting.atmosphere() == null ? 0 : clouds.shadows());
    }

    private static LayerShader withFlashes(LayerShader shader, List<Lighting.Flash> flashes) {
        if (flashes.isEmpty()) {
            return shader;
        }
        float[] values = new float[8 * flashes.size()];
        for (int at = 0; at < flashes.size(); at++) {
            for (int axis = 0; axis < 3; axis++) {
                values[8 * at + axis] = (float) flashes.get(at).direction().get(axis);
                values[8 * at + 4 + axis] = (float) flashes.get(at).radiance().get(axis);
            }
        }
        return shader.defining("FLASHES")
                .with("flashes", DataTexture.list(4, values))
                .with("flashCount", flashes.size());
    }
}
