package dev.skywright.cube;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.image.Image;
import dev.skywright.image.RowSource;
import java.util.List;

/** The least and the greatest linear value in any colour channel. */
public record RadianceRange(float min, float max) {
    public static RadianceRange of(List<Image> images) {
        return Parallel.map(images, Progress.NONE, image -> of(image, image.width(), image.height())).stream()
                .reduce((one, other) -> new RadianceRange(Math.min(one.min, other.min), Math.max(one.max, other.max)))
                .orElse(new RadianceRange(0, 0));
    }

    public static RadianceRange of(RowSource rows, int width, int height) {
        float min = Float.MAX_VALUE;
        float max = 0;
        float[] rgba = new float[4 * width];
        for (int y = 0; y < height; y++) {
            rows.readRow(y, rgba);
            for (int at = 0; at < rgba.length; at += 4) {
                min = Math.min(min, Math.min(rgba[at], Math.min(rgba[at + 1], rgba[at + 2])));
                max = Math.max(max, Math.max(rgba[at], Math.max(rgba[at + 1], rgba[at + 2])));
            }
        }
        return new RadianceRange(min, max);
    }
}
