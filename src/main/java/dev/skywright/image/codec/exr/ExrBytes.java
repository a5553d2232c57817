package dev.skywright.image.codec.exr;

import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The byte-level steps that OpenEXR's compressions share. */
final class ExrBytes {
    /** Long loops are cut into calls of this many steps, which the JIT optimises sooner than one long call. */
    static final int RUN = 2048;

    private ExrBytes() {}

    static ByteBuffer wrap(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The next {@code count} bytes, as a buffer of their own. */
    static ByteBuffer take(ByteBuffer from, long count) throws EOFException {
        if (count < 0 || count > from.remaining()) {
            throw new EOFException();
        }
        ByteBuffer part = from.slice(from.position(), (int) count).order(ByteOrder.LITTLE_ENDIAN);
        from.position(from.position() + (int) count);
        return part;
    }

    /** The buffer itself, once it is known to have {@code count} more bytes. */
    static ByteBuffer need(ByteBuffer from, int count) throws EOFException {
        if (from.remaining() < count) {
            throw new EOFException();
        }
        return from;
    }

    static byte[] inflate(ByteBuffer packed, int size) throws IOException {
        byte[] bytes = new byte[size];
        if (size == 0) {
            return bytes;
        }
        try (LibdeflateDecompressor inflater = new LibdeflateDecompressor()) {
            inflater.zlibDecompress(
                    packed.array(), packed.arrayOffset() + packed.position(), packed.remaining(), bytes, 0, size);
            return bytes;
        } catch (LibdeflateException broken) {
            throw new IOException("a block cannot be unpacked", broken);
        }
    }

    /** Arrays are read directly in the loops over samples, where a ByteBuffer is slow until the JIT has optimised it. */
    static int getShort(byte[] bytes, int at) {
        return (bytes[at] & 0xFF) | (bytes[at + 1] & 0xFF) << 8;
    }

    static void putShort(byte[] bytes, int at, int value) {
        bytes[at] = (byte) value;
        bytes[at + 1] = (byte) (value >> 8);
    }

    static byte[] expandRuns(ByteBuffer packed, int size) throws IOException {
        ByteBuffer out = ByteBuffer.allocate(size);
        while (out.hasRemaining()) {
            int count = need(packed, 1).get();
            if ((count < 0 ? -count : count + 1) > out.remaining()) {
                throw new IOException("a run of bytes overflows its block");
            }
            if (count < 0) {
                out.put(take(packed, -count));
            } else {
                byte value = need(packed, 1).get();
                for (int repeat = 0; repeat <= count; repeat++) {
                    out.put(value);
                }
            }
        }
        return out.array();
    }

    /** Splits bytes into even and odd ones and takes their differences, which deflate packs better. */
    static byte[] predict(byte[] woven) {
        byte[] bytes = new byte[woven.length];
        int half = (woven.length + 1) / 2;
        for (int at = 2; at < woven.length; at += RUN) {
            subtract(woven, at, Math.min(woven.length, at + RUN), bytes);
        }
        // Every sample has two bytes or four, so both halves are there.
        bytes[0] = woven[0];
        bytes[half] = (byte) (woven[1] - woven[woven.length - 2] + 128);
        return bytes;
    }

    private static void subtract(byte[] woven, int from, int to, byte[] bytes) {
        int half = woven.length / 2;
        for (int pair = from / 2; pair < to / 2; pair++) {
            bytes[pair] = (byte) (woven[2 * pair] - woven[2 * pair - 2] + 128);
            bytes[half + pair] = (byte) (woven[2 * pair + 1] - woven[2 * pair - 1] + 128);
        }
    }

    /** Undoes the differences between bytes, and the split into even and odd ones. */
    static byte[] unpredict(byte[] bytes) {
        byte[] woven = new byte[bytes.length];
        int half = (bytes.length + 1) / 2;
        int value = 128;
        for (int at = 0; at < half; at += RUN) {
            value = accumulate(bytes, at, Math.min(half, at + RUN), value, woven, 2 * at);
        }
        for (int at = half; at < bytes.length; at += RUN) {
            value = accumulate(bytes, at, Math.min(bytes.length, at + RUN), value, woven, 2 * (at - half) + 1);
        }
        return woven;
    }

    private static int accumulate(byte[] bytes, int from, int to, int before, byte[] woven, int start) {
        int value = before;
        for (int at = from; at < to; at++) {
            value += bytes[at] - 128;
            woven[start + 2 * (at - from)] = (byte) value;
        }
        return value;
    }
}
