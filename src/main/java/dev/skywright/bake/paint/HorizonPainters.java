package dev.skywright.bake.paint;

import dev.skywright.bake.gpu.LayerShader;
import dev.skywright.core.Curves;
import dev.skywright.cube.projection.Angles;
import dev.skywright.scene.layer.Ground;
import dev.skywright.scene.layer.Haze;
import java.util.Optional;
import org.joml.Vector3dc;
import org.joml.Vector4d;

/** The ground and the haze: one colour, whose cover depends on elevation. */
final class HorizonPainters {
    private HorizonPainters() {}

    static Painter ground(Ground ground, double texelAngle) {
        return new GroundPainter(
                ground.color().toLinear().mul(ground.brightness()),
                Math.hypot(ground.softness() / 2, Math.toDegrees(texelAngle) * 0.65),
                -ground.softness() / 2);
    }

    static Painter haze(Haze haze) {
        return new HazePainter(
                haze.color().toLinear().mul(haze.brightness()), StrictMath.sin(Math.toRadians(haze.height())));
    }

    /** Half covered at the elevation {@code edge}. Angles are in degrees. */
    private record GroundPainter(Vector3dc radiance, double halfWidth, double edge) implements Painter {
        @Override
        public void paint(Vector3dc direction, Vector4d out) {
            out.set(radiance, 1).mul(Curves.smoothstep(halfWidth, -halfWidth, Angles.elevation(direction.y()) - edge));
        }

        @Override
        public Optional<LayerShader> shader() {
            return Optional.of(LayerShader.named("ground")
                    .with("colour", radiance)
                    .with("halfWidth", halfWidth)
                    .with("edge", edge));
        }
    }

    private record HazePainter(Vector3dc radiance, double height) implements Painter {
        @Override
        public void paint(Vector3dc direction, Vector4d out) {
            out.set(radiance, 1).mul(1 / Curves.square(1 + (Math.sqrt(2) - 1) * Curves.square(direction.y() / height)));
        }

        @Override
        public Optional<LayerShader> shader() {
            return Optional.of(
                    LayerShader.named("haze").with("colour", radiance).with("height", height));
        }
    }
}
