package dev.skywright.bake.paint;

import dev.skywright.scene.layer.Ground;
import dev.skywright.scene.layer.Haze;
import org.joml.Vector3d;

/** The ground and the haze: one colour, whose cover depends on elevation. */
final class HorizonPainters {
    private HorizonPainters() {}

    static Painter ground(Ground ground, double texel) {
        Vector3d light = ground.color().toLinear().mul(ground.brightness());
        double half = Math.hypot(ground.softness() / 2, Math.toDegrees(texel) * 0.65);
        return (to, out) ->
                out.set(light, 1).mul(Curves.smooth(half, -half, Curves.elevation(to.y()) + ground.softness() / 2));
    }

    static Painter haze(Haze haze) {
        Vector3d light = haze.color().toLinear().mul(haze.brightness());
        double height = Math.sin(Math.toRadians(haze.height()));
        return (to, out) ->
                out.set(light, 1).mul(1 / Curves.square(1 + (Math.sqrt(2) - 1) * Curves.square(to.y() / height)));
    }
}
