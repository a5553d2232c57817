package dev.skywright.image.codec.exr;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** The byte-level steps that OpenEXR's compressions share. */
final class ExrBytes {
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
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            byte[] bytes = new byte[size];
            if (size > 0 && inflater.inflate(bytes) != size) {
                throw new IOException("a block unpacks to the wrong size");
            }
            return bytes;
        } catch (DataFormatException broken) {
            throw new IOException("a block cannot be unpacked", broken);
        } finally {
            inflater.end();
        }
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
        byte before = (byte) 128;
        for (int at = 0; at < bytes.length; at++) {
            byte value = woven[at < half ? 2 * at : 2 * (at - half) + 1];
            bytes[at] = (byte) (value - before + 128);
            before = value;
        }
        return bytes;
    }

    /** Undoes the differences between bytes, and the split into even and odd ones. */
    static byte[] unpredict(byte[] bytes) {
        byte[] woven = new byte[bytes.length];
        int half = (bytes.length + 1) / 2;
        byte value = (byte) 128;
        for (int at = 0; at < bytes.length; at++) {
            value = (byte) (value + bytes[at] - 128);
            woven[at < half ? 2 * at : 2 * (at - half) + 1] = value;
        }
        return woven;
    }
}
