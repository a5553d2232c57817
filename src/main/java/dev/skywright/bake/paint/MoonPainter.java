package dev.skywright.bake.paint;

import dev.skywright.scene.layer.Moon;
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
    private final Vector3d light;
    private final Noise plains;
    private final Noise relief;

    MoonPainter(Moon settings, double texel) {
        this.settings = settings;
        frame = settings.frame().toSource();
        radius = Math.sin(Math.toRadians(settings.size() / 2));
        footprint = texel / radius;
        sun = new Vector3d(0, 0, 1).rotateY(Math.toRadians(settings.phase()));
        light = settings.color().toLinear().mul(settings.brightness());
        plains = Noise.of(settings.seed(), 8);
        relief = Noise.of(settings.seed(), 9);
    }

    @Override
    public void paint(Vector3dc to, Vector4d out) {
        Vector3d local = frame.transform(to, new Vector3d());
        double x = local.x / radius;
        double y = local.y / radius;
        double fromMiddle = local.z > 0 ? Math.sqrt(x * x + y * y) : (1 - local.z) / radius;
        double cover = Curves.smooth(1 + 0.7 * footprint, 1 - 0.7 * footprint, fromMiddle);
        double away = local.distance(0, 0, 1) / radius;
        double halo =
                settings.glow() * (1 + sun.z) / 2 * (0.05 * Math.exp(-0.9 * away) + 0.02 / (1 + 0.12 * away * away));
        double face = cover > 0 ? cover * surface(x, y, Math.sqrt(Math.max(0.5 * footprint, 1 - x * x - y * y))) : 0;
        out.set(light.x * (face + 0.7 * halo), light.y * (face + 0.85 * halo), light.z * (face + 1.2 * halo), cover);
    }

    private double surface(double x, double y, double z) {
        double sea = Curves.smooth(-0.12, 0.22, plains.at(1.15 * x, 1.15 * y, 1.15 * z, 6, 0.55, footprint));
        double rough = relief.at(7 * x, 7 * y, 7 * z, 5, 0.7, 7 * footprint);
        double albedo = (0.95 - 0.5 * sea) * (1 + (0.22 - 0.1 * sea) * rough);
        double facing = Curves.softPositive(x * sun.x + z * sun.z + 0.07 * rough * (1 - sea), 0.03 + footprint / 2);
        return albedo * (0.004 + 1.6 * facing / (facing + z + 0.1));
    }
}
