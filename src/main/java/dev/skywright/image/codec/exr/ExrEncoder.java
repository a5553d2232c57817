package dev.skywright.image.codec.exr;

import com.fulcrumgenomics.jlibdeflate.LibdeflateCompressor;
import dev.skywright.core.Progress;
import dev.skywright.image.Half;
import dev.skywright.image.PixelRows;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Writes OpenEXR in lines with ZIP compression, which every reader takes. */
public final class ExrEncoder {
    private static final int LINES = Compression.ZIP.linesPerChunk();

    /** The low bytes of floats are noise, so a longer search for matches gains little. */
    private static final int DEFLATE_LEVEL = 1;

    private ExrEncoder() {}

    public static void write(PixelRows image, boolean halves, OutputStream out, Progress progress) throws IOException {
        String channels = image.isOpaque() ? "BGR" : "ABGR";
        // The table of offsets comes first, so the chunks are held until all are packed.
        List<byte[]> chunks = new ArrayList<>();
        image.inBands(LINES, progress, (from, to) -> pack(image, channels.length(), halves, from, to), chunks::add);
        byte[] header = header(image, channels, halves);
        out.write(header);
        long offset = header.length + 8L * chunks.size();
        for (byte[] chunk : chunks) {
            out.write(ExrBytes.wrap(new byte[8]).putLong(offset).array());
            offset += 8 + chunk.length;
        }
        for (int index = 0; index < chunks.size(); index++) {
            out.write(ints(index * LINES, chunks.get(index).length));
            out.write(chunks.get(index));
        }
    }

    private static byte[] header(PixelRows image, String channels, boolean halves) {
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

    private static byte[] pack(PixelRows image, int channels, boolean halves, int from, int to) {
        int lineBytes = image.width() * (halves ? Short.BYTES : Float.BYTES);
        byte[] raw = new byte[(to - from) * channels * lineBytes];
        float[] rgba = new float[4 * image.width()];
        for (int y = from, at = 0; y < to; y++) {
            image.format().load(image.row(y), image.width(), rgba);
            for (int channel = channels - 1; channel >= 0; channel--, at += lineBytes) {
                if (halves) {
                    putHalves(rgba, channel, raw, at);
                } else {
                    putFloats(rgba, channel, raw, at);
                }
            }
        }
        try (LibdeflateCompressor deflate = new LibdeflateCompressor(DEFLATE_LEVEL)) {
            byte[] packed = deflate.zlibCompress(ExrBytes.predict(raw));
            // A chunk that does not shrink is stored as it is, which its size tells the reader.
            return packed.length < raw.length ? packed : raw;
        }
    }

    private static void putHalves(float[] rgba, int channel, byte[] raw, int start) {
        for (int x = 0; x < rgba.length / 4; x++) {
            ExrBytes.putShort(raw, start + 2 * x, Half.fromFloat(rgba[4 * x + channel]));
        }
    }

    private static void putFloats(float[] rgba, int channel, byte[] raw, int start) {
        for (int x = 0; x < rgba.length / 4; x++) {
            int bits = Float.floatToRawIntBits(rgba[4 * x + channel]);
            ExrBytes.putShort(raw, start + 4 * x, bits);
            ExrBytes.putShort(raw, start + 4 * x + 2, bits >> 16);
        }
    }
}
