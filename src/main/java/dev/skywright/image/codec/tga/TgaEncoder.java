package dev.skywright.image.codec.tga;

import dev.skywright.image.Image;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Writes an 8-bit image as plain TGA, bottom row first: id's engines ignore the flag for any other order. */
public final class TgaEncoder {

    /** A little below what the header's 16 bits can say, and the same as JPEG's. */
    public static final int MAX_SIDE = 65500;

    private TgaEncoder() {}

    public static void write(Image image, OutputStream out) throws IOException {
        int channels = image.isOpaque() ? 3 : 4;
        ByteBuffer header = ByteBuffer.allocate(Tga.HEADER_END).order(ByteOrder.LITTLE_ENDIAN);
        header.put(Tga.IMAGE_TYPE_AT, (byte) Tga.TYPE_TRUE_COLOR)
                .putShort(Tga.WIDTH_AT, (short) image.width())
                .putShort(Tga.HEIGHT_AT, (short) image.height());
        header.put(Tga.PIXEL_DEPTH_AT, (byte) (8 * channels)).put(Tga.DESCRIPTOR_AT, (byte) (channels == 4 ? 8 : 0));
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
