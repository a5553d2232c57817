package dev.skywright.image.container;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.zstd.ZSTDInBuffer;
import org.lwjgl.util.zstd.ZSTDOutBuffer;
import org.lwjgl.util.zstd.Zstd;

/** Unpacks zstd as a stream, so that no more is made than is asked for. */
public final class ZstdInput extends InputStream {
    private final long stream = Zstd.ZSTD_createDStream();
    private final ByteBuffer packed;
    private final ByteBuffer window = MemoryUtil.memAlloc(1 << 17);
    private final ZSTDInBuffer input = ZSTDInBuffer.calloc();
    private final ZSTDOutBuffer output = ZSTDOutBuffer.calloc();

    public ZstdInput(ByteBuffer bytes) {
        packed = MemoryUtil.memAlloc(bytes.remaining() + 1).put(bytes).flip();
        input.set(packed, 0);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int count) throws IOException {
        if (count == 0) {
            return 0;
        }
        output.set(window.clear().limit(Math.min(count, window.capacity())), 0);
        do {
            long result = Zstd.ZSTD_decompressStream(stream, output, input);
            if (Zstd.ZSTD_isError(result)) {
                throw new IOException("zstd: " + Zstd.ZSTD_getErrorName(result));
            }
        } while (output.pos() == 0 && input.pos() < input.size());
        window.get(0, bytes, offset, (int) output.pos());
        return output.pos() == 0 ? -1 : (int) output.pos();
    }

    @Override
    public void close() {
        Zstd.ZSTD_freeDStream(stream);
        input.free();
        output.free();
        MemoryUtil.memFree(packed);
        MemoryUtil.memFree(window.clear());
    }
}
