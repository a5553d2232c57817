package dev.skywright.image.codec;

import dev.skywright.image.Image;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Writes an 8-bit image as plain TGA, bottom row first: id's engines ignore the flag for any other order. */
public final class TgaEncoder {
    private static final byte TRUE_COLOUR = 2;

    private TgaEncoder() {}

    public static void write(Image image, OutputStream out) throws IOException {
        int channels = image.isOpaque() ? 3 : 4;
        ByteBuffer header = ByteBuffer.allocate(18).order(ByteOrder.LITTLE_ENDIAN);
        header.put(2, TRUE_COLOUR).putShort(12, (short) image.width()).putShort(14, (short) image.height());
        header.put(16, (byte) (8 * channels)).put(17, (byte) (channels == 4 ? 8 : 0));
        out.write(header.array());
        byte[] line = new byte[channels * image.width()];
        for (int y = image.height() - 1; y >= 0; y--) {
            int at = 0;
            for (int argb : image.row(y)) {
                for (int channel = 0; channel < channels; channel++) {
                    line[at++] = (byte) (argb >> (8 * channel));
                }
            }
            out.write(line);
        }
    }
}
