package dev.skywright.image;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** The least and the greatest linear value in any colour channel. */
public record RadianceRange(float min, float max) {
    public static RadianceRange of(List<Image> images) {
        Queue<RadianceRange> bands = new ConcurrentLinkedQueue<>();
        for (Image image : images) {
            Parallel.rows(image.height(), Progress.NONE, (from, to) -> {
                float[] rgba = new float[4 * image.width()];
                RadianceRange band = new RadianceRange(Float.MAX_VALUE, 0);
                for (int y = from; y < to; y++) {
                    image.readRow(y, rgba);
                    band = band.including(rgba);
                }
                bands.add(band);
            });
        }
        return bands.stream().reduce(RadianceRange::union).orElse(new RadianceRange(0, 0));
    }

    private RadianceRange union(RadianceRange other) {
        return new RadianceRange(Math.min(min, other.min), Math.max(max, other.max));
    }

    // Comparisons cost far less than Math.min and Math.max, which also look for NaN and negative zero.
    private RadianceRange including(float[] rgba) {
        float least = min;
        float greatest = max;
        for (int at = 0; at < rgba.length; at += 4) {
            for (int channel = at; channel < at + 3; channel++) {
                float value = rgba[channel];
                least = value < least ? value : least;
                greatest = value > greatest ? value : greatest;
            }
        }
        return new RadianceRange(least, greatest);
    }
}
