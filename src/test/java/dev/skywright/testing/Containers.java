package dev.skywright.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Container files put together by hand from their specifications. */
public final class Containers {
    private Containers() {}

    public static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    public static Path save(Path file, ByteBuffer bytes) {
        try {
            return Files.write(file, bytes.array());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The six faces of the direction sky as RGBA bytes, each followed by {@code gap} bytes for its smaller mips. */
    public static byte[] directionFaces(int size, int gap, boolean bottomFirst) {
        ByteBuffer bytes = ByteBuffer.allocate(6 * (4 * size * size + gap));
        for (String face : Skies.FACES) {
            for (int texel = 0; texel < size * size; texel++) {
                int y = bottomFirst ? size - 1 - texel / size : texel / size;
                bytes.putInt(Integer.rotateLeft(Skies.colour(Skies.texelDirection(face, texel % size, y, size)), 8));
            }
            bytes.position(bytes.position() + gap);
        }
        return bytes.array();
    }

    public static ByteBuffer dx10(int dxgi, int width, int height, int mips, boolean cube, byte[] data) {
        ByteBuffer file = buffer(148 + data.length)
                .put("DDS ".getBytes(StandardCharsets.US_ASCII))
                .putInt(124)
                .putInt(0x21007);
        file.putInt(12, height)
                .putInt(16, width)
                .putInt(28, mips)
                .putInt(76, 32)
                .putInt(80, 4)
                .put(84, "DX10".getBytes(StandardCharsets.US_ASCII));
        return file.putInt(108, 0x1000)
                .putInt(128, dxgi)
                .putInt(132, 3)
                .putInt(136, cube ? 4 : 0)
                .putInt(140, 1)
                .put(148, data);
    }

    public static ByteBuffer ktx1(
            ByteOrder order, int type, int internal, int size, int faces, String orientation, byte[] data) {
        ByteBuffer file = ByteBuffer.allocate(96 + data.length)
                .order(order)
                .put("«KTX 11»\r\n\u001A\n".getBytes(StandardCharsets.ISO_8859_1));
        file.asIntBuffer().put(new int[] {
            0x04030201, type, 1, type == 0 ? 0 : 0x1908, internal, 0x1908, size, size, 0, 0, faces, 1, 28, 23
        });
        file.put(68, ("KTXorientation\0" + orientation).getBytes(StandardCharsets.US_ASCII));
        return file.putInt(92, data.length / faces).put(96, data);
    }

    /** An RGBA8888 environment map of version 7.0 to 7.2. Its faces are 2x2, filled with 10, 20, 30..., and have a mip. */
    public static ByteBuffer vtfEnvironmentMap(int minor, int faces) {
        ByteBuffer file = buffer(80 + faces * (4 + 16))
                .put("VTF\0".getBytes(StandardCharsets.US_ASCII))
                .putInt(7)
                .putInt(minor)
                .putInt(80);
        file.putShort((short) 2)
                .putShort((short) 2)
                .putInt(0x4000)
                .putShort((short) 1)
                .put(56, (byte) 2)
                .putInt(57, -1);
        file.position(80 + faces * 4);
        for (int texel = 0; texel < 4 * faces; texel++) {
            file.putInt(0xFF000000 | (0x010101 * 10 * (texel / 4 + 1)));
        }
        return file;
    }

    /** One RGBA8888 picture with two mip levels and a thumbnail. */
    public static ByteBuffer vtf(int minor, int width, int height, byte[] data) {
        int headerSize = minor < 3 ? 80 : 96;
        int before = headerSize + 8 + data.length / 4;
        ByteBuffer file = buffer(before + data.length)
                .put("VTF\0".getBytes(StandardCharsets.US_ASCII))
                .putInt(7)
                .putInt(minor)
                .putInt(headerSize);
        file.putShort((short) width)
                .putShort((short) height)
                .putShort(24, (short) 1)
                .put(56, (byte) 2)
                .putInt(57, 13)
                .putShort(61, (short) 0x0404);
        if (minor >= 3) {
            file.putInt(68, 2)
                    .putInt(80, 1)
                    .putInt(84, headerSize)
                    .putInt(88, 0x30)
                    .putInt(92, headerSize + 8);
        }
        return file.put(before, data);
    }
}
