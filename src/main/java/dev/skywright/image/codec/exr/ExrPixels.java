package dev.skywright.image.codec.exr;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.Half;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.decode.DeclaredSize;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads some channels of one part's data window, from its lines or from the top level of its tiles. */
final class ExrPixels {
    // What precedes a chunk's data: its place, a tile's level, and its size.
    private static final int LINE_HEAD_BYTES = 8;
    private static final int TILE_HEAD_BYTES = 20;

    private static final int LARGEST_BLOCK = 1 << 29;
    /** Up to this, a block may come from any number of bytes, since DWA packs a flat colour into next to nothing. */
    private static final int ORDINARY_BLOCK = 1 << 27;
    /** Twice what deflate reaches, for samples that are stored in fewer bits than they are counted with. */
    private static final long MOST_EXPANSION = 2 * 1032;

    private static final int BYTES_PER_BATCH = 1 << 24;

    private final ExrHeader header;
    private final ExrHeader.Window window;
    private final List<ExrHeader.Channel> channels;
    private final List<Integer> picked;
    private final Compression compression;
    private final int chunkWidth;
    private final int chunkHeight;
    private Image image;

    private interface Unpacker {
        void unpack(ByteBuffer packed, ExrBlock block) throws IOException;
    }

    private record Chunk(int left, int top, ByteBuffer packed) {}

    private ExrPixels(InputFile file, ExrHeader header, List<Integer> picked) throws IOException {
        this.header = header;
        this.picked = picked;
        window = header.window("dataWindow");
        compression = Compression.numbered(header.require("compression", 1).get() & 0xFF);
        channels = header.channels();
        DeclaredSize.check(file, window.width(), window.height(), 4.0 * picked.size(), compression.pixelsPerByte());
        long width = window.width();
        long height = Math.min(window.height(), compression.linesPerChunk());
        if (header.has("tiles")) {
            ByteBuffer tiles = header.require("tiles", 2 * Integer.BYTES);
            width = Math.min(window.width(), tiles.getInt());
            height = Math.min(window.height(), tiles.getInt());
        }
        if (width < 1 || height < 1 || 4 * width * height * channels.size() > LARGEST_BLOCK) {
            throw new IOException("its blocks are " + width + "x" + height);
        }
        if (4 * width * height * channels.size() > ORDINARY_BLOCK + MOST_EXPANSION * file.length()) {
            throw new EOFException();
        }
        for (ExrHeader.Channel channel : channels) {
            if (channel.isSubsampled() && (header.has("tiles") || window.top() % channel.ySampling() != 0)) {
                throw new IOException("its subsampled channels do not fit its blocks");
            }
        }
        chunkWidth = (int) width;
        chunkHeight = (int) height;
        image = Image.blank((int) window.width(), (int) window.height(), PixelFormat.floats(picked.size() == 3));
    }

    /** {@code picked} holds the indexes of the channels for red, green, blue and perhaps alpha. */
    static Image read(InputFile file, ExrHeader header, List<Integer> picked) throws IOException {
        ExrPixels pixels = new ExrPixels(file, header, picked);
        if (DeclaredSize.needsDryRun((double) pixels.image.bytes(), file.length())) {
            pixels.readChunks(file);
        }
        pixels.image = new Image(pixels.image.width(), pixels.image.height(), pixels.image.format());
        pixels.readChunks(file);
        for (int slot = 0; slot < picked.size(); slot++) {
            Subsampling.fillIn(pixels.image, slot, pixels.channels.get(picked.get(slot)));
        }
        return pixels.image;
    }

