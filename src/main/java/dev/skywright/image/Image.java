package dev.skywright.image;

import dev.skywright.core.Memory;
import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A rectangle of pixels, row 0 at the top. Whoever makes an image fills it; after that nobody changes it. Each row is
 * its own array, so no image is too large for one.
 */
public final class Image implements RowSource {
    private final int width;
    private final int height;
    private final PixelFormat format;
    private final int[][] rows;
    private volatile @Nullable Boolean opaque;

    /** An image with every bit zero: black, and transparent where the format has alpha. */
    public Image(int width, int height, PixelFormat format) {
        Memory.require(4.0 * width * height * format.words(), "A " + width + "x" + height + " image");
        this.width = width;
        this.height = height;
        this.format = format;
        rows = new int[height][width * format.words()];
    }

    /** Computes an image on all cores. */
    public static Image compute(int width, int height, PixelFormat format, Progress progress, RowSource source) {
        Image image = new Image(width, height, format);
        Parallel.rows(height, progress, (from, to) -> {
            float[] rgba = new float[4 * width];
            for (int y = from; y < to; y++) {
                source.readRow(y, rgba);
                image.writeRow(y, rgba);
            }
        });
        return image;
    }

    /** An image of one colour, given in the working form. */
    public static Image filled(int width, int height, PixelFormat format, float... rgba) {
        return compute(width, height, format, Progress.NONE, (y, row) -> {
            for (int x = 0; x < width; x++) {
                System.arraycopy(rgba, 0, row, 4 * x, 4);
            }
        });
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public PixelFormat format() {
        return format;
    }

    public long bytes() {
        return 4L * width * height * format.words();
    }

    /** The size as people write it: "512x256". */
    public String dimensions() {
        return width + "x" + height;
    }

    /** The stored words of a row, not a copy. */
    public int[] row(int y) {
        return rows[y];
    }

    @Override
    public void readRow(int y, float[] rgba) {
        format.load(rows[y], width, rgba);
    }

    public void writeRow(int y, float[] rgba) {
        int[] row = rows[y];
        for (int x = 0; x < width; x++) {
            format.store(rgba, 4 * x, row, x);
        }
    }

    /** One pixel in the working form. */
    public float[] pixel(int x, int y) {
        float[] rgba = new float[4];
        format.add(rows[y], x, 1, rgba, 0);
        return rgba;
    }

    public boolean isOpaque() {
        Boolean known = opaque;
        if (known == null) {
            known = !format.hasAlpha() || Arrays.stream(rows).allMatch(this::isOpaque);
            opaque = known;
        }
        return known;
    }

    private boolean isOpaque(int[] row) {
        for (int x = 0; x < width; x++) {
            if (!format.isOpaque(row, x)) {
                return false;
            }
        }
        return true;
    }

    /** The format for pixels filtered from this image's: its own, but floats in place of coarse RGBE. */
    public PixelFormat filteredFormat() {
        return format == PixelFormat.RGBE ? PixelFormat.RGB_FLOAT : format;
    }

    public Image convert(PixelFormat target) {
        return convert(target, Progress.NONE);
    }

    public Image convert(PixelFormat target, Progress progress) {
        return target == format ? this : compute(width, height, target, progress, this);
    }

    public Image crop(int left, int top, int cropWidth, int cropHeight) {
        if (cropWidth == width && cropHeight == height) {
            return this;
        }
        Image part = new Image(cropWidth, cropHeight, format);
        for (int y = 0; y < cropHeight; y++) {
            System.arraycopy(rows[top + y], left * format.words(), part.rows[y], 0, cropWidth * format.words());
        }
        return part;
    }

    /** Copies an image into this one while this one is still being filled. */
    public void paste(Image part, int left, int top) {
        Image same = part.convert(format);
        for (int y = 0; y < same.height; y++) {
            System.arraycopy(same.rows[y], 0, rows[top + y], left * format.words(), same.rows[y].length);
        }
    }

    /** The image moved to the right, with what leaves coming in at the left. */
    public Image roll(int pixels) {
        int shift = Math.floorMod(pixels, width) * format.words();
        if (shift == 0) {
            return this;
        }
        Image rolled = new Image(width, height, format);
        for (int y = 0; y < height; y++) {
            int kept = rows[y].length - shift;
            System.arraycopy(rows[y], 0, rolled.rows[y], shift, kept);
            System.arraycopy(rows[y], kept, rolled.rows[y], 0, shift);
        }
        return rolled;
    }
}
