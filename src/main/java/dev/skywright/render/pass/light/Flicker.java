package dev.skywright.render.pass.light;

import dev.skywright.core.Curves;
import dev.skywright.scene.stage.LightSource;
import java.util.SplittableRandom;
import org.joml.Vector3d;

/** A campfire's light at one moment. It depends on nothing but the fire and the time. */
record Flicker(LightSource.Campfire fire, double time) {
    private static final double LIGHT_HEIGHT = 0.5;
    private static final double WANDER = 0.1;

    /** A factor around 1. */
    double intensity() {
        return 1 + 0.6 * fire.flicker() * wave(0);
    }

    Vector3d position() {
        Vector3d wander = new Vector3d(wave(1), wave(2), wave(3)).mul(WANDER * fire.flicker());
        return wander.add(0, LIGHT_HEIGHT, 0)
                .mul(fire.size())
                .add(fire.position().toVector());
    }

    /** Smooth noise from -1 to 1: a slow sway and a quick flutter. */
    private double wave(int channel) {
        return 0.6 * noise(2 * channel, 3.1 * time) + 0.4 * noise(2 * channel + 1, 11.3 * time);
    }

    private double noise(int channel, double position) {
        long cell = (long) Math.floor(position);
        double t = position - (double) cell;
        return org.joml.Math.lerp(random(channel, cell), random(channel, cell + 1), Curves.smoothstep(0, 1, t));
    }

    private double random(int channel, long cell) {
        return new SplittableRandom((cell << 24) + 8L * fire.seed() + channel).nextDouble(-1, 1);
    }
}
