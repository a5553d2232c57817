package dev.skywright.image.codec.exr;

import dev.skywright.core.io.InputFile;
import dev.skywright.image.decode.DeclaredSize;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The header of one part of an OpenEXR file.
 *
 * @param tableStart where the table of chunk offsets begins
 */
record ExrHeader(Map<String, ByteBuffer> attributes, boolean multipart, long tableStart) {
    static final int MAGIC_NUMBER = 20000630;
    static final int VERSION = 2;

    static final int UINT = 0;
    static final int HALF = 1;
    static final int FLOAT = 2;
    private static final int MULTIPART_FLAG = 0x1000;
    private static final int ENVMAP_LAT_LONG = 0;
    private static final int ENVMAP_CUBE = 1;
    private static final int MOST_PARTS = 1024;

    private static final int LONGEST_HEADER = 1 << 24;
    private static final int MOST_CHANNELS = 1024;

    /** One channel, with a sample at every {@code xSampling}th column of every {@code ySampling}th line. */
    record Channel(String name, int type, boolean perceptual, int xSampling, int ySampling) {
        /** Unlike light, chroma is often negative. */
        boolean isChroma() {
            return name.equals("RY") || name.equals("BY") || name.endsWith(".RY") || name.endsWith(".BY");
        }

        boolean isSubsampled() {
            return xSampling > 1 || ySampling > 1;
        }

        int bytes() {
            return type == HALF ? 2 : 4;
        }
    }

    /** A rectangle of pixels. */
    record Window(long left, long top, long width, long height) {}

    static List<ExrHeader> readParts(InputFile file) throws IOException {
        ByteBuffer bytes = file.slice(0, Math.min(file.length(), LONGEST_HEADER));
        int flags = ExrBytes.take(bytes, 2 * Integer.BYTES).getInt(Integer.BYTES);
        boolean multipart = (flags & MULTIPART_FLAG) != 0;
        List<Map<String, ByteBuffer>> parts = new ArrayList<>(List.of(readAttributes(bytes)));
        while (multipart && ExrBytes.need(bytes, 1).get(bytes.position()) != 0) {
            if (parts.size() == MOST_PARTS) {
                throw new IOException("it has more than " + MOST_PARTS + " parts");
            }
            parts.add(readAttributes(bytes));
        }
        // An empty header ends the list, and the parts' tables follow one another.
        long tableStart = bytes.position() + (multipart ? 1L : 0L);
        List<ExrHeader> headers = new ArrayList<>();
        for (Map<String, ByteBuffer> attributes : parts) {
            ExrHeader header = new ExrHeader(attributes, multipart, tableStart);
            headers.add(header);
            if (headers.size() < parts.size()) {
                tableStart += Long.BYTES
                        * (long) header.require("chunkCount", Integer.BYTES).getInt();
            }
        }
        return headers;
    }

    /** A string attribute, or an empty string if it is absent. */
    String string(String name) {
        return find(name)
                .map(value -> StandardCharsets.UTF_8.decode(value).toString())
                .orElse("");
    }

    boolean isDeep() {
        return string("type").startsWith("deep");
    }

    Window window(String name) throws IOException {
        ByteBuffer box = require(name, 4 * Integer.BYTES);
        long left = box.getInt();
        long top = box.getInt();
        return new Window(left, top, box.getInt() - left + 1, box.getInt() - top + 1);
    }

    boolean isLatLong() throws IOException {
        return has("envmap") && require("envmap", 1).get() == ENVMAP_LAT_LONG;
    }

    private static Map<String, ByteBuffer> readAttributes(ByteBuffer bytes) throws IOException {
        Map<String, ByteBuffer> attributes = new HashMap<>();
        for (String name = text(bytes); !name.isEmpty(); name = text(bytes)) {
            text(bytes);
            attributes.put(
                    name,
                    ExrBytes.take(bytes, ExrBytes.need(bytes, Integer.BYTES).getInt()));
        }
        return attributes;
    }

    static String text(ByteBuffer bytes) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        for (byte letter = ExrBytes.need(bytes, 1).get();
                letter != 0;
                letter = ExrBytes.need(bytes, 1).get()) {
            text.write(letter);
        }
        return text.toString(StandardCharsets.UTF_8);
    }

    boolean isCube() throws IOException {
        return has("envmap") && require("envmap", 1).get() == ENVMAP_CUBE;
    }

    boolean has(String name) {
        return attributes.containsKey(name);
    }

    Optional<ByteBuffer> find(String name) {
        return Optional.ofNullable(attributes.get(name))
                .map(value -> value.duplicate().order(ByteOrder.LITTLE_ENDIAN));
    }

    /** An attribute that must be there, with at least {@code bytes} in it. */
    ByteBuffer require(String name, int bytes) throws IOException {
        ByteBuffer value = find(name).orElseThrow(() -> new IOException("its header has no " + name));
        if (value.remaining() < bytes) {
            throw new IOException("its " + name + " is too short");
        }
        return value;
    }

    List<Channel> channels() throws IOException {
        ByteBuffer list = require("channels", 0);
        List<Channel> channels = new ArrayList<>();
        for (String name = text(list); !name.isEmpty(); name = text(list)) {
            Channel channel = new Channel(
                    name,
                    ExrBytes.need(list, Integer.BYTES).getInt(),
                    (ExrBytes.need(list, Integer.BYTES).getInt() & 0xFF) != 0,
                    ExrBytes.need(list, Integer.BYTES).getInt(),
                    ExrBytes.need(list, Integer.BYTES).getInt());
            boolean sampled = Math.min(channel.xSampling, channel.ySampling) >= 1
                    && Math.max(channel.xSampling, channel.ySampling) <= DeclaredSize.MAX_SIDE;
            if (channel.type < UINT || channel.type > FLOAT || !sampled || channels.size() == MOST_CHANNELS) {
                throw new IOException("its list of channels is invalid");
            }
            channels.add(channel);
        }
        return channels;
    }
}
