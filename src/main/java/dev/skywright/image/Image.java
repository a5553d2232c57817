package dev.skywright.image;

import dev.skywright.core.Memory;
import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A rectangle of pixels, row 0 at the top. Whoever makes an image fills it; after that nobody changes it. Each row is
 * its own array, so no image is too large for one.
 */
public final class Image implements RowSource, PixelRows {
    private final int width;
    private final int height;
    private final PixelFormat format;
    private final int[][] rows;
    private volatile @Nullable Boolean opaque;

    /** An image with every bit zero: black, and transparent where the format has alpha. */
    public Image(int width, int height, PixelFormat format) {
        this(width, format, allocate(width, height, format));
    }

    private Image(int width, PixelFormat format, int[][] rows) {
        this.width = width;
        this.height = rows.length;
        this.format = format;
        this.rows = rows;
    }

    private static int[][] allocate(int width, int height, PixelFormat format) {
        Memory.require(4.0 * width * height * format.words(), "A " + width + "x" + height + " image");
        return new int[height][width * format.words()];
    }

    /**
     * An image of zeros whose rows are all one array, so it takes next to no memory. Write to it only through {@link
     * #withOwnRows}, or where the pixels are to be thrown away.
     */
    public static Image blank(int width, int height, PixelFormat format) {
        int[][] rows = new int[height][];
        Arrays.fill(rows, new int[width * format.words()]);
        return new Image(width, format, rows);
    }

    /** An 8-bit image whose maker will fill it with opaque pixels only, which saves looking at them all. */
    public static Image opaqueSrgb8(int width, int height) {
        Image image = new Image(width, height, PixelFormat.SRGB8);
        image.opaque = true;
        return image;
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

    static Image of(PixelRows source, Progress progress) {
        Memory.require(
                4.0 * source.width() * source.height() * source.format().words(),
                "A " + source.width() + "x" + source.height() + " image");
        int[][] rows = new int[source.height()][];
        Parallel.rows(rows.length, progress, (from, to) -> {
            for (int y = from; y < to; y++) {
                rows[y] = source.row(y);
            }
        });
        return new Image(source.width(), source.format(), rows);
    }

    @Override
    public Image toImage(Progress progress) {
        return this;
    }

    /** An image of one colour, given in the working form. */
    public static Image filled(int width, int height, PixelFormat format, float... rgba) {
        return compute(width, height, format, Progress.NONE, (y, row) -> {
            for (int x = 0; x < width; x++) {
                System.arraycopy(rgba, 0, row, 4 * x, 4);
            }
        });
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public PixelFormat format() {
        return format;
    }

    public long bytes() {
        return 4L * width * height * format.words();
    }

    /** The same, but neighbouring rows that are one array count once. */
    public long storedBytes() {
        long distinct = IntStream.range(0, height)
                .filter(y -> y == 0 || rows[y] != rows[y - 1])
                .count();
        return 4L * width * distinct * format.words();
    }

    /** The size as people write it: "512x256". */
    public String dimensions() {
        return width + "x" + height;
    }

    /** All rows, not a copy. */
    int[][] rows() {
        return rows;
    }

    /** The stored words of a row, not a copy. */
    @Override
    public int[] row(int y) {
        return rows[y];
    }

    @Override
    public void readRow(int y, float[] rgba) {
        format.load(rows[y], width, rgba);
    }

    public void writeRow(int y, float[] rgba) {
        format.store(rgba, width, rows[y]);
    }

    /** One pixel in the working form. */
    public float[] pixel(int x, int y) {
        float[] rgba = new float[4];
        format.add(rows[y], x, 1, rgba, 0);
        return rgba;
    }

    @Override
    public boolean isOpaque() {
        Boolean known = opaque;
        if (known == null) {
            known = !format.hasAlpha() || Arrays.stream(rows).allMatch(format::isOpaque);
            opaque = known;
        }
        return known;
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

    /** A part that is as wide as the image shares its rows. */
    public Image crop(int left, int top, int cropWidth, int cropHeight) {
        if (cropWidth == width) {
            return cropHeight == height
                    ? this
                    : new Image(width, format, Arrays.copyOfRange(rows, top, top + cropHeight));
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

    /** A copy in which these rows may be changed while it is being made. It shares the others with this image. */
    public Image withOwnRows(BitSet changing) {
        int[][] copy = rows.clone();
        changing.stream().forEach(y -> copy[y] = rows[y].clone());
        return new Image(width, format, copy);
    }

    /** The rows that are other arrays than those of an image of the same height, and so may differ from them. */
    public BitSet rowsNotSharedWith(Image other) {
        BitSet own = new BitSet(height);
        IntStream.range(0, height).filter(y -> rows[y] != other.rows[y]).forEach(own::set);
        return own;
    }

    /** The same pixels in less memory, for reading only: rows of zeros are all one array. */
    public Image withSharedClearRows() {
        int[] clear = new int[width * format.words()];
        return new Image(
                width,
                format,
                Stream.of(rows)
                        .map(row -> Arrays.equals(row, clear) ? clear : row)
                        .toArray(int[][]::new));
    }

    /** The image upside down. It shares its rows with this one. */
    public Image flipped() {
        int[][] reversed = rows.clone();
        Collections.reverse(Arrays.asList(reversed));
        return new Image(width, format, reversed);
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
