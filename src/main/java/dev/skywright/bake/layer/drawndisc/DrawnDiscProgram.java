package dev.skywright.bake.layer.drawndisc;

import dev.skywright.bake.layer.shared.LayerProgram;
import dev.skywright.bake.pass.LayerShader;
import dev.skywright.bake.pass.Spot;
import dev.skywright.core.Progress;
import dev.skywright.scene.layer.DrawnDisc;

/** The uniforms of shaders/layers/drawn-disc/drawn-disc.frag. */
public record DrawnDiscProgram(DrawnDisc disc) implements LayerProgram {
    private static final int TEXELS_PER_RADIUS = 16;

    @Override
    public LayerShader shader(Progress progress) {
        double radius = Math.toRadians(disc.size() / 2);
        return LayerShader.ofLayer("drawn-disc")
                .withSpot(new Spot(
                        disc.bearing().direction(),
                        Math.min(Math.PI, radius * reach()),
                        Math.max(Spot.NATURAL_TEXEL_ANGLE, radius / TEXELS_PER_RADIUS)))
                .defining(LayerShader.WITHIN_SPOT)
                .with("frame", disc.frame().toSource())
                .with("radius", radius)
                .with("topColour", disc.color().toLinear())
                .with("bottomColour", disc.bottomColor().toLinear())
                .with("haloColour", disc.haloColor().toLinear())
                .with("haloOpacity", disc.haloOpacity())
                .with("glow", disc.glow())
                .with("rings", disc.rings())
                .with("ringWidth", disc.ringWidth())
                .with("rays", disc.rays())
                .with("rayLength", disc.rayLength())
                .with("rayFlare", disc.rayFlare())
                .with("stripes", disc.stripes())
                .with("stripeCount", disc.stripeCount())
                .with("crescent", disc.crescent())
                .with("craters", disc.craters());
    }

    /** How far from its centre the shader paints, in radii of the disc. */
    private double reach() {
        double rings = Math.ceil(disc.rings());
        double lastRing = disc.ringWidth() * rings * (0.85 + 0.15 * rings);
        return 1 + Math.max(Math.max(disc.glow(), lastRing), 0.14 + disc.rayLength());
    }
}
