package dev.skywright.image.container;

import dev.skywright.core.io.InputFile;
import dev.skywright.image.decode.Decoded;
import dev.skywright.image.decode.FileHead;
import dev.skywright.image.texel.TexelDecoders;
import dev.skywright.image.texel.TexelFormat;
import dev.skywright.image.texel.TexelFormats;
import dev.skywright.image.texel.UnreadFormats;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Unity's legacy .cubemap asset, saved as text: a few fields, and then six faces with their mips as one line of
 * hexadecimal. That line may hold hundreds of megabytes, so it is read in place and not by a YAML parser.
 */
public final class UnityCubemapReader {
    private static final String DATA = "_typelessdata: ";
    private static final int HEADER_BYTES = 4096;
    private static final int FACES = 6;

    private UnityCubemapReader() {}

    public static boolean recognises(FileHead head) {
        return new String(head.bytes(), StandardCharsets.ISO_8859_1).contains("--- !u!89 ");
    }

    public static Decoded read(InputFile file) throws IOException {
        String header = new String(file.head(HEADER_BYTES), StandardCharsets.ISO_8859_1);
        Surfaces top = new Surfaces(
                        format(field(header, "m_TextureFormat")),
                        field(header, "m_Width"),
                        field(header, "m_Height"),
                        FACES)
                .checked(file, 1);
        if (!header.contains(DATA)) {
            throw new IOException("it holds no texels");
        }
        long start = header.indexOf(DATA) + (long) DATA.length();
        long faceWithMips = field(header, "m_CompleteImageSize");
        return top.decode(face -> unhex(file.slice(start + 2L * face * faceWithMips, 2 * top.levelBytes(0))), (int)
                top.format().rowBytes(top.width()));
    }

    private static int field(String header, String name) throws IOException {
        Matcher field = Pattern.compile(name + ": (\\d{1,9})").matcher(header);
        if (!field.find()) {
            throw new IOException("it has no " + name);
        }
        return Integer.parseInt(field.group(1));
    }

    /** By the values of Unity's TextureFormat. */
    private static TexelFormat format(int code) {
        return switch (code) {
            case 3 -> TexelFormats.RGB8;
            case 4 -> TexelFormats.RGBA8;
            case 5 -> TexelDecoders.masked(4, 0xFF00, 0xFF0000, 0xFF000000, 0xFF);
            case 10 -> TexelFormats.BC1;
            case 12 -> TexelFormats.BC3;
            case 17 -> TexelFormats.RGBA16F;
            case 20 -> TexelFormats.RGBA32F;
            case 24 -> TexelFormats.BC6H;
            case 25 -> TexelFormats.BC7;
            default -> throw UnreadFormats.refusal("Unity's texture format " + code);
        };
    }

    private static ByteBuffer unhex(ByteBuffer digits) throws IOException {
        try {
            return ByteBuffer.wrap(HexFormat.of().parseHex(StandardCharsets.ISO_8859_1.decode(digits)))
                    .order(ByteOrder.LITTLE_ENDIAN);
        } catch (IllegalArgumentException notHex) {
            throw new IOException("its texels end early or are not hexadecimal", notHex);
        }
    }
}
