package dev.skywright.bake.paint;

import dev.skywright.bake.gpu.LayerShader;
import dev.skywright.core.Curves;
import dev.skywright.cube.Rotations;
import dev.skywright.scene.layer.Moon;
import java.util.Optional;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;

/** A ball shaded by the Lommel-Seeliger law of dusty ground, by which a full moon looks flat. */
final class MoonPainter implements Painter {
    private final Moon settings;
    private final Matrix3dc frame;
    private final double radius;
    private final double footprint;
    private final Vector3d sun;
    private final Vector3d radiance;
    private final Noise maria;
    private final Noise relief;

    MoonPainter(Moon settings, double texelAngle) {
        this.settings = settings;
        frame = settings.frame().toSource();
        radius = StrictMath.sin(Math.toRadians(settings.size() / 2));
        footprint = texelAngle / radius;
        sun = new Vector3d(0, 0, 1).mul(Rotations.aboutY(Math.toRadians(settings.phase())));
        radiance = settings.color().toLinear().mul(settings.brightness());
        maria = Noise.of(settings.seed(), 8);
        relief = Noise.of(settings.seed(), 9);
    }

    @Override
    public Optional<LayerShader> shader() {
        return Optional.of(NoiseTables.addTo(LayerShader.named("moon"))
                .with("frame", frame)
                .with("maria", maria.shift())
                .with("relief", relief.shift())
                .with("sun", sun)
                .with("colour", radiance)
                .with("radius", radius)
                .with("footprint", footprint)
                .with("glow", settings.glow()));
    }

    @Override
    public void paint(Vector3dc direction, Vector4d out) {
        Vector3d local = frame.transform(direction, new Vector3d());
        double x = local.x / radius;
        double y = local.y / radius;
        double fromCentre = local.z > 0 ? Math.sqrt(x * x + y * y) : (1 - local.z) / radius;
        double alpha = Curves.smoothstep(1 + 0.7 * footprint, 1 - 0.7 * footprint, fromCentre);
        double away = local.distance(0, 0, 1) / radius;
        double halo = settings.glow()
                * (1 + sun.z)
                / 2
                * (0.05 * StrictMath.exp(-0.9 * away) + 0.02 / (1 + 0.12 * away * away));
        double disc =
                alpha > 0 ? alpha * reflectance(x, y, Math.sqrt(Math.max(0.5 * footprint, 1 - x * x - y * y))) : 0;
        out.set(
                radiance.x * (disc + 0.7 * halo),
                radiance.y * (disc + 0.85 * halo),
                radiance.z * (disc + 1.2 * halo),
                alpha);
    }

    private double reflectance(double x, double y, double z) {
        double mare = Curves.smoothstep(-0.12, 0.22, maria.fbm(1.15 * x, 1.15 * y, 1.15 * z, 6, 0.55, footprint));
        double rough = relief.fbm(7 * x, 7 * y, 7 * z, 5, 0.7, 7 * footprint);
        double albedo = (0.95 - 0.5 * mare) * (1 + (0.22 - 0.1 * mare) * rough);
        double nDotL = Curves.smoothRamp(x * sun.x + z * sun.z + 0.07 * rough * (1 - mare), 0.03 + footprint / 2);
        return albedo * (0.004 + 1.6 * nDotL / (nDotL + z + 0.1));
    }
}
