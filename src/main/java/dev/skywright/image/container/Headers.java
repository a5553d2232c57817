package dev.skywright.image.container;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Starts the headers that the writers fill in. */
final class Headers {
    private Headers() {}

    /** Little-endian zeros that begin with the Latin-1 characters of {@code magic}. */
    static ByteBuffer allocate(int length, String magic) {
        return ByteBuffer.allocate(length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(magic.getBytes(StandardCharsets.ISO_8859_1));
    }
}
