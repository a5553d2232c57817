package dev.skywright.bake.paint;

import dev.skywright.bake.gpu.LayerShader;
import dev.skywright.core.Curves;
import dev.skywright.scene.layer.Galaxy;
import dev.skywright.scene.layer.Stars;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;

/** A clumpy band of starlight and faint stars, behind lanes of dust that redden it. */
final class GalaxyPainter implements Painter {
    private final Galaxy settings;
    private final double texelAngle;
    private final double halfWidth;
    private final Noise clumps;
    private final Noise dustLanes;
    private final Vector3d core;
    private final Vector3d arms;
    private final StarPainter stars;

    GalaxyPainter(Galaxy settings, double texelAngle) {
        this.settings = settings;
        this.texelAngle = texelAngle;
        halfWidth = StrictMath.sin(Math.toRadians(settings.width() / 2));
        clumps = Noise.of(settings.seed(), 3);
        dustLanes = Noise.of(settings.seed(), 4);
        core = settings.color().toLinear();
        arms = settings.secondColor().toLinear();
        double spread = halfWidth;
        stars = StarPainter.of(
                new Stars(40_000, 2 * settings.brightness(), 0.05, 0.8, settings.seed()),
                5000,
                uniform ->
                        StrictMath.tanh(0.6 * spread * StrictMath.log((1 + 0.999 * uniform) / (1 - 0.999 * uniform))),
                texelAngle);
    }

    @Override
    public Optional<LayerShader> shader() {
        return stars.shader().map(starlight -> NoiseTables.addTo(starlight.renamed("galaxy"))
                .with("clumps", clumps.shift())
                .with("dustLanes", dustLanes.shift())
                .with("core", core)
                .with("arms", arms)
                .with("halfWidth", halfWidth)
                .with("brightness", settings.brightness())
                .with("dust", settings.dust())
                .with("texelAngle", texelAngle));
    }

    @Override
    public void paint(Vector3dc direction, Vector4d out) {
        stars.paint(direction, out);
        double x = direction.x();
        double y = direction.y();
        double z = direction.z();
        double central = StrictMath.exp(5 * (z - 1));
        double across = y / (halfWidth * (0.75 + 0.55 * central));
        double band = 0.75 * StrictMath.exp(-across * across) + 0.25 / Curves.square(1 + 0.3 * across * across);
        double clump = clumps.fbm(4 * x, 6 * y, 4 * z, 7, 0.66, 5 * texelAngle);
        double radiance = 0.07
                * settings.brightness()
                * band
                * (0.55 + 0.2 * z + central + 3 * StrictMath.pow(central * band, 3))
                * StrictMath.exp(0.6 * clump);
        double plane = StrictMath.exp(-Curves.square((across + 0.3 * clump) / 0.4));
        double opticalDepth = 0;
        if (band > 0.02) {
            double wisps = dustLanes.fbm(5 * x + 0.12 * clump, 8 * y, 5 * z, 7, 0.66, 7 * texelAngle);
            opticalDepth = settings.dust()
                    * 3.2
                    * Curves.smoothstep(0.02, 0.5, band)
                    * Curves.smoothRamp(0.8 * wisps + 0.85 * plane - 0.45, 0.3);
        }
        double warm = Curves.clamp(1.3 * central * band + 0.25 * band, 0, 1);
        for (int channel = 0; channel < 3; channel++) {
            double colour = org.joml.Math.lerp(arms.get(channel), core.get(channel), warm);
            out.setComponent(
                    channel,
                    (out.get(channel) + radiance * colour) * StrictMath.exp(-opticalDepth * (0.9 + 0.1 * channel)));
        }
    }
}
