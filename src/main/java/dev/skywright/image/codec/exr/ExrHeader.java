package dev.skywright.image.codec.exr;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.InputFile;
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
 * The header of an OpenEXR file's first part.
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
    private static final int ENVMAP_CUBE = 1;
    /** A channel's x and y sampling, both 1, as one long. */
    private static final long FULL_RESOLUTION = (1L << 32) | 1;

    private static final int LONGEST_HEADER = 1 << 24;
    private static final int MOST_CHANNELS = 1024;

    /** One channel of the picture. */
    record Channel(String name, int type, boolean perceptual) {
        int bytes() {
            return type == HALF ? 2 : 4;
        }
    }

    static ExrHeader read(InputFile file) throws IOException {
        ByteBuffer bytes = file.slice(0, Math.min(file.length(), LONGEST_HEADER));
        int flags = ExrBytes.take(bytes, 2 * Integer.BYTES).getInt(Integer.BYTES);
        boolean multipart = (flags & MULTIPART_FLAG) != 0;
        Map<String, ByteBuffer> first = readAttributes(bytes);
        boolean more = multipart;
        while (more) {
            more = !readAttributes(bytes).isEmpty();
        }
        ExrHeader header = new ExrHeader(first, multipart, bytes.position());
        if (header.find("type")
                .map(type -> StandardCharsets.UTF_8.decode(type).toString())
                .orElse("")
                .startsWith("deep")) {
            throw new SkywrightException("holds deep samples, not a picture. Flatten it first.");
        }
        return header;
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

    private Optional<ByteBuffer> find(String name) {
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
                    (ExrBytes.need(list, Integer.BYTES).getInt() & 0xFF) != 0);
            if (channel.type < UINT || channel.type > FLOAT || channels.size() == MOST_CHANNELS) {
                throw new IOException("its list of channels makes no sense");
            }
            if (ExrBytes.need(list, Long.BYTES).getLong() != FULL_RESOLUTION) {
                throw new SkywrightException(
                        "stores its colour at a lower resolution (luminance and chroma). Save it as RGB.");
            }
            channels.add(channel);
        }
        return channels;
    }
}
