package dev.skywright.bake.paint;

import dev.skywright.bake.gpu.LayerShader;
import dev.skywright.core.Curves;
import dev.skywright.scene.layer.SunDisc;
import java.util.Optional;
import org.joml.Vector3dc;
import org.joml.Vector4d;

/**
 * A disc that gives the same irradiance at any size, however coarse the texels.
 *
 * @param radius the sun's, in radians
 */
record SunPainter(Vector3dc sun, double radius, Vector3dc irradiance, double texelAngle) implements Painter {
    static SunPainter of(SunDisc disc, double texelAngle) {
        return new SunPainter(
                disc.bearing().direction(),
                Math.toRadians(disc.size() / 2),
                disc.color().toLinear().mul(disc.brightness()),
                texelAngle);
    }

    /** Integrates to 1 over the sphere. {@code distance} is the chord from the sun's centre. */
    static double profile(double distance, double radius, double texelAngle) {
        double edge = 1.2 * texelAngle;
        double size = Math.max(radius, edge);
        return Curves.smoothstep(size + edge, size - edge, distance) / (Math.PI * (size * size + edge * edge / 5));
    }

    @Override
    public void paint(Vector3dc direction, Vector4d out) {
        out.set(irradiance, 0).mul(profile(direction.distance(sun), radius, texelAngle));
    }

    @Override
    public Optional<LayerShader> shader() {
        return Optional.of(LayerShader.named("sun")
                .with("sun", sun)
                .with("sunRadius", radius)
                .with("irradiance", irradiance)
                .with("texelAngle", texelAngle));
    }
}
