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
public record ExrHeader(Map<String, ByteBuffer> attributes, boolean multipart, long tableStart) {
    static final int UINT = 0;
    static final int HALF = 1;
    static final int FLOAT = 2;
    private static final int LONGEST_HEADER = 1 << 24;
    private static final int MOST_CHANNELS = 1024;

    /** One channel of the picture. */
    record Channel(String name, int type, boolean perceptual) {
        int bytes() {
            return type == HALF ? 2 : 4;
        }
    }

    public static ExrHeader read(InputFile file) throws IOException {
        ByteBuffer bytes = file.slice(0, Math.min(file.length(), LONGEST_HEADER));
        int flags = bytes.position(4).getInt();
        boolean multipart = (flags & 0x1000) != 0;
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
            attributes.put(name, ExrBytes.take(bytes, bytes.getInt()));
        }
        return attributes;
    }

    static String text(ByteBuffer bytes) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        for (byte letter = bytes.get(); letter != 0; letter = bytes.get()) {
            text.write(letter);
        }
        return text.toString(StandardCharsets.UTF_8);
    }

    public boolean isCube() {
        return find("envmap").filter(kind -> kind.get() == 1).isPresent();
    }

    Optional<ByteBuffer> find(String name) {
        return Optional.ofNullable(attributes.get(name))
                .map(value -> value.duplicate().order(ByteOrder.LITTLE_ENDIAN));
    }

    ByteBuffer require(String name) throws IOException {
        return find(name).orElseThrow(() -> new IOException("its header has no " + name));
    }

    List<Channel> channels() throws IOException {
        ByteBuffer list = require("channels");
        List<Channel> channels = new ArrayList<>();
        for (String name = text(list); !name.isEmpty(); name = text(list)) {
            Channel channel = new Channel(name, list.getInt(), (list.getInt() & 0xFF) != 0);
            if (channel.type < UINT || channel.type > FLOAT || channels.size() == MOST_CHANNELS) {
                throw new IOException("its list of channels makes no sense");
            }
            if (list.getLong() != (1L << 32 | 1)) {
                throw new SkywrightException(
                        "stores its colour at a lower resolution (luminance and chroma). Save it as RGB.");
            }
            channels.add(channel);
        }
        return channels;
    }
}
