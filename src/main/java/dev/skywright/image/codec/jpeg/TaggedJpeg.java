package dev.skywright.image.codec.jpeg;

import dev.skywright.core.Progress;
import dev.skywright.image.PixelRows;
import dev.skywright.image.codec.xmp.XmpPacket;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** An encoded JPEG, and the segments to put after its JFIF header. */
public final class TaggedJpeg {
    private static final String XMP_SEGMENT = "http://ns.adobe.com/xap/1.0/\0";
    private static final int MARKER_BYTES = 2;
    private static final int LENGTH_BYTES = 2;

    private final byte[] plain;
    private final int headerBytes;
    private final List<byte[]> segments = new ArrayList<>();

    /** {@code quality} is libjpeg's, from 1 to 100. */
    public TaggedJpeg(PixelRows image, int quality, Progress progress) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        JpegEncoder.write(image, quality, out, progress);
        plain = out.toByteArray();
        headerBytes = 2 * MARKER_BYTES + ByteBuffer.wrap(plain).getShort(2 * MARKER_BYTES);
    }

    public TaggedJpeg add(XmpPacket xmp) {
        return add(JpegSegments.APP1, (XMP_SEGMENT + xmp.text()).getBytes(StandardCharsets.UTF_8));
    }

    TaggedJpeg add(int marker, byte[] content) {
        segments.add(ByteBuffer.allocate(MARKER_BYTES + LENGTH_BYTES + content.length)
                .put((byte) JpegSegments.MARKER)
                .put((byte) marker)
                .putShort((short) (LENGTH_BYTES + content.length))
                .put(content)
                .array());
        return this;
    }

    /** Where in the file the content of the next segment will start. */
    int nextContentAt() {
        return headerBytes + addedBytes() + MARKER_BYTES + LENGTH_BYTES;
    }

    /** The file's length from the end of the added segments on. */
    int tailBytes() {
        return plain.length - headerBytes;
    }

    int length() {
        return plain.length + addedBytes();
    }

    byte[] untagged() {
        return plain;
    }

    private int addedBytes() {
        return segments.stream().mapToInt(segment -> segment.length).sum();
    }

    public void writeTo(OutputStream out) throws IOException {
        out.write(plain, 0, headerBytes);
        for (byte[] segment : segments) {
            out.write(segment);
        }
        out.write(plain, headerBytes, tailBytes());
    }
}
