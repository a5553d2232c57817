package dev.skywright.cube.projection;

import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;

/** An environment in one square picture, read with the same footprint in every direction. */
interface SquareMap extends Environment.ByTexel {
    Image image();

    /** Adds the pixel at (x, y), which may lie outside the picture. */
    void addPixel(int x, int y, float weight, float[] rgba, int at);

    @Override
    default int faceSize() {
        return Math.max(1, image().width() / 2);
    }

    @Override
    default PixelFormat format() {
        return image().filteredFormat();
    }

    /** Adds the mean radiance around (u, v), each from -1 to 1. A radian spans about a third of either map's width. */
    default void addAround(double u, double v, Ray ray, float[] rgba, int at) {
        double radians = Math.max(ray.stepRight.length(), ray.stepDown.length()) / ray.direction.length();
        double span = Math.max(1, Math.min(image().width(), radians * image().width() / 3));
        double left = (u + 1) / 2 * image().width() - span / 2;
        double top = (v + 1) / 2 * image().height() - span / 2;
        for (int y = Span.first(top); y < top + span; y++) {
            for (int x = Span.first(left); x < left + span; x++) {
                addPixel(
                        x,
                        y,
                        (float) (Span.coverage(x, left, span) * Span.coverage(y, top, span) / (span * span)),
                        rgba,
                        at);
            }
        }
    }
}
