package dev.skywright.image;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import java.io.IOException;
import java.util.function.IntFunction;

/**
 * A picture on its way to an encoder. Its rows may be made only when they are asked for, so that tone mapping, packing,
 * compressing and writing run as one pipeline of bands, on all cores and with no whole copy between them.
 */
public interface PixelRows {
    int width();

    int height();

    PixelFormat format();

    boolean isOpaque();

    /** The stored words of a row, which must not be changed. Any thread may ask. */
    int[] row(int y);

    /** Rows that {@code maker} makes anew each time. */
    record Computed(int width, int height, PixelFormat format, boolean isOpaque, IntFunction<int[]> maker)
            implements PixelRows {
        @Override
        public int[] row(int y) {
            return maker.apply(y);
        }
    }

    /** Encodes the rows {@code from} (inclusive) to {@code to} (exclusive). */
    interface BandEncoder<T> {
        T encode(int from, int to);
    }

    /** Encodes bands of so many rows on all cores, and gives them to {@code sink} from the top down. */
    default <T> void inBands(int rows, Progress progress, BandEncoder<T> encoder, Parallel.Sink<T> sink)
            throws IOException {
        Parallel.inOrder(
                (height() + rows - 1) / rows,
                progress,
                band -> encoder.encode(band * rows, Math.min(height(), (band + 1) * rows)),
                sink);
    }

    /** The whole picture, for those who need it all at once. */
    default Image toImage(Progress progress) {
        return Image.of(this, progress);
    }
}
