package dev.skywright.image.codec.radiance;

import dev.skywright.image.Image;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Writes an RGBE image as Radiance HDR, with the one header and scan order that every reader takes. */
public final class RadianceEncoder {
    private static final int SHORTEST_RUN = 4;
    private static final int LONGEST_RUN = 127;

    private RadianceEncoder() {}

    public static void write(Image image, OutputStream out) throws IOException {
        int width = image.width();
        String header = "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y " + image.height() + " +X " + width + "\n";
        out.write(header.getBytes(StandardCharsets.US_ASCII));
        byte[] line = new byte[5 * width + 16];
        byte[] plane = new byte[width];
        for (int y = 0; y < image.height(); y++) {
            int length = 4 * width;
            if (width < 8 || width > 0x7FFF) {
                ByteBuffer.wrap(line).asIntBuffer().put(image.row(y));
            } else {
                length = ByteBuffer.wrap(line).putInt(0x02020000 | width).position();
                for (int shift = 24; shift >= 0; shift -= 8) {
                    extract(image.row(y), shift, plane);
                    length = packRuns(plane, line, length);
                }
            }
            out.write(line, 0, length);
        }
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
