package dev.skywright.image.codec.exr;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** DWAA and DWAB: sorts a block's channels into lossy ones, run-length coded ones and the rest, and unpacks each kind. */
final class Dwa {
    private static final int LOSSY = 1;
    private static final int RUNS = 2;
    private static final int ANY_TYPE = -1;

    // The 64-bit fields that start a block.
    private static final int VERSION = 0;
    private static final int UNKNOWN_UNCOMPRESSED_SIZE = 1;
    private static final int UNKNOWN_COMPRESSED_SIZE = 2;
    private static final int AC_COMPRESSED_SIZE = 3;
    private static final int DC_COMPRESSED_SIZE = 4;
    private static final int RLE_COMPRESSED_SIZE = 5;
    private static final int RLE_UNCOMPRESSED_SIZE = 6;
    private static final int RLE_RAW_SIZE = 7;
    private static final int AC_COUNT = 8;
    private static final int DC_COUNT = 9;
    private static final int AC_COMPRESSION = 10;
    private static final int HEADER_FIELDS = 11;

    private static final int STATIC_HUFFMAN = 0;
    /** What files before version 2 imply. */
    private static final List<Rule> OLD_RULES = List.of(
            old("r", 0),
            old("red", 0),
            old("g", 1),
            old("grn", 1),
            old("green", 1),
            old("b", 2),
            old("blu", 2),
            old("blue", 2),
            old("y", -1),
            old("by", -1),
            old("ry", -1),
            new Rule("a", true, ANY_TYPE, RUNS, -1));

    /** How channels with a suffix are coded. {@code colour} is 0 to 2 for red, green and blue, and otherwise -1. */
    private record Rule(String suffix, boolean anyCase, int type, int scheme, int colour) {
        boolean covers(ExrHeader.Channel channel) {
            String own = channel.name().substring(channel.name().lastIndexOf('.') + 1);
            boolean typeFits =
                    type == ANY_TYPE ? scheme == RUNS || channel.type() != ExrHeader.UINT : type == channel.type();
            return typeFits && (anyCase ? own.toLowerCase(Locale.ROOT) : own).equals(suffix);
        }
    }

    private Dwa() {}

    private static Rule old(String suffix, int colour) {
        return new Rule(suffix, true, ANY_TYPE, LOSSY, colour);
    }

    static void unpack(ByteBuffer packed, ExrBlock block) throws IOException {
        long[] header = new long[HEADER_FIELDS];
        ExrBytes.take(packed, 8L * header.length).asLongBuffer().get(header);
        List<Rule> rules = header[VERSION] < 2
                ? OLD_RULES
                : readRules(ExrBytes.take(
                        packed, (ExrBytes.need(packed, Short.BYTES).getShort() & 0xFFFF) - 2));
        // Lossy channels are padded to whole 8x8 tiles, and nothing else can outgrow its block by much.
        long most = 64
                + IntStream.range(0, block.channels.size())
                        .mapToLong(channel -> 4L * (block.width(channel) + 8) * (block.height(channel) + 8))
                        .sum();
        ByteBuffer others = ExrBytes.wrap(ExrBytes.inflate(
                ExrBytes.take(packed, header[UNKNOWN_COMPRESSED_SIZE]), size(header[UNKNOWN_UNCOMPRESSED_SIZE], most)));
        ByteBuffer packedAc = ExrBytes.take(packed, header[AC_COMPRESSED_SIZE]);
        ShortBuffer ac = header[AC_COMPRESSION] == STATIC_HUFFMAN
                ? ShortBuffer.wrap(Huffman.decode(packedAc, size(header[AC_COUNT], most)))
                : ExrBytes.wrap(ExrBytes.inflate(packedAc, size(2 * header[AC_COUNT], most)))
                        .asShortBuffer();
        byte[] dc = ExrBytes.unpredict(
                ExrBytes.inflate(ExrBytes.take(packed, header[DC_COMPRESSED_SIZE]), size(2 * header[DC_COUNT], most)));
        ByteBuffer packedRuns = ExrBytes.wrap(ExrBytes.inflate(
                ExrBytes.take(packed, header[RLE_COMPRESSED_SIZE]), size(header[RLE_UNCOMPRESSED_SIZE], 2 * most)));
        ByteBuffer runs = ExrBytes.wrap(ExrBytes.expandRuns(packedRuns, size(header[RLE_RAW_SIZE], most)));
        List<Rule> applied = block.channels.stream()
                .map(channel -> rules.stream()
                        .filter(rule -> rule.covers(channel))
                        .reduce(new Rule("", false, 0, 0, -1), (first, last) -> last))
                .toList();
        DwaTiles tiles = new DwaTiles(block, ac, ExrBytes.wrap(dc).asShortBuffer());
        List<Integer> done = new ArrayList<>();
        for (List<Integer> colours : colourSets(block, applied)) {
            tiles.unpack(colours);
            done.addAll(colours);
        }
        for (int channel = 0; channel < applied.size(); channel++) {
            if (applied.get(channel).scheme == RUNS) {
                weave(runs, block, channel);
            } else if (applied.get(channel).scheme != LOSSY) {
                block.putPlane(channel, others);
            } else if (!done.contains(channel)) {
                tiles.unpack(List.of(channel));
            }
        }
    }

    private static int size(long declared, long most) throws IOException {
        if (declared < 0 || declared > Math.min(most, Integer.MAX_VALUE - 16)) {
            throw new IOException("a DWA block declares more than it can hold");
        }
        return (int) declared;
    }

    private static List<Rule> readRules(ByteBuffer bytes) throws IOException {
        List<Rule> rules = new ArrayList<>();
        while (bytes.hasRemaining()) {
            String suffix = ExrHeader.text(bytes);
            int flags = ExrBytes.need(bytes, 1).get() & 0xFF;
            rules.add(new Rule(
                    suffix, (flags & 1) != 0, ExrBytes.need(bytes, 1).get() & 0xFF, flags >> 2 & 3, (flags >> 4) - 1));
        }
        return rules;
    }

    /** The red, green and blue channel of each layer that has all three; they are coded together as YCbCr. */
    private static List<List<Integer>> colourSets(ExrBlock block, List<Rule> applied) {
        Map<String, Map<Integer, Integer>> layers = new TreeMap<>();
        for (int channel = 0; channel < applied.size(); channel++) {
            String name = block.channels.get(channel).name();
            Rule rule = applied.get(channel);
            if (rule.scheme == LOSSY && rule.colour >= 0 && rule.colour < 3) {
                layers.computeIfAbsent(name.substring(0, name.lastIndexOf('.') + 1), layer -> new TreeMap<>())
                        .put(rule.colour, channel);
            }
        }
        return layers.values().stream()
                .filter(set -> set.size() == 3)
                .map(set -> List.copyOf(set.values()))
                .toList();
    }

    /** A run-length coded channel is stored as one plane for each byte of its values. */
    private static void weave(ByteBuffer planes, ExrBlock block, int channel) throws IOException {
        int bytes = block.channels.get(channel).bytes();
        for (int plane = 0; plane < bytes; plane++) {
            for (int y = 0; y < block.height(channel); y++) {
                for (int x = 0; x < block.width(channel); x++) {
                    block.bytes.put(
                            block.line(channel, y) + x * bytes + plane,
                            ExrBytes.need(planes, 1).get());
                }
            }
        }
    }
}
