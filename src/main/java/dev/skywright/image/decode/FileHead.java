package dev.skywright.image.decode;

import dev.skywright.core.io.InputFile;
import java.nio.charset.StandardCharsets;

/** The first bytes of a file, by which its format is recognised. */
public record FileHead(byte[] bytes) {
    public static FileHead of(InputFile file) {
        return new FileHead(file.head(512));
    }

    /** Whether the bytes at {@code offset} are the Latin-1 characters of {@code magic}. */
    public boolean has(int offset, String magic) {
        return new String(bytes, StandardCharsets.ISO_8859_1).startsWith(magic, offset);
    }

    /** A byte from 0 to 255, or -1 past the end. */
    public int at(int offset) {
        return offset < bytes.length ? bytes[offset] & 0xFF : -1;
    }

    public boolean looksLikeText() {
        for (byte value : bytes) {
            if (value >= 0 && value < ' ' && !Character.isWhitespace(value)) {
                return false;
            }
        }
        return true;
    }
}
