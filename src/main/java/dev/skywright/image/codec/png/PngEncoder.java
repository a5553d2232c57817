package dev.skywright.image.codec.png;

import dev.skywright.core.Progress;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.PixelRows;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Writes an 8-bit or 16-bit image as PNG. Unlike ImageIO's writer it uses every core and can be cancelled. */
public final class PngEncoder {
    private static final int BAND_BYTES = 1 << 20;
    private static final int PROBE_BYTES = 1 << 14;

    // A last block that is empty, with the fixed codes.
    private static final short END_OF_STREAM = 0x0300;
    private static final int ADLER_BASE = 65521;
    private static final byte PAETH = 4;
    private static final int LEVEL = 4;

    private final PixelRows image;
    private final boolean deep;
    private final int channels;
    private final int pixelBytes;
    private long adlerLow = 1;
    private long adlerHigh;

    /** Some rows, deflated so that the next band can follow them in the same stream. */
    private record Band(byte[] deflated, long adler, long length) {}

    private PngEncoder(PixelRows image) {
        this.image = image;
        deep = image.format() == PixelFormat.SRGB16;
        channels = image.isOpaque() ? 3 : 4;
        pixelBytes = deep ? 2 * channels : channels;
    }

    public static void write(PixelRows image, OutputStream out, Progress progress) throws IOException {
        new PngEncoder(image).write(new DataOutputStream(out), progress);
    }

    private void write(DataOutputStream out, Progress progress) throws IOException {
        out.write("\u0089PNG\r\n\u001A\n".getBytes(StandardCharsets.ISO_8859_1));
        ByteBuffer header = ByteBuffer.allocate(13).putInt(image.width()).putInt(image.height());
        chunk(
                out,
                "IHDR",
                header.put((byte) (deep ? 16 : 8))
                        .put((byte) (channels == 3 ? 2 : 6))
                        .array());
        chunk(out, "IDAT", new byte[] {0x78, 0x5E});
        image.inBands(Math.max(1, BAND_BYTES / (pixelBytes * image.width())), progress, this::deflate, band -> {
            chunk(out, "IDAT", band.deflated);
            adlerHigh = Math.floorMod(adlerHigh + (band.adler >> 16) + band.length * (adlerLow - 1), ADLER_BASE);
            adlerLow = Math.floorMod(adlerLow + (band.adler & 0xFFFF) - 1, ADLER_BASE);
        });
        chunk(
                out,
                "IDAT",
                ByteBuffer.allocate(6)
                        .putShort(END_OF_STREAM)
                        .putInt((int) (adlerHigh << 16 | adlerLow))
                        .array());
        chunk(out, "IEND", new byte[0]);
    }

    private Band deflate(int from, int to) {
        byte[] filtered = filter(from, to);
        Adler32 adler = new Adler32();
        adler.update(filtered);
        byte[] deflated = isPatterned(filtered) ? search(filtered) : RunDeflater.deflate(filtered);
        return new Band(deflated, adler.getValue(), filtered.length);
    }

    /** Whether zlib's search for matches is worth its time, as it is for tiles and lettering. */
    private static boolean isPatterned(byte[] filtered) {
        byte[] probe = Arrays.copyOfRange(filtered, Math.max(0, filtered.length - PROBE_BYTES), filtered.length);
        return filtered.length <= PROBE_BYTES || 1.15 * search(probe).length + 150 < RunDeflater.deflate(probe).length;
    }

    private byte[] filter(int from, int to) {
        int length = 1 + pixelBytes * image.width();
        byte[] filtered = new byte[length * (to - from)];
        int[] above = from == 0 ? new int[image.width() * image.format().words()] : image.row(from - 1);
        for (int y = from; y < to; y++) {
            int[] row = image.row(y);
            int at = (y - from) * length;
            filtered[at] = PAETH;
            if (deep) {
                filterDeep(row, above, filtered, at + 1);
            } else {
                filterBytes(row, above, filtered, at + 1);
            }
            above = row;
        }
        return filtered;
    }

    private void filterBytes(int[] row, int[] above, byte[] filtered, int start) {
        int left = 0;
        int corner = 0;
        for (int x = 0, at = start; x < row.length; x++, at += channels) {
            int argb = Paeth.residual(row[x], left, above[x], corner);
            // Without alpha, blue overwrites it.
            filtered[at + channels - 1] = (byte) (argb >> 24);
            filtered[at] = (byte) (argb >> 16);
            filtered[at + 1] = (byte) (argb >> 8);
            filtered[at + 2] = (byte) argb;
            left = row[x];
            corner = above[x];
        }
    }

    private void filterDeep(int[] row, int[] above, byte[] filtered, int start) {
        int at = start;
        for (int word = 0; word < row.length; word++) {
            int residual = word < 2
                    ? Paeth.residual(row[word], 0, above[word], 0)
                    : Paeth.residual(row[word], row[word - 2], above[word], above[word - 2]);
            int bytes = word % 2 == 0 ? 4 : pixelBytes - 4;
            for (int index = 0; index < bytes; index++) {
                filtered[at++] = (byte) (residual >> (24 - 8 * index));
            }
        }
    }

    private static byte[] search(byte[] data) {
        Deflater deflater = new Deflater(LEVEL, true);
        try {
            deflater.setInput(data);
            // Deflate grows no input by more than this.
            byte[] buffer = new byte[data.length + data.length / 100 + 64];
            return Arrays.copyOf(buffer, deflater.deflate(buffer, 0, buffer.length, Deflater.SYNC_FLUSH));
        } finally {
            deflater.end();
        }
    }

    private static void chunk(DataOutputStream out, String type, byte[] data) throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 crc = new CRC32();
        crc.update(name);
        crc.update(data);
        out.writeInt(data.length);
        out.write(name);
        out.write(data);
        out.writeInt((int) crc.getValue());
    }
}
