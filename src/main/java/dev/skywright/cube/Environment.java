package dev.skywright.cube;

import dev.skywright.image.PixelFormat;

/** Light by direction. */
public interface Environment {
    /** Adds the mean light over the ray's footprint, in the working form, to {@code rgba[at..at+3]}. */
    void add(Ray ray, float[] rgba, int at);

    /** The face size that holds all of its detail. */
    int faceSize();

    /** The format that samples of it need. */
    PixelFormat format();
}
