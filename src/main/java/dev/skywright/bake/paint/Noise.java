package dev.skywright.bake.paint;

import java.util.Random;
import java.util.SplittableRandom;
import org.joml.SimplexNoise;

/**
 * Sums of simplex noise. Each octave is turned against the last, so that no lattice shows, and fades out as its
 * waves approach the {@code footprint} of a texel, so that a small bake is the mean of a large one.
 */
record Noise(double shiftX, double shiftY, double shiftZ) {
    private static final double STEP = 2.07;

    static Noise of(int seed, int stream) {
        Random random = new Random(new SplittableRandom(31L * seed + stream).nextLong());
        return new Noise(random.nextDouble() * 40, random.nextDouble() * 40, random.nextDouble() * 40);
    }

    /** Mostly within -1 and 1. {@code gain} is each octave's strength against the one before. */
    double at(double x, double y, double z, int octaves, double gain, double footprint) {
        double px = x;
        double py = y;
        double pz = z;
        double sum = 0;
        double strength = 0.7;
        double blur = footprint;
        for (int octave = 0; octave < octaves && blur < 0.7; octave++) {
            sum += strength
                    * kept(blur)
                    * SimplexNoise.noise((float) (px + shiftX), (float) (py + shiftY), (float) (pz + shiftZ));
            double nextX = STEP * (0.8 * py + 0.6 * pz);
            double nextY = STEP * (-0.8 * px + 0.36 * py - 0.48 * pz);
            pz = STEP * (-0.6 * px - 0.48 * py + 0.64 * pz);
            px = nextX;
            py = nextY;
            strength *= gain;
            blur *= STEP;
        }
        return sum;
    }

    /** On a plane. {@code billow} from 0 to 1 folds the finer octaves into rounded heaps. */
    double flat(double x, double y, int octaves, double billow, double footprint) {
        double px = x;
        double py = y;
        double sum = 0;
        double strength = 0.6;
        double blur = footprint;
        for (int octave = 0; octave < octaves && blur < 0.7; octave++) {
            double wave = SimplexNoise.noise((float) (px + shiftX), (float) (py + shiftY));
            double heap = 1.7 * (Math.sqrt(wave * wave + 0.01) - 0.39);
            sum += strength * kept(blur) * (octave < 2 ? wave : wave + billow * (heap - wave));
            double nextX = STEP * (0.8 * px + 0.6 * py);
            py = STEP * (0.8 * py - 0.6 * px);
            px = nextX;
            strength *= 0.54;
            blur *= STEP;
        }
        return sum;
    }

    private static double kept(double footprint) {
        return Curves.smooth(0.7, 0.25, footprint);
    }
}