    private void readChunks(InputFile file) throws IOException {
        int across = (image.width() + chunkWidth - 1) / chunkWidth;
        long count = (long) across * ((image.height() + chunkHeight - 1) / chunkHeight);
        ByteBuffer table = file.slice(header.tableStart(), Long.BYTES * count);
        long[] offsets = new long[(int) count];
        table.asLongBuffer().get(offsets);
        Arrays.sort(offsets);
        List<Chunk> batch = new ArrayList<>();
        try (InputStream in = file.open()) {
            long position = 0;
            long batchStart = 0;
            int partNumberBytes = header.multipart() ? Integer.BYTES : 0;
            int headSize = partNumberBytes + (header.has("tiles") ? TILE_HEAD_BYTES : LINE_HEAD_BYTES);
            for (long offset : offsets) {
                file.requireInside(position, offset - position);
                in.skipNBytes(offset - position);
                ByteBuffer head = InputFile.readNext(in, headSize).position(partNumberBytes);
                int size = head.getInt(headSize - Integer.BYTES);
                file.requireInside(offset + headSize, size);
                batch.add(place(head, InputFile.readNext(in, size)));
                position = offset + headSize + size;
                if (position - batchStart > BYTES_PER_BATCH) {
                    unpackAll(batch);
                    batchStart = position;
                }
            }
        }
        unpackAll(batch);
    }

    private Chunk place(ByteBuffer head, ByteBuffer packed) throws IOException {
        boolean tiled = header.has("tiles");
        long left = tiled ? (long) head.getInt() * chunkWidth : 0;
        long top = tiled ? (long) head.getInt() * chunkHeight : head.getInt() - window.top();
        if (left < 0 || top < 0 || left >= image.width() || top >= image.height()) {
            throw new IOException("a block lies outside the picture");
        }
        return new Chunk((int) left, (int) top, packed);
    }

    private void unpackAll(List<Chunk> batch) {
        Parallel.each(batch.size(), Progress.NONE, index -> {
            Chunk chunk = batch.get(index);
            ExrBlock block = new ExrBlock(
                    channels,
                    Math.min(chunkWidth, image.width() - chunk.left),
                    chunk.top,
                    Math.min(chunkHeight, image.height() - chunk.top));
            try {
                // A chunk that would not shrink is stored as it is.
                boolean stored = chunk.packed.remaining() >= block.size();
                unpackerOf(stored ? Compression.NONE : compression).unpack(chunk.packed, block);
            } catch (IOException damage) {
                throw new UncheckedIOException(damage);
            }
            for (int slot = 0; slot < picked.size(); slot++) {
                int line = 0;
                for (int y = 0; y < block.height; y++) {
                    if (block.hasLine(picked.get(slot), y)) {
                        copyLine(
                                block,
                                picked.get(slot),
                                line++,
                                image.row(chunk.top + y),
                                chunk.left * picked.size() + slot);
                    }
                }
            }
        });
        batch.clear();
    }

    private static Unpacker unpackerOf(Compression compression) {
        return switch (compression) {
            case NONE -> (packed, block) -> block.bytes.put(ExrBytes.take(packed, block.size()));
            case RLE ->
                (packed, block) -> block.bytes.put(ExrBytes.unpredict(ExrBytes.expandRuns(packed, block.size())));
            case ZIPS, ZIP ->
                (packed, block) -> block.bytes.put(ExrBytes.unpredict(ExrBytes.inflate(packed, block.size())));
            case PIZ -> Piz::unpack;
            case PXR24 -> Pxr24::unpack;
            case B44, B44A -> B44::unpack;
            case DWAA, DWAB -> Dwa::unpack;
        };
    }

    private void copyLine(ExrBlock block, int channel, int line, int[] row, int first) {
        int start = block.line(channel, line);
        int type = channels.get(channel).type();
        int step = picked.size() * channels.get(channel).xSampling();
        int width = block.width(channel);
        byte[] bytes = block.bytes.array();
        if (type == ExrHeader.HALF) {
            for (int x = 0; x < width; x++) {
                row[first + x * step] = Float.floatToRawIntBits(Half.toFloat(ExrBytes.getShort(bytes, start + 2 * x)));
            }
            return;
        }
        for (int x = 0; x < width; x++) {
            int bits = ExrBytes.getShort(bytes, start + 4 * x) | ExrBytes.getShort(bytes, start + 4 * x + 2) << 16;
            row[first + x * step] =
                    type == ExrHeader.UINT ? Float.floatToRawIntBits((float) Integer.toUnsignedLong(bits)) : bits;
        }
    }
}
