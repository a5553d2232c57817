package dev.skywright.image.codec.exr;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.Half;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.decode.DeclaredSize;
import dev.skywright.image.decode.DecodeOptions;
import dev.skywright.image.decode.Decoded;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads the top level of the first part of an OpenEXR file, in lines or tiles. */
public final class ExrDecoder {
    public static final String MAGIC = "v/1\u0001";

    // A box2i attribute, and the offsets in it.
    private static final int BOX_BYTES = 16;
    private static final int X_MIN = 0;
    private static final int Y_MIN = 4;
    private static final int X_MAX = 8;
    private static final int Y_MAX = 12;

    // What precedes a chunk's data: its place, a tile's level, and its size.
    private static final int LINE_HEAD_BYTES = 8;
    private static final int TILE_HEAD_BYTES = 20;

    private static final int GREEN_X_AT = 8;
    private static final double REC_709_GREEN_X = 0.3;
    private static final int LARGEST_BLOCK = 1 << 29;
    private static final int BYTES_PER_BATCH = 1 << 24;

    private interface Unpacker {
        void unpack(ByteBuffer packed, ExrBlock block) throws IOException;
    }

    private record Chunk(int left, int top, ByteBuffer packed) {}

    /** {@code picked} holds the indexes of the channels for red, green, blue and perhaps alpha. */
    private record Plan(
            List<ExrHeader.Channel> channels,
            int[] picked,
            Compression compression,
            int chunkWidth,
            int chunkHeight,
            Image image) {}

    private ExrDecoder() {}

