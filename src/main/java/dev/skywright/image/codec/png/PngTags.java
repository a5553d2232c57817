package dev.skywright.image.codec.png;

import dev.skywright.core.io.InputFile;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.InflaterInputStream;

/** The chunks before a PNG's pixels that say how to show them, which ImageIO ignores. */
record PngTags(Map<String, byte[]> chunks) {
    private static final Set<String> WANTED = Set.of("sRGB", "iCCP", "gAMA", "eXIf");
    private static final int LONGEST_CHUNK = 1 << 22;

    static PngTags read(InputFile file) throws IOException {
        Map<String, byte[]> chunks = new HashMap<>();
        try (DataInputStream in = new DataInputStream(file.open())) {
            in.skipNBytes(8);
            while (true) {
                long length = Integer.toUnsignedLong(in.readInt());
                String type = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
                if (type.equals("IDAT")) {
                    return new PngTags(chunks);
                }
                file.requireInside(0, length);
                if (WANTED.contains(type) && length < LONGEST_CHUNK) {
                    chunks.put(type, in.readNBytes((int) length));
                    length = 0;
                }
                in.skipNBytes(length + 4);
            }
        }
    }

    Optional<byte[]> exif() {
        return Optional.ofNullable(chunks.get("eXIf"));
    }

    Optional<byte[]> profile() throws IOException {
        byte[] chunk = chunks.get("iCCP");
        if (chunk == null) {
            return Optional.empty();
        }
        int start = new String(chunk, StandardCharsets.ISO_8859_1).indexOf('\0') + 2;
        try (InflaterInputStream in =
                new InflaterInputStream(new ByteArrayInputStream(chunk, start, chunk.length - start))) {
            return Optional.of(in.readNBytes(LONGEST_CHUNK));
        }
    }

    /** The exponent from stored values to light, if it is given and is not sRGB's own 2.2. */
    Optional<Double> gamma() {
        return Optional.ofNullable(chunks.get("gAMA"))
                .filter(chunk -> chunk.length == 4 && !chunks.containsKey("sRGB") && !chunks.containsKey("iCCP"))
                .map(chunk -> 100_000.0 / ByteBuffer.wrap(chunk).getInt())
                .filter(gamma -> gamma > 0.1 && gamma < 10 && Math.abs(gamma - 2.2) > 0.05);
    }
}
