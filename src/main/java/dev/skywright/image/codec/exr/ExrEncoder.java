package dev.skywright.image.codec.exr;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.image.Half;
import dev.skywright.image.Image;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.Deflater;

/** Writes OpenEXR in lines with ZIP compression, which every reader takes. */
public final class ExrEncoder {
    private static final int LINES = Compression.ZIP.linesPerChunk();
    private static final int DEFLATE_LEVEL = 4;

    private ExrEncoder() {}

    public static void write(Image image, boolean halves, OutputStream out, Progress progress) throws IOException {
        String channels = image.isOpaque() ? "BGR" : "ABGR";
        List<Integer> tops = IntStream.iterate(0, y -> y < image.height(), y -> y + LINES)
                .boxed()
                .toList();
        List<byte[]> chunks = Parallel.map(tops, progress, top -> pack(image, channels, halves, top));
        byte[] header = header(image, channels, halves);
        out.write(header);
        long offset = header.length + 8L * chunks.size();
        for (byte[] chunk : chunks) {
            out.write(ExrBytes.wrap(new byte[8]).putLong(offset).array());
            offset += 8 + chunk.length;
        }
        for (int index = 0; index < chunks.size(); index++) {
            out.write(ints(tops.get(index), chunks.get(index).length));
            out.write(chunks.get(index));
        }
    }

    private static byte[] header(Image image, String channels, boolean halves) {
        ByteArrayOutputStream list = new ByteArrayOutputStream();
        for (int channel = 0; channel < channels.length(); channel++) {
            list.writeBytes(new byte[] {(byte) channels.charAt(channel), 0});
            list.writeBytes(ints(halves ? ExrHeader.HALF : ExrHeader.FLOAT, 0, 1, 1));
        }
        list.write(0);
        ByteArrayOutputStream header = new ByteArrayOutputStream();
        header.writeBytes(ints(ExrHeader.MAGIC_NUMBER, ExrHeader.VERSION));
        attribute(header, "channels\0chlist", list.toByteArray());
        attribute(header, "compression\0compression", new byte[] {(byte) Compression.ZIP.ordinal()});
        attribute(header, "dataWindow\0box2i", ints(0, 0, image.width() - 1, image.height() - 1));
        attribute(header, "displayWindow\0box2i", ints(0, 0, image.width() - 1, image.height() - 1));
        attribute(header, "lineOrder\0lineOrder", new byte[1]);
        attribute(header, "pixelAspectRatio\0float", ints(Float.floatToIntBits(1)));
        attribute(header, "screenWindowCenter\0v2f", ints(0, 0));
        attribute(header, "screenWindowWidth\0float", ints(Float.floatToIntBits(1)));
        header.write(0);
        return header.toByteArray();
    }

    private static void attribute(ByteArrayOutputStream header, String nameAndType, byte[] value) {
        header.writeBytes((nameAndType + "\0").getBytes(StandardCharsets.US_ASCII));
        header.writeBytes(ints(value.length));
        header.writeBytes(value);
    }

    private static byte[] ints(int... values) {
        byte[] bytes = new byte[4 * values.length];
        ExrBytes.wrap(bytes).asIntBuffer().put(values);
        return bytes;
    }

    private static byte[] pack(Image image, String channels, boolean halves, int top) {
        int lines = Math.min(LINES, image.height() - top);
        byte[] raw = new byte[lines * channels.length() * image.width() * (halves ? 2 : 4)];
        ByteBuffer values = ExrBytes.wrap(raw);
        float[] rgba = new float[4 * image.width()];
        for (int y = top; y < top + lines; y++) {
            image.readRow(y, rgba);
            for (int channel = channels.length() - 1; channel >= 0; channel--) {
                for (int at = channel; at < rgba.length; at += 4) {
                    if (halves) {
                        values.putShort(Half.fromFloat(rgba[at]));
                    } else {
                        values.putFloat(rgba[at]);
                    }
                }
            }
        }
        Deflater deflater = new Deflater(DEFLATE_LEVEL);
        deflater.setInput(ExrBytes.predict(raw));
        deflater.finish();
        byte[] packed = new byte[raw.length];
        int length = deflater.deflate(packed);
        deflater.end();
        // A chunk that does not shrink is stored as it is, which its size tells the reader.
        return length < raw.length ? Arrays.copyOf(packed, length) : raw;
    }
}
