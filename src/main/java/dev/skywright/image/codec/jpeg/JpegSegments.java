package dev.skywright.image.codec.jpeg;

import dev.skywright.core.io.InputFile;
import dev.skywright.image.codec.xmp.Xmp;
import dev.skywright.image.decode.FileHead;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** The application segments before a JPEG's pixels. */
record JpegSegments(List<Segment> all) {
    static final int APP1 = 0xE1;
    static final int APP2 = 0xE2;

    private static final int MARKER = 0xFF;
    private static final int START_OF_IMAGE = 0xD8;
    private static final int START_OF_SCAN = 0xDA;
    private static final int MOST_SEGMENTS = 4096;
    private static final int MOST_BYTES = 1 << 24;

    /** A segment's content, and where that starts in the file. */
    record Segment(int marker, long offset, byte[] bytes) {}

    /** Keeps what comes before any damage, which the reader of the pixels reports. */
    static JpegSegments read(InputFile file) throws IOException {
        List<Segment> segments = new ArrayList<>();
        try (DataInputStream in = new DataInputStream(file.open())) {
            long position = 0;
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
                if (marker == APP1 || marker == APP2) {
                    segments.add(new Segment(marker, position + Short.BYTES, in.readNBytes(length)));
                    kept += length;
                } else {
                    in.skipNBytes(length);
                }
                position += Short.BYTES + length;
            }
        } catch (EOFException cutShort) {
            return new JpegSegments(segments);
        }
        return new JpegSegments(segments);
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

    Xmp xmp(Consumer<String> notes) {
        return Xmp.parse(
                named(APP1, "http://ns.adobe.com/xap/1.0/").stream()
                        .map(Segment::bytes)
                        .toList(),
                notes);
    }
}
