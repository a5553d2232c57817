package dev.skywright.image.container;

import dev.skywright.core.Progress;
import dev.skywright.image.Image;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.image.texel.Pixel;
import dev.skywright.image.texel.TexelFormat;
import dev.skywright.image.texel.TexelFormats;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.function.BiFunction;

/**
 * Writes a cube map and its mips as DDS, KTX or KTX2.
 *
 * @param surface gives the picture for a level and a face, in the pixel's source format
 */
public record CubeWriter(
        int size, int levels, Pixel pixel, BiFunction<Integer, Integer, Image> surface, Progress progress) {
    private static final int GL_RGB = 0x1907;
    private static final int GL_RGBA = 0x1908;

    public void write(FileFormat format, boolean zstd, OutputStream out) throws IOException {
        switch (format) {
            case DDS -> writeDds(out);
            case KTX -> writeKtx1(out);
            default -> LibKtx.write(this, zstd, out);
        }
    }

    byte[] encode(int level, int face, TexelFormat format) {
        Progress part = level == 0 ? progress.step(face, 8) : progress.silent();
        return TexelEncoder.encode(surface.apply(level, face), format, part);
    }

    // The legacy header where it has a name for the format, since older tools and engines know no other.
    private void writeDds(OutputStream out) throws IOException {
        TexelFormat format = pixel == Pixel.RGBA8 ? TexelFormats.BGRA8 : TexelEncoder.formatOf(pixel);
        String fourCc =
                switch (pixel) {
                    case RGBA8 -> "";
                    case RGBA16F -> "q";
                    case RGBA32F -> "t";
                    case BC1 -> "DXT1";
                    case BC3 -> "DXT5";
                    default -> "DX10";
                };
        ByteBuffer header = header(fourCc.equals("DX10") ? 148 : 128, "DDS ");
        int flags = 0x1007 | (pixel.isCompressed() ? 0x80000 : 0x8) | (levels > 1 ? 0x20000 : 0);
        long pitch = pixel.isCompressed() ? format.bytes(size, size) : format.rowBytes(size);
        header.asIntBuffer().put(new int[] {124, flags, size, size, (int) pitch, 0, levels});
        header.putInt(76, 32).putInt(80, DdsReader.HAS_FOUR_CC).put(84, fourCc.getBytes(StandardCharsets.US_ASCII));
        header.putInt(108, levels > 1 ? 0x401008 : 0x1008).putInt(112, DdsReader.ALL_FACES);
        if (fourCc.isEmpty()) {
            header.position(80).asIntBuffer().put(new int[] {0x41, 0, 32, 0xFF0000, 0xFF00, 0xFF, 0xFF000000});
        } else if (fourCc.equals("DX10")) {
            header.position(128)
                    .asIntBuffer()
                    .put(new int[] {TexelCodes.of(format).dxgi().get(0), 3, DdsReader.DX10_CUBE, 1, 0});
        }
        out.write(header.array(), header.arrayOffset(), header.capacity());
        for (int face = 0; face < 6; face++) {
            for (int level = 0; level < levels; level++) {
                out.write(encode(level, face, format));
            }
        }
    }

    private void writeKtx1(OutputStream out) throws IOException {
        TexelFormat format = TexelEncoder.formatOf(pixel);
        int[] typeSizeChannels =
                switch (pixel) {
                    case RGBA8 -> new int[] {0x1401, 1, GL_RGBA};
                    case RGBA16F -> new int[] {0x140B, 2, GL_RGBA};
                    case RGBA32F -> new int[] {0x1406, 4, GL_RGBA};
                    case RGB9E5 -> new int[] {0x8C3E, 4, GL_RGB};
                    case R11G11B10 -> new int[] {0x8C3B, 4, GL_RGB};
                    default -> new int[] {0, 1, 0};
                };
        byte[] orientation = "KTXorientation\0S=r,T=d\0".getBytes(StandardCharsets.US_ASCII);
        ByteBuffer header = header(92, "\u00ABKTX 11\u00BB\r\n\u001A\n");
        header.asIntBuffer()
                .put(Ktx1Reader.BYTE_ORDER_MARK)
                .put(typeSizeChannels)
                .put(TexelCodes.of(format).gl().get(0))
                .put(new int[] {
                    typeSizeChannels[2] == GL_RGB ? GL_RGB : GL_RGBA,
                    size,
                    size,
                    0,
                    0,
                    6,
                    levels,
                    28,
                    orientation.length
                });
        out.write(header.put(68, orientation).array(), header.arrayOffset(), header.capacity());
        for (int level = 0; level < levels; level++) {
            out.write(header(4, "")
                    .putInt((int) format.bytes(size >> level, size >> level))
                    .array());
            for (int face = 0; face < 6; face++) {
                out.write(encode(level, face, format));
            }
        }
    }

    static ByteBuffer header(int length, String magic) {
        return ByteBuffer.allocate(length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(magic.getBytes(StandardCharsets.ISO_8859_1));
    }
}
