package dev.skywright.image.codec;

import dev.skywright.image.Image;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Writes an RGBE image as Radiance HDR, with the one header and scan order that every reader takes. */
public final class RadianceEncoder {
    private static final int SHORTEST_RUN = 4;

    private RadianceEncoder() {}

    public static void write(Image image, OutputStream out) throws IOException {
        int width = image.width();
        String header = "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y " + image.height() + " +X " + width + "\n";
        out.write(header.getBytes(StandardCharsets.US_ASCII));
        ByteBuffer line = ByteBuffer.allocate(5 * width + 16);
        byte[] plane = new byte[width];
        for (int y = 0; y < image.height(); y++) {
            int[] row = image.row(y);
            line.clear();
            if (width < 8 || width > 0x7FFF) {
                line.asIntBuffer().put(row);
                line.position(4 * width);
            } else {
                line.putInt(0x02020000 | width);
                for (int shift = 24; shift >= 0; shift -= 8) {
                    for (int x = 0; x < width; x++) {
                        plane[x] = (byte) (row[x] >> shift);
                    }
                    packRuns(plane, line);
                }
            }
            out.write(line.array(), 0, line.position());
        }
    }

    private static void packRuns(byte[] plane, ByteBuffer line) {
        int written = 0;
        int x = 0;
        while (x < plane.length) {
            int run = 1;
            while (run < 127 && x + run < plane.length && plane[x + run] == plane[x]) {
                run++;
            }
            if (run >= SHORTEST_RUN) {
                packLiterals(plane, written, x, line);
                line.put((byte) (128 + run)).put(plane[x]);
                written = x + run;
            }
            x += run;
        }
        packLiterals(plane, written, plane.length, line);
    }

    private static void packLiterals(byte[] plane, int from, int to, ByteBuffer line) {
        for (int start = from; start < to; start += 128) {
            int count = Math.min(128, to - start);
            line.put((byte) count).put(plane, start, count);
        }
    }
}
