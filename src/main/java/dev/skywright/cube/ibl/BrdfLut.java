package dev.skywright.cube.ibl;

import dev.skywright.core.Progress;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import java.util.Arrays;

/** The split sum's second factor, for GGX with height-correlated Smith shadowing and Schlick's Fresnel. */
public final class BrdfLut {
    public static final int SIZE = 128;
    private static final int SAMPLES = 4096;

    private BrdfLut() {}

    /** Columns run over n·v and rows over roughness, from 0 to 1. Reflectance is F0 times red, plus green. */
    public static Image compute(int size, Progress progress) {
        return Image.compute(size, size, PixelFormat.RGB_FLOAT, progress, (y, rgba) -> {
            Arrays.fill(rgba, 0);
            double alpha = Math.pow((y + 0.5) / size, 2);
            for (int sample = 0; sample < SAMPLES; sample++) {
                double part = (sample + 0.5) / SAMPLES;
                double up = Math.sqrt((1 - part) / (1 + (alpha * alpha - 1) * part));
                double forward =
                        Math.sqrt(1 - up * up) * Math.cos(Math.PI * (0.5 + (Integer.reverse(sample) >>> 20)) / SAMPLES);
                for (int x = 0; x < size; x++) {
                    addFacet((x + 0.5) / size, alpha * alpha, forward, up, rgba, 4 * x);
                }
            }
        });
    }

    private static void addFacet(double view, double alphaSquared, double forward, double up, float[] rgba, int at) {
        double facing = Math.sqrt(1 - view * view) * forward + view * up;
        double light = 2 * facing * up - view;
        if (light > 0) {
            double visible = 0.5
                    / (light * Math.sqrt(view * view * (1 - alphaSquared) + alphaSquared)
                            + view * Math.sqrt(light * light * (1 - alphaSquared) + alphaSquared));
            double weight = 4 * visible * light * facing / up / SAMPLES;
            double grazing = (1 - facing) * (1 - facing);
            double fresnel = grazing * grazing * (1 - facing);
            rgba[at] += (float) (weight * (1 - fresnel));
            rgba[at + 1] += (float) (weight * fresnel);
        }
    }
}
