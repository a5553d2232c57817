package dev.skywright.bake.pass;

import dev.skywright.core.Memory;
import dev.skywright.image.Image;
import java.nio.FloatBuffer;
import java.util.Arrays;

/**
 * Floats that a shader reads as a texture, row by row. It is not changed once it is made, so its identity names
 * its texture.
 */
public final class DataTexture {
    /** The length of a list's rows, which shaders/layers/shared/list.glsl also knows. */
    private static final int LIST_ROW = 2048;

    /** What a shader finds beyond a table's edges. */
    public enum Wrap {
        /** The values at the edge. */
        CLAMPED,
        /** The table again, along every axis. */
        TILING,
        /** The table again to the left and right. It also has mip levels. */
        PANORAMA
    }

    private final int width;
    private final int depth;
    private final Wrap wrap;
    private final int channels;
    private final float[] values;

    /** Makes a table of one or four channels. */
    public DataTexture(int width, int channels, float[] values) {
        this(width, 1, channels, Wrap.CLAMPED, values);
    }

    /** With a {@code depth} above 1 it is a 3D texture, whose slices follow one another. */
    public DataTexture(int width, int depth, int channels, Wrap wrap, float[] values) {
        this.width = width;
        this.depth = depth;
        this.channels = channels;
        this.wrap = wrap;
        this.values = values;
    }

    /** A picture's premultiplied radiance, top row first. */
    public static DataTexture of(Image image, Wrap wrap) {
        Memory.require(
                4.0 * Float.BYTES * image.width() * image.height(), "A texture of " + image.dimensions() + " px");
        float[] row = new float[4 * image.width()];
        FloatBuffer texels = FloatBuffer.allocate(row.length * image.height());
        for (int y = 0; y < image.height(); y++) {
            image.readRow(y, row);
            texels.put(row);
        }
        return new DataTexture(image.width(), 1, 4, wrap, texels.array());
    }

    /** A list that may be longer than a texture is wide. */
    public static DataTexture list(int channels, float[] values) {
        int row = LIST_ROW * channels;
        return new DataTexture(LIST_ROW, channels, Arrays.copyOf(values, (values.length / row + 1) * row));
    }

    /** This table with the rows of one that is no wider below it. */
    public DataTexture above(DataTexture lower) {
        float[] both = Arrays.copyOf(values, values.length + lower.height() * width * channels);
        int length = lower.width * channels;
        for (int row = 0; row < lower.height(); row++) {
            System.arraycopy(lower.values, row * length, both, values.length + row * width * channels, length);
        }
        return new DataTexture(width, channels, both);
    }

    public int width() {
        return width;
    }

    public int height() {
        return values.length / channels / width / depth;
    }

    public int depth() {
        return depth;
    }

    public Wrap wrap() {
        return wrap;
    }

    public long bytes() {
        return (long) Float.BYTES * values.length;
    }

    public int channels() {
        return channels;
    }

    public float[] values() {
        return values;
    }
}