    public static Decoded decode(InputFile file, DecodeOptions options, Consumer<String> notes) throws IOException {
        ExrHeader header = ExrHeader.read(file);
        Plan plan = plan(file, header);
        int across = (plan.image.width() + plan.chunkWidth - 1) / plan.chunkWidth;
        long count = (long) across * ((plan.image.height() + plan.chunkHeight - 1) / plan.chunkHeight);
        ByteBuffer table = file.slice(header.tableStart(), 8 * count);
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
                batch.add(place(header, plan, head, InputFile.readNext(in, size)));
                position = offset + headSize + size;
                if (position - batchStart > BYTES_PER_BATCH) {
                    unpackAll(batch, plan);
                    batchStart = position;
                }
            }
        }
        unpackAll(batch, plan);
        if (header.has("chromaticities")
                && Math.abs(header.require("chromaticities", GREEN_X_AT + Float.BYTES)
                                        .getFloat(GREEN_X_AT)
                                - REC_709_GREEN_X)
                        > 0.01) {
            notes.accept(
                    "its primaries are not Rec. 709 and are not converted, so colours look duller than they should.");
        }
        boolean cube = plan.image.height() == 6 * plan.image.width() && header.isCube();
        return new Decoded(List.of(plan.image), cube ? Decoded.Axes.OPENEXR_STRIP : Decoded.Axes.OPENGL, "");
    }

    private static Plan plan(InputFile file, ExrHeader header) throws IOException {
        ByteBuffer window = header.require("dataWindow", BOX_BYTES);
        long width = 1L + window.getInt(X_MAX) - window.getInt(X_MIN);
        long height = 1L + window.getInt(Y_MAX) - window.getInt(Y_MIN);
        Compression compression =
                Compression.numbered(header.require("compression", 1).get() & 0xFF);
        List<ExrHeader.Channel> channels = header.channels();
        int[] picked = pick(channels.stream().map(ExrHeader.Channel::name).toList());
        DeclaredSize.check(file, width, height, 4.0 * picked.length, compression.pixelsPerByte());
        long chunkWidth = width;
        long chunkHeight = Math.min(height, compression.linesPerChunk());
        if (header.has("tiles")) {
            ByteBuffer tiles = header.require("tiles", 2 * Integer.BYTES);
            chunkWidth = Math.min(width, tiles.getInt());
            chunkHeight = Math.min(height, tiles.getInt());
        }
        if (chunkWidth < 1 || chunkHeight < 1 || 4 * chunkWidth * chunkHeight * channels.size() > LARGEST_BLOCK) {
            throw new IOException("its blocks are " + chunkWidth + "x" + chunkHeight);
        }
        Image image = new Image((int) width, (int) height, PixelFormat.floats(picked.length == 3));
        return new Plan(channels, picked, compression, (int) chunkWidth, (int) chunkHeight, image);
    }

    /** The colour channels with the shortest names, so that R comes before a render layer's "diffuse.R". */
    private static int[] pick(List<String> names) throws IOException {
        List<String> layers = names.stream()
                .filter(name -> name.matches("(?i)(.*\\.)?r"))
                .map(name -> name.substring(0, name.length() - 1))
                .sorted((one, other) -> one.length() - other.length())
                .toList();
        List<String> upper = names.stream()
                .map(name -> name.replaceFirst("(?<=^|\\.)r$", "R")
                        .replaceFirst("(?<=^|\\.)g$", "G")
                        .replaceFirst("(?<=^|\\.)b$", "B"))
                .toList();
        for (String layer : layers) {
            if (upper.contains(layer + "G") && upper.contains(layer + "B")) {
                return Stream.of("R", "G", "B", "A")
                        .mapToInt(name -> upper.indexOf(layer + name))
                        .filter(index -> index >= 0)
                        .toArray();
            }
        }
        if (names.isEmpty()) {
            throw new IOException("it has no channels");
        }
        int grey = Math.max(0, names.indexOf("Y"));
        return new int[] {grey, grey, grey};
    }

    private static Chunk place(ExrHeader header, Plan plan, ByteBuffer head, ByteBuffer packed) throws IOException {
        boolean tiled = header.has("tiles");
        long left = tiled ? (long) head.getInt() * plan.chunkWidth : 0;
        long top = tiled
                ? (long) head.getInt() * plan.chunkHeight
                : (long) head.getInt() - header.require("dataWindow", BOX_BYTES).getInt(Y_MIN);
        if (left < 0 || top < 0 || left >= plan.image.width() || top >= plan.image.height()) {
            throw new IOException("a block lies outside the picture");
        }
        return new Chunk((int) left, (int) top, packed);
    }

    private static void unpackAll(List<Chunk> batch, Plan plan) {
        Parallel.each(batch.size(), Progress.NONE, index -> {
            Chunk chunk = batch.get(index);
            ExrBlock block = new ExrBlock(
                    plan.channels,
                    Math.min(plan.chunkWidth, plan.image.width() - chunk.left),
                    Math.min(plan.chunkHeight, plan.image.height() - chunk.top));
            try {
                // A chunk that would not shrink is stored as it is.
                boolean stored = chunk.packed.remaining() >= block.size();
                unpackerOf(stored ? Compression.NONE : plan.compression).unpack(chunk.packed, block);
            } catch (IOException damage) {
                throw new UncheckedIOException(damage);
            }
            for (int y = 0; y < block.height; y++) {
                for (int slot = 0; slot < plan.picked.length; slot++) {
                    copyLine(
                            block,
                            plan.picked[slot],
                            y,
                            plan.image.row(chunk.top + y),
                            chunk.left * plan.picked.length + slot,
                            plan.picked.length);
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

    private static void copyLine(ExrBlock block, int channel, int y, int[] row, int first, int step) {
        int start = block.line(channel, y);
        int type = block.channels.get(channel).type();
        for (int x = 0; x < block.width; x++) {
            row[first + x * step] = switch (type) {
                case ExrHeader.HALF -> Float.floatToRawIntBits(Half.toFloat(block.bytes.getShort(start + 2 * x)));
                case ExrHeader.FLOAT -> block.bytes.getInt(start + 4 * x);
                case ExrHeader.UINT ->
                    Float.floatToRawIntBits((float) Integer.toUnsignedLong(block.bytes.getInt(start + 4 * x)));
                default -> throw new IllegalStateException("channel type " + type);
            };
        }
    }
}
