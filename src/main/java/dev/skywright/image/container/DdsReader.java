package dev.skywright.image.container;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.codec.SourceFile;
import dev.skywright.image.texel.TexelFormat;
import dev.skywright.image.texel.TexelFormats;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** DirectDraw Surface files, with the legacy or the DX10 header. */
public final class DdsReader {
    static final int HAS_FOUR_CC = 0x4;
    static final int ALL_FACES = 0xFE00;
    static final int DX10_CUBE = 0x4;
    private static final int HAS_ALPHA = 0x1;
    private static final int LUMINANCE = 0x20000;
    private static final int FIRST_FACE = 0x400;

    private DdsReader() {}

    public static SourceFile read(InputFile file) throws IOException {
        ByteBuffer header = file.slice(0, 128);
        String fourCc = (header.getInt(80) & HAS_FOUR_CC) == 0
                ? ""
                : StandardCharsets.ISO_8859_1.decode(header.slice(84, 4)).toString();
        boolean dx10 = fourCc.equals("DX10");
        ByteBuffer more = file.slice(128, dx10 ? 20 : 0);
        TexelFormat format =
                dx10 ? TexelCodes.find(TexelCodes::dxgi, more.getInt(0), "DXGI") : legacyFormat(header, fourCc);
        int faces = dx10 && (more.getInt(8) & DX10_CUBE) != 0 ? ALL_FACES : header.getInt(112) & ALL_FACES;
        int stored = Math.max(1, Integer.bitCount(faces / FIRST_FACE));
        Surfaces one = new Surfaces(format, header.getInt(16), header.getInt(12), 1);
        new Surfaces(format, one.width(), one.height(), stored > 1 ? 6 : 1).checked(file, 6.0 / stored);
        long chain = IntStream.range(0, Math.max(1, Math.min(17, header.getInt(28))))
                .mapToLong(one::levelBytes)
                .sum();
        List<Image> images = new ArrayList<>(
                new Surfaces(format, one.width(), one.height(), stored).read(file, 128L + more.capacity(), chain));
        List<String> notes = new ArrayList<>();
        for (int face = 0; face < 6 && stored > 1; face++) {
            if ((faces & FIRST_FACE << face) == 0) {
                images.add(face, Image.filled(one.width(), one.width(), PixelFormat.SRGB8, 0, 0, 0, 1));
                notes.add("its face " + (face + 1) + " of 6 is absent and is shown black.");
            }
        }
        return new SourceFile(images, "DDS " + format.name(), notes);
    }

    private static TexelFormat legacyFormat(ByteBuffer header, String fourCc) throws IOException {
        return switch (fourCc) {
            case "" -> masked(header);
            case "DXT1" -> TexelFormats.BC1;
            case "DXT2", "DXT3" -> TexelFormats.BC2;
            case "DXT4", "DXT5" -> TexelFormats.BC3;
            case "ATI1", "BC4U" -> TexelFormats.BC4;
            case "ATI2", "BC5U" -> TexelFormats.BC5;
            // Direct3D 9's format numbers 36, 113 and 116.
            case "$\0\0\0" -> TexelFormats.RGBA16;
            case "q\0\0\0" -> TexelFormats.RGBA16F;
            case "t\0\0\0" -> TexelFormats.RGBA32F;
            default ->
                throw new SkywrightException("holds texels of the kind 0x" + Integer.toHexString(header.getInt(84))
                        + ", which Skywright does not read. Convert it to RGBA8, RGBA16F or BC1 to BC7.");
        };
    }

    private static TexelFormat masked(ByteBuffer header) throws IOException {
        int bits = header.getInt(88);
        if (!List.of(8, 16, 24, 32).contains(bits)) {
            throw new IOException("it declares " + bits + " bits a texel");
        }
        boolean grey = (header.getInt(80) & LUMINANCE) != 0;
        int alpha = (header.getInt(80) & HAS_ALPHA) == 0 ? 0 : header.getInt(104);
        return TexelFormats.masked(
                bits / 8, header.getInt(92), header.getInt(grey ? 92 : 96), header.getInt(grey ? 92 : 100), alpha);
    }
}
