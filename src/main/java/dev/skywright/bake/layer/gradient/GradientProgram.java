package dev.skywright.bake.layer.gradient;

import dev.skywright.bake.layer.shared.LayerProgram;
import dev.skywright.bake.layer.shared.Surroundings;
import dev.skywright.bake.pass.DataTexture;
import dev.skywright.bake.pass.LayerShader;
import dev.skywright.core.Curves;
import dev.skywright.core.Progress;
import dev.skywright.image.Srgb;
import dev.skywright.scene.layer.Gradient;
import java.util.Comparator;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Runs a monotone cubic through the stops' sRGB values: straight pieces would show a band at each stop. */
public record GradientProgram(Gradient gradient, Vector3dc sun) implements LayerProgram {
    private static final int LUT_SIZE = 4096;

    /** A gradient without a glow ignores the sun, so that moving the sun does not repaint it. */
    public static GradientProgram of(Gradient gradient, Surroundings around) {
        return new GradientProgram(
                gradient, gradient.glow() > 0 ? around.daylight().direction() : new Vector3d());
    }

    @Override
    public LayerShader shader(Progress progress) {
        float[] colours = new float[4 * (LUT_SIZE + 1)];
        List<Gradient.Stop> stops = gradient.stops().stream()
                .sorted(Comparator.comparingDouble(Gradient.Stop::elevation))
                .toList();
        double[] elevations =
                stops.stream().mapToDouble(Gradient.Stop::elevation).toArray();
        for (int channel = 0; channel < 3; channel++) {
            int shift = 16 - 8 * channel;
            double[] values = stops.stream()
                    .mapToDouble(stop -> ((stop.color().bits() >> shift) & 0xFF) / 255.0)
                    .toArray();
            for (int row = 0; row <= LUT_SIZE; row++) {
                double encoded = valueAt(180.0 * row / LUT_SIZE - 90, elevations, values);
                colours[4 * row + channel] = (float) (gradient.brightness() * Srgb.toLinear(encoded));
            }
        }
        return LayerShader.ofLayer("gradient")
                .defining(LayerShader.OPAQUE)
                .with("bandCount", gradient.bands() > 0 ? Math.min(LUT_SIZE, 90 / gradient.bands()) : 0)
                .with("sun", sun)
                .with("glow", gradient.glow())
                .with("glowSize", Math.toRadians(gradient.glowSize()))
                .with("glowColor", gradient.glowColor().toLinear().mul(gradient.brightness()))
                .with("colours", new DataTexture(LUT_SIZE + 1, 4, colours));
    }

    private static double valueAt(double elevation, double[] elevations, double[] values) {
        int next = 0;
        while (next < elevations.length && elevations[next] <= elevation) {
            next++;
        }
        if (next == 0 || next == elevations.length) {
            return values[Math.max(0, next - 1)];
        }
        double span = elevations[next] - elevations[next - 1];
        double t = (elevation - elevations[next - 1]) / span;
        return values[next - 1]
                + (values[next] - values[next - 1]) * Curves.smoothstep(0, 1, t)
                + span
                        * t
                        * (1 - t)
                        * ((1 - t) * slope(next - 1, elevations, values) - t * slope(next, elevations, values));
    }

    /** The harmonic mean of the slopes on both sides, which never overshoots. */
    private static double slope(int stop, double[] elevations, double[] values) {
        if (stop == 0 || stop == elevations.length - 1) {
            return 0;
        }
        double before = (values[stop] - values[stop - 1]) / (elevations[stop] - elevations[stop - 1] + 1e-9);
        double after = (values[stop + 1] - values[stop]) / (elevations[stop + 1] - elevations[stop] + 1e-9);
        return before * after > 0 ? 2 * before * after / (before + after) : 0;
    }
}
