package dev.skywright.image.codec.psd;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.InputFile;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.lwjgl.stb.STBImage;
import org.lwjgl.system.MemoryUtil;

/**
 * The planes of a merged picture, unpacked by stb_image. stb refuses or garbles all but 8-bit RGB, and takes any fourth
 * plane for opacity. So it gets each plane alone, under a header that calls the plane's bytes 8-bit pixels.
 */
final class PsdPlanes {
    private static final int RAW = 0;
    private static final int PACK_BITS = 1;
    private static final int STB_HEADER_BYTES = 40;

    /** stb holds four bytes for each that it unpacks, so it gets this many rows at a time. */
    private static final int BAND = 64;

    private final InputFile file;
    private final PsdHeader header;
    private final boolean packed;

    /** The file offset of each row, plane after plane, and of the end. */
    private final long[] starts;

    /** Takes one unpacked row, big-endian. */
    interface RowSink {
        void accept(int plane, int y, ByteBuffer samples);
    }

    /** Throws unless the file is long enough for the size that it declares. */
    PsdPlanes(InputFile file, PsdHeader header) throws IOException {
        this.file = file;
        this.header = header;
        starts = new long[header.planes() * header.height() + 1];
        try (DataInputStream in = new DataInputStream(file.open())) {
            in.skipNBytes(header.dataAt());
            int compression = in.readUnsignedShort();
            if (compression != RAW && compression != PACK_BITS) {
                throw new SkywrightException(
                        "is a Photoshop document whose merged picture has ZIP or an unknown compression, which Skywright does not read. Save it again from Photoshop, or as TIFF.");
            }
            packed = compression == PACK_BITS;
            long table = (long) header.channels() * header.height() * (header.large() ? Integer.BYTES : Short.BYTES);
            starts[0] = header.dataAt() + Short.BYTES + (packed ? table : 0);
            for (int row = 1; row < starts.length; row++) {
                starts[row] = starts[row - 1] + (packed ? packedLength(in) : header.rowBytes());
            }
        }
        file.requireInside(0, starts[starts.length - 1]);
    }

    private int packedLength(DataInputStream in) throws IOException {
        int length = header.large() ? in.readInt() : in.readUnsignedShort();
        // A packet of two bytes holds from 1 to 128.
        if (length < header.rowBytes() / 64 || length > 2 * header.rowBytes() + 2) {
            throw new IOException("its rows are not as wide as it declares");
        }
        return length;
    }

    void read(RowSink sink) throws IOException {
        try (InputStream in = file.open()) {
            in.skipNBytes(starts[0]);
            for (int plane = 0; plane < header.planes(); plane++) {
                for (int top = 0; top < header.height(); top += BAND) {
                    int rows = Math.min(BAND, header.height() - top);
                    ByteBuffer band = unpack(in, plane * header.height() + top, rows);
                    for (int y = 0; y < rows; y++) {
                        sink.accept(plane, top + y, band.slice(y * header.rowBytes(), header.rowBytes()));
                    }
                }
            }
        }
    }

    private ByteBuffer unpack(InputStream in, int first, int rows) throws IOException {
        int length = (int) (starts[first + rows] - starts[first]);
        if (!packed) {
            return InputFile.readNext(in, length);
        }
        ByteBuffer single = MemoryUtil.memCalloc(STB_HEADER_BYTES + Short.BYTES * rows + length)
                .order(ByteOrder.BIG_ENDIAN);
        try {
            single.put(PsdDecoder.MAGIC.getBytes(StandardCharsets.ISO_8859_1)).putShort((short) 1);
            single.position(12).putShort((short) 1).putInt(rows).putInt(header.rowBytes());
            single.putShort((short) Byte.SIZE).putShort((short) PsdHeader.RGB);
            single.putShort(STB_HEADER_BYTES - Short.BYTES, (short) PACK_BITS);
            single.position(STB_HEADER_BYTES + Short.BYTES * rows);
            for (int row = first; row < first + rows; row++) {
                single.put(packetsOf(InputFile.readNext(in, starts[row + 1] - starts[row])));
            }
            return firstChannel(single.flip(), rows * header.rowBytes());
        } finally {
            MemoryUtil.memFree(single.clear());
        }
    }

    /** A row without its padding. stb would fill a short row from the next one, and a short file with black. */
    private ByteBuffer packetsOf(ByteBuffer row) throws IOException {
        int at = 0;
        int unpacked = 0;
        while (unpacked < header.rowBytes() && at < row.limit()) {
            int code = row.get(at++);
            if (code != Byte.MIN_VALUE) {
                unpacked += Math.abs(code) + 1;
                at += Math.max(0, code) + 1;
            }
        }
        if (unpacked != header.rowBytes() || at > row.limit()) {
            throw new IOException("its rows are not as wide as it declares");
        }
        return row.limit(at);
    }

    private static ByteBuffer firstChannel(ByteBuffer psd, int count) throws IOException {
        int[] unused = new int[1];
        ByteBuffer rgba = STBImage.stbi_load_from_memory(psd, unused, unused, unused, 4);
        if (rgba == null) {
            throw new IOException(STBImage.stbi_failure_reason());
        }
        byte[] bytes = new byte[count];
        for (int at = 0; at < count; at++) {
            bytes[at] = rgba.get(4 * at);
        }
        STBImage.stbi_image_free(rgba);
        return ByteBuffer.wrap(bytes);
    }
}
