package dev.skywright.image.codec.jpeg;

import dev.skywright.core.io.InputFile;
import dev.skywright.image.codec.colour.ColourEncoding;
import dev.skywright.image.codec.colour.IccEncoding;
import dev.skywright.image.codec.xmp.Xmp;
import dev.skywright.image.decode.FileHead;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The segments before a JPEG's pixels.
 *
 * @param end where the headers end in the file
 */
record JpegSegments(List<Segment> all, long end) {
    static final String ICC_PROFILE = "ICC_PROFILE";
    static final int APP0 = 0xE0;
    static final int APP1 = 0xE1;
    static final int APP2 = 0xE2;
    static final int APP14 = 0xEE;

    static final int MARKER = 0xFF;
    static final int START_OF_IMAGE = 0xD8;
    static final int START_OF_SCAN = 0xDA;
    private static final int MOST_SEGMENTS = 4096;
    private static final int MOST_BYTES = 1 << 24;

    /** A segment's content, and where that starts in the file. */
    record Segment(int marker, long offset, byte[] bytes) {}

    /** Keeps what comes before any damage, which the reader of the pixels reports. */
    static JpegSegments read(InputFile file) throws IOException {
        List<Segment> segments = new ArrayList<>();
        long position = 0;
        try (DataInputStream in = new DataInputStream(file.open())) {
            long kept = 0;
            while (segments.size() < MOST_SEGMENTS && kept < MOST_BYTES) {
                int before = 0;
                int marker = 0;
                // Stray bytes and fill bytes may come before a marker.
                while (before != MARKER || marker == MARKER || marker == 0 || marker == START_OF_IMAGE) {
                    before = marker;
                    marker = in.readUnsignedByte();
                    position++;
                }
                if (marker == START_OF_SCAN) {
                    break;
                }
                int length = Math.max(0, in.readUnsignedShort() - Short.BYTES);
                if (marker <= APP2 || marker == APP14) {
                    segments.add(new Segment(marker, position + Short.BYTES, in.readNBytes(length)));
                    kept += length;
                } else {
                    in.skipNBytes(length);
                }
                position += Short.BYTES + length;
            }
        } catch (EOFException cutShort) {
            return new JpegSegments(segments, Math.min(position, file.length()));
        }
        return new JpegSegments(segments, Math.min(position, file.length()));
    }

    /** The segments that start with a name and a zero, without those. */
    List<Segment> named(int marker, String name) {
        int skipped = name.length() + 1;
        return all.stream()
                .filter(segment -> segment.marker == marker && new FileHead(segment.bytes).has(0, name + "\0"))
                .map(segment -> new Segment(
                        marker,
                        segment.offset + skipped,
                        Arrays.copyOfRange(segment.bytes, skipped, segment.bytes.length)))
                .toList();
    }

    /** The colour profile, or no bytes. Each of its segments starts with its number and their count. */
    byte[] profile() {
        ByteArrayOutputStream profile = new ByteArrayOutputStream();
        named(APP2, ICC_PROFILE).stream()
                .map(Segment::bytes)
                .filter(part -> part.length > 2)
                .sorted(Comparator.comparingInt(part -> part[0] & 0xFF))
                .forEach(part -> profile.write(part, 2, part.length - 2));
        return profile.toByteArray();
    }

    /** What the colour profile says. */
    Optional<ColourEncoding> encoding(Consumer<String> notes) {
        byte[] profile = profile();
        Optional<ColourEncoding> encoding = IccEncoding.of(profile);
        if (encoding.isEmpty() && profile.length > 0) {
            notes.accept("its colour profile cannot be used, and is ignored.");
        }
        return encoding;
    }

    Xmp xmp(Consumer<String> notes) {
        return Xmp.parse(
                named(APP1, "http://ns.adobe.com/xap/1.0/").stream()
                        .map(Segment::bytes)
                        .toList(),
                notes);
    }
}
