package dev.skywright.packaging;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Wraps a PNG of 256 pixels a side in the icon files that jpackage wants on Windows and macOS. */
final class Icons {
    private static final int SIDE = 256;
    private static final int PNG_WIDTH_AT = 16;
    private static final int PNG_HEIGHT_AT = 20;
    private static final int ICO_HEADER_BYTES = 22;
    private static final int ICNS_HEADER_BYTES = 8;

    private Icons() {}

    static byte[] ico(byte[] png) {
        requireSide(png);
        short reserved = 0;
        short iconType = 1;
        short count = 1;
        // Width, height, palette size and a spare byte. A side of 0 means 256.
        int dimensions = 0;
        short planes = 1;
        short bitsPerPixel = 32;
        return ByteBuffer.allocate(ICO_HEADER_BYTES + png.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort(reserved)
                .putShort(iconType)
                .putShort(count)
                .putInt(dimensions)
                .putShort(planes)
                .putShort(bitsPerPixel)
                .putInt(png.length)
                .putInt(ICO_HEADER_BYTES)
                .put(png)
                .array();
    }

    static byte[] icns(byte[] png) {
        requireSide(png);
        return chunk("icns", chunk("ic08", png));
    }

    private static byte[] chunk(String type, byte[] content) {
        int length = ICNS_HEADER_BYTES + content.length;
        return ByteBuffer.allocate(length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .putInt(length)
                .put(content)
                .array();
    }

    private static void requireSide(byte[] png) {
        ByteBuffer header = ByteBuffer.wrap(png);
        if (header.getInt(PNG_WIDTH_AT) != SIDE || header.getInt(PNG_HEIGHT_AT) != SIDE) {
            throw new IllegalArgumentException("the icon must have " + SIDE + " pixels a side");
        }
    }
}
