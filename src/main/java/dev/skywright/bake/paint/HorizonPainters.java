package dev.skywright.bake.paint;

import dev.skywright.scene.layer.Ground;
import dev.skywright.scene.layer.Haze;
import org.joml.Vector3d;

/** The ground and the haze: one colour, whose cover depends on elevation. */
final class HorizonPainters {
    private HorizonPainters() {}

    static Painter ground(Ground ground, double texelAngle) {
        Vector3d radiance = ground.color().toLinear().mul(ground.brightness());
        double halfWidth = Math.hypot(ground.softness() / 2, Math.toDegrees(texelAngle) * 0.65);
        return (direction, out) -> out.set(radiance, 1)
                .mul(Curves.smoothstep(halfWidth, -halfWidth, Curves.elevation(direction.y()) + ground.softness() / 2));
    }

    static Painter haze(Haze haze) {
        Vector3d radiance = haze.color().toLinear().mul(haze.brightness());
        double height = Math.sin(Math.toRadians(haze.height()));
        return (direction, out) -> out.set(radiance, 1)
                .mul(1 / Curves.square(1 + (Math.sqrt(2) - 1) * Curves.square(direction.y() / height)));
    }
}
