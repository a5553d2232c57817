package dev.skywright.bake.paint;

import dev.skywright.core.Curves;
import java.util.Random;
import java.util.SplittableRandom;
import org.joml.SimplexNoise;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Fractional Brownian motion (fBm) of simplex noise. Each octave is rotated against the last, so that no lattice shows, and fades out as its
 * waves approach the {@code footprint} of a texel, so that a small bake is the mean of a large one.
 */
record Noise(double shiftX, double shiftY, double shiftZ) {
    private static final double LACUNARITY = 2.07;

    private static final double GAIN_2D = 0.54;
    /** An octave fades out between these footprints, in its own wavelengths. */
    private static final double FADE_START = 0.25;

    private static final double FADE_END = 0.7;

    static Noise of(int seed, int stream) {
        Random random = new Random(new SplittableRandom(31L * seed + stream).nextLong());
        return new Noise(random.nextDouble() * 40, random.nextDouble() * 40, random.nextDouble() * 40);
    }

    /** Mostly within -1 and 1. {@code gain} is each octave's amplitude relative to the one before. */
    double fbm(double x, double y, double z, int octaves, double gain, double footprint) {
        double px = x;
        double py = y;
        double pz = z;
        double sum = 0;
        double amplitude = 0.7;
        double octaveFootprint = footprint;
        for (int octave = 0; octave < octaves && octaveFootprint < FADE_END; octave++) {
            sum += amplitude
                    * bandLimit(octaveFootprint)
                    * SimplexNoise.noise((float) (px + shiftX), (float) (py + shiftY), (float) (pz + shiftZ));
            double nextX = LACUNARITY * (0.8 * py + 0.6 * pz);
            double nextY = LACUNARITY * (-0.8 * px + 0.36 * py - 0.48 * pz);
            pz = LACUNARITY * (-0.6 * px - 0.48 * py + 0.64 * pz);
            px = nextX;
            py = nextY;
            amplitude *= gain;
            octaveFootprint *= LACUNARITY;
        }
        return sum;
    }

    /** On a plane. {@code billow} from 0 to 1 folds the finer octaves into rounded heaps. */
    double fbm2d(double x, double y, int octaves, double billow, double footprint) {
        double px = x;
        double py = y;
        double sum = 0;
        double amplitude = 0.6;
        double octaveFootprint = footprint;
        for (int octave = 0; octave < octaves && octaveFootprint < FADE_END; octave++) {
            double noise = SimplexNoise.noise((float) (px + shiftX), (float) (py + shiftY));
            double billowed = 1.7 * (Math.sqrt(noise * noise + 0.01) - 0.39);
            sum += amplitude * bandLimit(octaveFootprint) * (octave < 2 ? noise : noise + billow * (billowed - noise));
            double nextX = LACUNARITY * (0.8 * px + 0.6 * py);
            py = LACUNARITY * (0.8 * py - 0.6 * px);
            px = nextX;
            amplitude *= GAIN_2D;
            octaveFootprint *= LACUNARITY;
        }
        return sum;
    }

    /** What tells this noise from others in shaders/layers/noise.glsl. */
    Vector3dc shift() {
        return new Vector3d(shiftX, shiftY, shiftZ);
    }

    private static double bandLimit(double footprint) {
        return Curves.smoothstep(FADE_END, FADE_START, footprint);
    }
}
