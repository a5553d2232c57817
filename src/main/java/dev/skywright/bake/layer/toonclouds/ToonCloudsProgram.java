package dev.skywright.bake.layer.toonclouds;

import dev.skywright.bake.layer.shared.LayerProgram;
import dev.skywright.bake.layer.shared.Lighting;
import dev.skywright.bake.layer.shared.Noise;
import dev.skywright.bake.layer.shared.Surroundings;
import dev.skywright.bake.pass.LayerShader;
import dev.skywright.core.Cache;
import dev.skywright.core.Curves;
import dev.skywright.core.Progress;
import dev.skywright.cube.Bearing;
import dev.skywright.scene.layer.ToonClouds;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The uniforms of shaders/layers/toon-clouds/toon-clouds.frag.
 *
 * @param light the direction that the clouds are shaded toward
 */
public record ToonCloudsProgram(ToonClouds clouds, Vector3dc light) implements LayerProgram {
    /** By shape alone, so that colours and light change without placing the puffs again. */
    private static final Cache<CloudField, PuffGrid> GRIDS = new Cache<>(PuffGrid::bytes);

    /** Between these sines of its elevation, a setting sun hands over to the layer's own light. */
    private static final double SUNSET = -0.03;

    private static final double NIGHT = -0.1;

    public static ToonCloudsProgram of(ToonClouds clouds, Surroundings around) {
        Lighting.KeyLight key = around.keyLight();
        Vector3d own = new Bearing(clouds.lightAzimuth(), clouds.lightElevation()).direction();
        double share = key.radius() > 0
                ? Curves.smoothstep(NIGHT, SUNSET, key.direction().y())
                : 0;
        return new ToonCloudsProgram(clouds, own.lerp(key.direction(), share));
    }

    @Override
    public LayerShader shader(Progress progress) {
        CloudField field = CloudField.of(clouds);
        return GRIDS.get(field, () -> new PuffGrid(field.puffs(progress)))
                .addTo(Noise.addTo(LayerShader.ofLayer("toon-clouds")))
                .with("pattern", Noise.shift(clouds.seed(), 0))
                .with("light", light)
                .with("drift", field.drift())
                .with("streaks", clouds.streaks())
                .with("tones", clouds.tones())
                .with("shade", clouds.shade())
                .with("rim", clouds.rim())
                .with("painterly", clouds.painterly())
                .with("facets", clouds.facets())
                .with("haze", clouds.haze())
                .with("litColor", clouds.litColor().toLinear())
                .with("midColor", clouds.midColor().toLinear())
                .with("shadowColor", clouds.shadowColor().toLinear())
                .with("rimColor", clouds.rimColor().toLinear())
                .with("hazeColor", clouds.hazeColor().toLinear());
    }
}
