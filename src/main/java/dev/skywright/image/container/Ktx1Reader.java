package dev.skywright.image.container;

import dev.skywright.core.io.InputFile;
import dev.skywright.image.Image;
import dev.skywright.image.Orientation;
import dev.skywright.image.codec.SourceFile;
import dev.skywright.image.texel.TexelFormat;
import dev.skywright.image.texel.TexelFormats;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** KTX version 1, in either byte order and with either row first. */
public final class Ktx1Reader {
    static final int BYTE_ORDER_MARK = 0x04030201;
    private static final int GL_RGB = 0x1907;
    private static final int GL_BGRA = 0x80E1;

    private Ktx1Reader() {}

    public static SourceFile read(InputFile file) throws IOException {
        ByteBuffer header = file.slice(0, 64);
        boolean swapped = header.getInt(12) != BYTE_ORDER_MARK;
        header.order(swapped ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        TexelFormat format = format(header.getInt(16), header.getInt(24), header.getInt(28));
        Surfaces top = new Surfaces(format, header.getInt(36), header.getInt(40), header.getInt(52)).checked(file, 1);
        ByteBuffer keys = file.slice(64, header.getInt(60));
        boolean bottomFirst =
                StandardCharsets.ISO_8859_1.decode(keys).toString().matches("(?is).*KTXorientation\0S=.,T=u.*");
        long stride = (format.rowBytes(top.width()) + 3) / 4 * 4;
        long faceBytes = stride * format.rows(top.height());
        List<Image> images = new ArrayList<>();
        for (int face = 0; face < top.count(); face++) {
            ByteBuffer data = file.slice(68L + keys.capacity() + face * faceBytes, faceBytes);
            if (swapped) {
                swapBytes(data, header.getInt(20));
            }
            Image image = format.decode(data, top.width(), top.height(), (int) stride);
            images.add(bottomFirst ? Orientation.FLIP_VERTICAL.apply(image) : image);
        }
        return new SourceFile(images, "KTX " + format.name(), List.of());
    }

    // The internal format says how a GPU should keep the texels, and the type how the file does.
    private static TexelFormat format(int type, int channels, int internal) {
        return switch (type) {
            case 0x140B, 0x8D61 -> channels == GL_RGB ? TexelFormats.RGB16F : TexelFormats.RGBA16F;
            case 0x1406 -> channels == GL_RGB ? TexelFormats.RGB32F : TexelFormats.RGBA32F;
            case 0x8363 -> TexelFormats.RGB565;
            default -> channels == GL_BGRA ? TexelFormats.BGRA8 : TexelCodes.find(TexelCodes::gl, internal, "OpenGL");
        };
    }

    private static void swapBytes(ByteBuffer data, int size) {
        for (int at = 0; size == 2 && at < data.limit(); at += size) {
            data.putShort(at, Short.reverseBytes(data.getShort(at)));
        }
        for (int at = 0; size == 4 && at < data.limit(); at += size) {
            data.putInt(at, Integer.reverseBytes(data.getInt(at)));
        }
    }
}
