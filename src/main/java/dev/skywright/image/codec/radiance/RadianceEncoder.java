package dev.skywright.image.codec.radiance;

import dev.skywright.core.Progress;
import dev.skywright.image.PixelRows;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Writes an RGBE image as Radiance HDR, with the one header and scan order that every reader takes. */
public final class RadianceEncoder {
    private static final int BAND_ROWS = 32;
    private static final int SHORTEST_RUN = 4;
    private static final int LONGEST_RUN = 127;

    private RadianceEncoder() {}

    public static void write(PixelRows image, OutputStream out, Progress progress) throws IOException {
        String header = "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y " + image.height() + " +X " + image.width() + "\n";
        out.write(header.getBytes(StandardCharsets.US_ASCII));
        image.inBands(BAND_ROWS, progress, (from, to) -> pack(image, from, to), out::write);
    }

    private static byte[] pack(PixelRows image, int from, int to) {
        int width = image.width();
        byte[] packed = new byte[(to - from) * (5 * width + 16)];
        ByteBuffer band = ByteBuffer.wrap(packed);
        byte[] plane = new byte[width];
        for (int y = from; y < to; y++) {
            int[] row = image.row(y);
            if (width < 8 || width > 0x7FFF) {
                Arrays.stream(row).forEach(band::putInt);
            } else {
                band.putInt(0x02020000 | width);
                for (int shift = 24; shift >= 0; shift -= 8) {
                    extract(row, shift, plane);
                    band.position(packRuns(plane, packed, band.position()));
                }
            }
        }
        return Arrays.copyOf(packed, band.position());
    }

    private static void extract(int[] row, int shift, byte[] plane) {
        for (int x = 0; x < plane.length; x++) {
            plane[x] = (byte) (row[x] >> shift);
        }
    }

    /** Appends to {@code line} at {@code start}, and returns its new length. */
    private static int packRuns(byte[] plane, byte[] line, int start) {
        int length = start;
        int written = 0;
        int x = 0;
        while (x <= plane.length - SHORTEST_RUN) {
            byte value = plane[x];
            if (((value ^ plane[x + 1]) | (value ^ plane[x + 2]) | (value ^ plane[x + 3])) != 0) {
                x++;
                continue;
            }
            length = packLiterals(plane, written, x, line, length);
            int limit = Math.min(plane.length, x + LONGEST_RUN);
            written = x + SHORTEST_RUN;
            while (written < limit && plane[written] == value) {
                written++;
            }
            line[length++] = (byte) (128 + written - x);
            line[length++] = value;
            x = written;
        }
        return packLiterals(plane, written, plane.length, line, length);
    }

    private static int packLiterals(byte[] plane, int from, int to, byte[] line, int start) {
        int length = start;
        for (int first = from; first < to; first += 128) {
            int count = Math.min(128, to - first);
            line[length] = (byte) count;
            System.arraycopy(plane, first, line, length + 1, count);
            length += 1 + count;
        }
        return length;
    }
}
