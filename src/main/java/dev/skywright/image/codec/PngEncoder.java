package dev.skywright.image.codec;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Writes an 8-bit or 16-bit image as PNG. Unlike ImageIO's writer it uses every core and can be cancelled. */
public final class PngEncoder {
    private static final int BAND_BYTES = 1 << 20;
    private static final int ADLER_BASE = 65521;
    private static final byte PAETH = 4;
    private static final int LEVEL = 4;

    private final Image image;
    private final boolean deep;
    private final int channels;
    private final int pixelBytes;

    /** Some rows, deflated so that the next band can follow them in the same stream. */
    private record Band(byte[] deflated, long adler, long length) {}

    private PngEncoder(Image image) {
        this.image = image;
        deep = image.format() == PixelFormat.SRGB16;
        channels = image.isOpaque() ? 3 : 4;
        pixelBytes = deep ? 2 * channels : channels;
    }

    public static void write(Image image, OutputStream out, Progress progress) throws IOException {
        new PngEncoder(image).write(new DataOutputStream(out), progress);
    }

    private void write(DataOutputStream out, Progress progress) throws IOException {
        int rows = Math.max(1, BAND_BYTES / (pixelBytes * image.width()));
        List<Integer> starts = IntStream.iterate(0, y -> y < image.height(), y -> y + rows)
                .boxed()
                .toList();
        List<Band> bands = Parallel.map(starts, progress, y -> deflate(y, Math.min(image.height(), y + rows)));
        out.write("\u0089PNG\r\n\u001A\n".getBytes(StandardCharsets.ISO_8859_1));
        ByteBuffer header = ByteBuffer.allocate(13).putInt(image.width()).putInt(image.height());
        chunk(
                out,
                "IHDR",
                header.put((byte) (deep ? 16 : 8))
                        .put((byte) (channels == 3 ? 2 : 6))
                        .array());
        chunk(out, "IDAT", new byte[] {0x78, 0x5E});
        long low = 1;
        long high = 0;
        for (Band band : bands) {
            chunk(out, "IDAT", band.deflated);
            high = Math.floorMod(high + (band.adler >> 16) + band.length * (low - 1), ADLER_BASE);
            low = Math.floorMod(low + (band.adler & 0xFFFF) - 1, ADLER_BASE);
        }
        chunk(
                out,
                "IDAT",
                ByteBuffer.allocate(4).putInt((int) (high << 16 | low)).array());
        chunk(out, "IEND", new byte[0]);
    }

    private Band deflate(int from, int to) {
        int length = pixelBytes * image.width();
        byte[] filtered = new byte[(length + 1) * (to - from)];
        byte[] above = new byte[pixelBytes + length];
        byte[] line = new byte[pixelBytes + length];
        if (from > 0) {
            unpack(from - 1, above);
        }
        for (int y = from; y < to; y++) {
            unpack(y, line);
            filter(line, above, filtered, (y - from) * (length + 1));
            byte[] spare = above;
            above = line;
            line = spare;
        }
        Adler32 adler = new Adler32();
        adler.update(filtered);
        return new Band(compress(filtered, to == image.height()), adler.getValue(), filtered.length);
    }

    /** Fills a line after one blank pixel, which stands for the neighbour left of the image. */
    private void unpack(int y, byte[] line) {
        int[] row = image.row(y);
        for (int x = 0, at = pixelBytes; x < image.width(); x++, at += pixelBytes) {
            long rgba = deep
                    ? (long) row[2 * x] << 32 | Integer.toUnsignedLong(row[2 * x + 1])
                    : (long) Integer.rotateLeft(row[x], 8) << 32;
            for (int index = 0; index < pixelBytes; index++) {
                line[at + index] = (byte) (rgba >> 56 - 8 * index);
            }
        }
    }

    private void filter(byte[] line, byte[] above, byte[] filtered, int start) {
        filtered[start] = PAETH;
        for (int at = pixelBytes; at < line.length; at++) {
            int left = line[at - pixelBytes] & 0xFF;
            int up = above[at] & 0xFF;
            int corner = above[at - pixelBytes] & 0xFF;
            int leftMiss = Math.abs(up - corner);
            int upMiss = Math.abs(left - corner);
            int cornerMiss = Math.abs(left + up - 2 * corner);
            int nearer = leftMiss <= upMiss ? left : up;
            int guess = Math.min(leftMiss, upMiss) <= cornerMiss ? nearer : corner;
            filtered[start + 1 + at - pixelBytes] = (byte) (line[at] - guess);
        }
    }

    private static byte[] compress(byte[] data, boolean last) {
        Deflater deflater = new Deflater(LEVEL, true);
        try {
            deflater.setInput(data);
            if (last) {
                deflater.finish();
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream(data.length / 2);
            byte[] buffer = new byte[1 << 16];
            int count;
            do {
                count = deflater.deflate(buffer, 0, buffer.length, last ? Deflater.NO_FLUSH : Deflater.SYNC_FLUSH);
                out.write(buffer, 0, count);
            } while (last ? !deflater.finished() : count == buffer.length);
            return out.toByteArray();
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
