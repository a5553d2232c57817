package dev.skywright.bake.paint;

import dev.skywright.bake.gpu.LayerShader;
import dev.skywright.core.Curves;
import dev.skywright.scene.layer.Nebula;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;

/** Gas from warped 3D noise, with dust in front whose edges the gas lights up. */
final class NebulaPainter implements Painter {
    private final Nebula settings;
    private final double frequency;
    private final double footprint;
    private final Noise warp;
    private final Noise gas;
    private final Noise dust;
    private final Vector3d thin;
    private final Vector3d hot;

    NebulaPainter(Nebula settings, double texelAngle) {
        this.settings = settings;
        frequency = 1 / Math.toRadians(settings.size());
        footprint = frequency * texelAngle;
        warp = Noise.of(settings.seed(), 5);
        gas = Noise.of(settings.seed(), 6);
        dust = Noise.of(settings.seed(), 7);
        thin = settings.color().toLinear();
        hot = settings.secondColor().toLinear();
    }

    @Override
    public Optional<LayerShader> shader() {
        return Optional.of(NoiseTables.addTo(LayerShader.named("nebula"))
                .with("warp", warp.shift())
                .with("gas", gas.shift())
                .with("dust", dust.shift())
                .with("thin", thin)
                .with("hot", hot)
                .with("frequency", frequency)
                .with("footprint", footprint)
                .with("coverage", settings.coverage())
                .with("dustiness", settings.dust())
                .with("brightness", settings.brightness()));
    }

    @Override
    public void paint(Vector3dc direction, Vector4d out) {
        double x = direction.x() * frequency;
        double y = direction.y() * frequency;
        double z = direction.z() * frequency;
        double warpX = warp.fbm(1.5 * x, 1.5 * y, 1.5 * z, 3, 0.5, 1.5 * footprint);
        double warpY = warp.fbm(1.5 * y + 17, 1.5 * z, 1.5 * x, 3, 0.5, 1.5 * footprint);
        x += 0.055 * warpX;
        y += 0.055 * warpY;
        z += 0.04 * (warpX - warpY);
        double mass = 0.3 * direction.z()
                + 0.55 * StrictMath.exp(5 * (direction.z() - 1))
                - 0.5 * direction.y() * direction.y()
                + 1.6 * settings.coverage()
                - 1;
        double density = mass + 0.42 * gas.fbm(x, y, z, 9, 0.6, footprint);
        double emission = 0.07 * StrictMath.exp(2.8 * Math.min(density, 0.5))
                + 0.8 * Curves.square(Curves.smoothRamp(density - 0.1, 0.2));
        double faint = Curves.smoothstep(0.25, -0.35, density + 0.3 * warpX);
        double heat = Curves.smoothstep(0.15, 0.85, density + 0.25 * warpY);

        double dustDensity = dust.fbm(1.7 * x, 1.7 * y, 1.7 * z, 8, 0.6, 1.7 * footprint) - 0.24;
        double soft = 0.1 + 2 * footprint;
        double opticalDepth =
                4.5 * settings.dust() * Curves.smoothRamp(dustDensity, soft) * Curves.smoothstep(-1.2, -0.1, mass);
        double rim = 0.55
                * (1 - faint)
                * Math.min(1, settings.dust())
                * StrictMath.exp(-Curves.square(dustDensity / (1.3 * soft)))
                * 0.1
                / soft;
        for (int channel = 0; channel < 3; channel++) {
            double colour = org.joml.Math.lerp(thin.get(channel), hot.get(channel), heat) + 0.3 * heat * emission;
            // Thin outskirts only reflect starlight, which dust scatters blue.
            colour = org.joml.Math.lerp(
                    colour, 0.2 * thin.get(channel) + 0.2 * hot.get(channel) + 0.12 * channel * channel, faint);
            double lit = colour + rim * (0.6 * thin.get(channel) + 0.12 * (2 - channel));
            out.setComponent(
                    channel,
                    settings.brightness()
                            * emission
                            * lit
                            * (0.04 + 0.96 * StrictMath.exp(-opticalDepth * (0.8 + 0.2 * channel))));
        }
        out.w = 1 - StrictMath.exp(-opticalDepth);
    }
}
