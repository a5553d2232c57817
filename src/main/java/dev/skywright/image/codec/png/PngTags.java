package dev.skywright.image.codec.png;

import dev.skywright.core.io.InputFile;
import dev.skywright.image.codec.colour.ColourEncoding;
import dev.skywright.image.codec.colour.Primaries;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;

/** The chunks before a PNG's pixels that say how to show them. */
record PngTags(Map<String, byte[]> chunks) {
    private static final Set<String> WANTED = Set.of("sRGB", "iCCP", "gAMA", "cHRM", "cICP", "eXIf");
    private static final double FIXED_POINT_ONE = 100_000;
    private static final int CHROMATICITY_BYTES = 32;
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

    /** What cICP says, which outranks all other chunks, or else cHRM where it differs from sRGB. */
    Optional<ColourEncoding> encoding(int bits, Consumer<String> notes) {
        byte[] cicp = chunks.get("cICP");
        if (cicp != null) {
            Optional<ColourEncoding> coded = ColourEncoding.fromCicp(cicp, bits);
            if (coded.isPresent()) {
                return coded;
            }
            notes.accept("its cICP chunk names no colour space that Skywright knows, and is ignored.");
        }
        return unlessOutranked("cHRM", CHROMATICITY_BYTES)
                .flatMap(chunk -> Primaries.stated(IntStream.of(2, 3, 4, 5, 6, 7, 0, 1)
                        .mapToDouble(index -> chunk.getInt(index * Integer.BYTES) / FIXED_POINT_ONE)
                        .toArray()))
                .filter(primaries -> !primaries.actsLike(Primaries.REC_709))
                .map(primaries -> statedGamma()
                        .map(gamma -> ColourEncoding.power(primaries, gamma))
                        .orElseGet(() -> ColourEncoding.srgbCurve(primaries)));
    }

    /** The exponent from stored values to light, if it is given and is not sRGB's own 2.2. */
    Optional<Double> gamma() {
        return statedGamma().filter(gamma -> Math.abs(gamma - 2.2) > 0.05);
    }

    private Optional<Double> statedGamma() {
        return unlessOutranked("gAMA", Integer.BYTES)
                .map(chunk -> FIXED_POINT_ONE / chunk.getInt())
                .filter(gamma -> gamma > 0.1 && gamma < 10);
    }

    private Optional<ByteBuffer> unlessOutranked(String type, int length) {
        return Optional.ofNullable(chunks.get(type))
                .filter(chunk -> chunk.length == length && !chunks.containsKey("sRGB") && !chunks.containsKey("iCCP"))
                .map(ByteBuffer::wrap);
    }
}
