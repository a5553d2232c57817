package dev.skywright.bake.paint;

import dev.skywright.image.Srgb;
import dev.skywright.scene.layer.Gradient;
import java.util.Comparator;
import java.util.List;
import org.joml.Vector3dc;
import org.joml.Vector4d;

/** Runs a monotone cubic through the stops' sRGB values: straight pieces would show a band at each stop. */
final class GradientPainter implements Painter {
    private static final int ROWS = 4096;

    private final double[][] table = new double[3][ROWS + 2];

    GradientPainter(Gradient gradient) {
        List<Gradient.Stop> stops = gradient.stops().stream()
                .sorted(Comparator.comparingDouble(Gradient.Stop::elevation))
                .toList();
        double[] places = stops.stream().mapToDouble(Gradient.Stop::elevation).toArray();
        for (int channel = 0; channel < 3; channel++) {
            int shift = 16 - 8 * channel;
            double[] values = stops.stream()
                    .mapToDouble(stop -> (stop.color().bits() >> shift & 0xFF) / 255.0)
                    .toArray();
            for (int row = 0; row < ROWS + 2; row++) {
                table[channel][row] =
                        gradient.brightness() * Srgb.toLinear(valueAt(180.0 * row / ROWS - 90, places, values));
            }
        }
    }

    private static double valueAt(double place, double[] places, double[] values) {
        int next = 0;
        while (next < places.length && places[next] <= place) {
            next++;
        }
        if (next == 0 || next == places.length) {
            return values[Math.max(0, next - 1)];
        }
        double span = places[next] - places[next - 1];
        double part = (place - places[next - 1]) / span;
        return values[next - 1]
                + (values[next] - values[next - 1]) * Curves.smooth(0, 1, part)
                + span
                        * part
                        * (1 - part)
                        * ((1 - part) * slope(next - 1, places, values) - part * slope(next, places, values));
    }

    /** The harmonic mean of the slopes on both sides, which never overshoots. */
    private static double slope(int stop, double[] places, double[] values) {
        if (stop == 0 || stop == places.length - 1) {
            return 0;
        }
        double before = (values[stop] - values[stop - 1]) / (places[stop] - places[stop - 1] + 1e-9);
        double after = (values[stop + 1] - values[stop]) / (places[stop + 1] - places[stop] + 1e-9);
        return before * after > 0 ? 2 * before * after / (before + after) : 0;
    }

    @Override
    public void paint(Vector3dc to, Vector4d out) {
        double place = Curves.clamp((Curves.elevation(to.y()) + 90) / 180 * ROWS, 0, ROWS);
        int row = (int) place;
        for (int channel = 0; channel < 3; channel++) {
            out.setComponent(channel, org.joml.Math.lerp(table[channel][row], table[channel][row + 1], place - row));
        }
        out.w = 1;
    }
}
