package dev.skywright.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** PNG files with chunks of a test's choice. */
public final class Pngs {
    private static final int AFTER_HEADER = 33;
    private static final int END_BYTES = 12;

    private Pngs() {}

    /** One pixel of three 16-bit values. */
    public static byte[] flat(int red, int green, int blue) {
        ByteArrayOutputStream pixels = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(pixels)) {
            out.write(ByteBuffer.allocate(7)
                    .put((byte) 0)
                    .putShort((short) red)
                    .putShort((short) green)
                    .putShort((short) blue)
                    .array());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return Jpegs.join(
                "\u0089PNG\r\n\u001A\n".getBytes(StandardCharsets.ISO_8859_1),
                chunk(
                        "IHDR",
                        ByteBuffer.allocate(13)
                                .putInt(1)
                                .putInt(1)
                                .put((byte) 16)
                                .put((byte) 2)
                                .array()),
                chunk("IDAT", pixels.toByteArray()),
                chunk("IEND", new byte[0]));
    }

    /** Adds a chunk before the pixels. */
    public static byte[] prepend(byte[] png, String type, byte[] content) {
        return insert(png, AFTER_HEADER, chunk(type, content));
    }

    /** Adds a chunk after the pixels. */
    public static byte[] append(byte[] png, String type, byte[] content) {
        return insert(png, png.length - END_BYTES, chunk(type, content));
    }

    private static byte[] insert(byte[] png, int at, byte[] chunk) {
        return Jpegs.join(Arrays.copyOf(png, at), chunk, Arrays.copyOfRange(png, at, png.length));
    }

    private static byte[] chunk(String type, byte[] content) {
        byte[] body = Jpegs.join(type.getBytes(StandardCharsets.ISO_8859_1), content);
        CRC32 checksum = new CRC32();
        checksum.update(body);
        return ByteBuffer.allocate(body.length + 8)
                .putInt(content.length)
                .put(body)
                .putInt((int) checksum.getValue())
                .array();
    }
}
