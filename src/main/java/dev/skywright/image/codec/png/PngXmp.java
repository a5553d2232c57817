package dev.skywright.image.codec.png;

import dev.skywright.core.io.InputFile;
import dev.skywright.image.codec.xmp.Xmp;
import dev.skywright.image.decode.FileHead;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.InflaterInputStream;

/** Finds XMP in a PNG's text chunks, which may come before or after its pixels. */
final class PngXmp {
    private static final String STANDARD = "XML:com.adobe.xmp\0";
    /** ImageMagick's form: a name, a length, and the packet in lines of hex. */
    private static final String RAW_PROFILE = "Raw profile type xmp\0";

    private static final Set<String> TEXT_CHUNKS = Set.of("iTXt", "tEXt", "zTXt");
    private static final int LONGEST_TEXT = 3 * Xmp.LONGEST_PACKET;

    private PngXmp() {}

    static Xmp read(InputFile file, Consumer<String> notes) throws IOException {
        try (DataInputStream in = new DataInputStream(file.open())) {
            in.skipNBytes(8);
            while (true) {
                long length = Integer.toUnsignedLong(in.readInt());
                String type = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
                byte[] chunk = in.readNBytes(TEXT_CHUNKS.contains(type) ? (int) Math.min(length, LONGEST_TEXT) : 0);
                FileHead head = new FileHead(chunk);
                if (head.has(0, STANDARD) || head.has(0, RAW_PROFILE)) {
                    return unpack(type, chunk, head.has(0, RAW_PROFILE), notes);
                }
                in.skipNBytes(length - chunk.length + Integer.BYTES);
            }
        } catch (EOFException noMoreChunks) {
            return Xmp.NONE;
        }
    }

    private static Xmp unpack(String type, byte[] chunk, boolean hex, Consumer<String> notes) {
        try {
            byte[] text = text(type, new ByteArrayInputStream(chunk));
            return Xmp.parse(List.of(hex && text.length < LONGEST_TEXT ? fromHex(text) : text), notes);
        } catch (IOException | IllegalArgumentException damage) {
            notes.accept("its XMP tags are damaged and are ignored.");
            return Xmp.NONE;
        }
    }

    private static byte[] text(String type, InputStream in) throws IOException {
        skipString(in);
        boolean packed = type.equals("zTXt");
        if (type.equals("iTXt")) {
            packed = in.read() == 1;
            // The compression method, the language and the translated keyword.
            in.skipNBytes(1);
            skipString(in);
            skipString(in);
        } else if (packed) {
            in.skipNBytes(1);
        }
        try (InputStream text = packed ? new InflaterInputStream(in) : in) {
            return text.readNBytes(LONGEST_TEXT);
        }
    }

    private static void skipString(InputStream in) throws IOException {
        int letter = in.read();
        while (letter > 0) {
            letter = in.read();
        }
    }

    private static byte[] fromHex(byte[] profile) {
        String[] fields =
                new String(profile, StandardCharsets.ISO_8859_1).strip().split("\\s+", 3);
        return HexFormat.of().parseHex(fields[fields.length - 1].replaceAll("\\s", ""));
    }
}
