package dev.skywright.bake.layer.galaxy;

import dev.skywright.bake.layer.shared.LayerProgram;
import dev.skywright.bake.layer.shared.Noise;
import dev.skywright.bake.layer.stars.Starlight;
import dev.skywright.bake.pass.LayerShader;
import dev.skywright.core.Progress;
import dev.skywright.scene.layer.Galaxy;
import dev.skywright.scene.layer.Stars;

/** The uniforms of shaders/layers/galaxy/galaxy.frag. */
public record GalaxyProgram(Galaxy galaxy, double texelAngle) implements LayerProgram {
    private static final int STAR_COUNT = 40_000;
    /** The band has only faint stars, so it leaves out this many of the brightest. */
    private static final int FIRST_RANK = 5000;

    @Override
    public LayerShader shader(Progress progress) {
        double halfWidth = StrictMath.sin(Math.toRadians(galaxy.width() / 2));
        Starlight stars = Starlight.of(
                new Stars(STAR_COUNT, 2 * galaxy.brightness(), 0.05, 0.8, 0, galaxy.seed()),
                FIRST_RANK,
                uniform -> StrictMath.tanh(
                        0.6 * halfWidth * StrictMath.log((1 + 0.999 * uniform) / (1 - 0.999 * uniform))),
                texelAngle);
        return stars.addTo(Noise.addTo(LayerShader.ofLayer("galaxy")))
                .with("clumps", Noise.shift(galaxy.seed(), 3))
                .with("dustLanes", Noise.shift(galaxy.seed(), 4))
                .with("core", galaxy.color().toLinear())
                .with("arms", galaxy.secondColor().toLinear())
                .with("halfWidth", halfWidth)
                .with("brightness", galaxy.brightness())
                .with("dust", galaxy.dust());
    }
}
