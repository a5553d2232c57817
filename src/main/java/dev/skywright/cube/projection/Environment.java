package dev.skywright.cube.projection;

import dev.skywright.image.PixelFormat;

/** Radiance as a function of direction. */
public interface Environment {
    /** One that reads each texel by itself. */
    interface ByTexel extends Environment {
        /** Adds the mean radiance over the ray's footprint to {@code rgba[at..at+3]}. */
        void add(Ray ray, float[] rgba, int at);

        @Override
        default void addRow(Ray.Row rays, Ray ray, float[] rgba) {
            for (int x = 0; x < rgba.length / 4; x++) {
                rays.aim(x, ray);
                add(ray, rgba, 4 * x);
            }
        }
    }

    /** Adds the mean premultiplied radiance over each texel's footprint. {@code ray} is overwritten as it goes. */
    void addRow(Ray.Row rays, Ray ray, float[] rgba);

    /** The face size that holds all of its detail. */
    int faceSize();

    /** The format that samples of it need. */
    PixelFormat format();
}
