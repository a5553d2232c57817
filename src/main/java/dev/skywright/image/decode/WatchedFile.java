package dev.skywright.image.decode;

import dev.skywright.core.Progress;
import dev.skywright.core.io.InputFile;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;

/** Reports how far a file has been read, and stops a cancelled decoder at its next read. */
public final class WatchedFile {
    private WatchedFile() {}

    /** The same bytes. A decoder may open them many times, so only the furthest position counts. */
    public static InputFile of(InputFile file, Progress progress) {
        AtomicLong furthest = new AtomicLong();
        LongConsumer reached = position ->
                progress.advance(Math.min(1, furthest.accumulateAndGet(position, Math::max) / (file.length() + 1.0)));
        return new InputFile(
                file.path(),
                file.length(),
                file.stamp(),
                () -> new CountingStream(file.origin().open(), reached));
    }

    private static final class CountingStream extends FilterInputStream {
        /** Even a read of a whole file stops this often. */
        private static final int MOST_BYTES_PER_READ = 1 << 20;

        private final LongConsumer reached;
        private long position;

        CountingStream(InputStream in, LongConsumer reached) {
            super(in);
            this.reached = reached;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int count = in.read(bytes, offset, Math.min(length, MOST_BYTES_PER_READ));
            position += Math.max(0, count);
            reached.accept(position);
            return count;
        }

        @Override
        public long skip(long count) throws IOException {
            long skipped = in.skip(count);
            position += skipped;
            return skipped;
        }
    }
}
