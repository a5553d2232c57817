package dev.skywright.image.codec.exr;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.Half;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.codec.DeclaredSize;
import dev.skywright.image.codec.FileHead;
import dev.skywright.image.codec.ImageDecoder;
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
public final class ExrDecoder implements ImageDecoder {
    private static final int[] LINES_PER_CHUNK = {1, 1, 1, 16, 32, 16, 32, 32, 32, 256};
    private static final int LARGEST_BLOCK = 1 << 29;
    private static final int BYTES_PER_BATCH = 1 << 24;

    private record Chunk(int left, int top, ByteBuffer packed) {}

    /** {@code picked} holds the indexes of the channels for red, green, blue and perhaps alpha. */
    private record Plan(
            List<ExrHeader.Channel> channels,
            int[] picked,
            int compression,
            int chunkWidth,
            int chunkHeight,
            Image image) {}

    @Override
    public String name() {
        return "OpenEXR";
    }

    @Override
    public boolean recognises(FileHead head) {
        return head.has(0, "v/1\u0001");
    }

    @Override
    public Image decode(InputFile file, Consumer<String> notes) throws IOException {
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
            int headSize = (header.multipart() ? 4 : 0) + (header.find("tiles").isPresent() ? 20 : 8);
            for (long offset : offsets) {
                file.requireInside(position, offset - position);
                in.skipNBytes(offset - position);
                ByteBuffer head = InputFile.readNext(in, headSize).position(header.multipart() ? 4 : 0);
                int size = head.getInt(headSize - 4);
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
        if (header.find("chromaticities")
                .filter(primaries -> Math.abs(primaries.getFloat(8) - 0.3) > 0.01)
                .isPresent()) {
            notes.accept(
                    "its primaries are not Rec. 709 and are not converted, so colours look duller than they should.");
        }
        return plan.image;
    }

    private static Plan plan(InputFile file, ExrHeader header) throws IOException {
        ByteBuffer window = header.require("dataWindow");
        long width = 1L + window.getInt(8) - window.getInt(0);
        long height = 1L + window.getInt(12) - window.getInt(4);
        int compression = header.require("compression").get() & 0xFF;
        if (compression >= LINES_PER_CHUNK.length) {
            throw new SkywrightException("uses OpenEXR compression " + compression
                    + ", which Skywright does not read. Save it with ZIP or PIZ.");
        }
        List<ExrHeader.Channel> channels = header.channels();
        int[] picked = pick(channels.stream().map(ExrHeader.Channel::name).toList());
        DeclaredSize.check(file, width, height, 4.0 * picked.length, compression < 2 ? 64 : 20_000);
        long chunkWidth = Math.min(
                width, header.find("tiles").map(tiles -> (long) tiles.getInt(0)).orElse(width));
        long chunkHeight = Math.min(
                height, header.find("tiles").map(tiles -> tiles.getInt(4)).orElse(LINES_PER_CHUNK[compression]));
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
        boolean tiled = header.find("tiles").isPresent();
        long left = tiled ? (long) head.getInt() * plan.chunkWidth : 0;
        long top = tiled
                ? (long) head.getInt() * plan.chunkHeight
                : (long) head.getInt() - header.require("dataWindow").getInt(4);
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
                unpack(chunk.packed.remaining() >= block.size() ? 0 : plan.compression, chunk.packed, block);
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

    private static void unpack(int compression, ByteBuffer packed, ExrBlock block) throws IOException {
        switch (compression) {
            case 0 -> block.bytes.put(ExrBytes.take(packed, block.size()));
            case 1 -> block.bytes.put(ExrBytes.unpredict(ExrBytes.expandRuns(packed, block.size())));
            case 2, 3 -> block.bytes.put(ExrBytes.unpredict(ExrBytes.inflate(packed, block.size())));
            case 4 -> Piz.unpack(packed, block);
            case 5 -> Pxr24.unpack(packed, block);
            case 6, 7 -> B44.unpack(packed, block);
            default -> Dwa.unpack(packed, block);
        }
    }

    private static void copyLine(ExrBlock block, int channel, int y, int[] row, int first, int step) {
        int start = block.line(channel, y);
        int type = block.channels.get(channel).type();
        for (int x = 0; x < block.width; x++) {
            row[first + x * step] = switch (type) {
                case ExrHeader.HALF -> Float.floatToRawIntBits(Half.toFloat(block.bytes.getShort(start + 2 * x)));
                case ExrHeader.FLOAT -> block.bytes.getInt(start + 4 * x);
                default -> Float.floatToRawIntBits((float) Integer.toUnsignedLong(block.bytes.getInt(start + 4 * x)));
            };
        }
    }
}
