package dev.skywright.core;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/**
 * A file to read, as it was when looked up. Two are equal while the file has not changed, so one is a cache key.
 *
 * @param path where the file is
 * @param length its size in bytes
 * @param stamp a value that changes when the file is written
 */
public record InputFile(Path path, long length, long stamp, Origin origin) {
    /** Where the bytes come from. */
    public interface Origin {
        InputStream open() throws IOException;
    }

    private record Disk(Path path) implements Origin {
        @Override
        public InputStream open() throws IOException {
            return Files.newInputStream(path);
        }
    }

    /** Bytes that were found inside the file {@code owner}. */
    public static InputFile held(Path owner, byte[] bytes) {
        return new InputFile(owner, bytes.length, 0, () -> new ByteArrayInputStream(bytes));
    }

    public static InputFile of(Path path) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                throw new SkywrightException(path, "is not a regular file. Choose a file on the disk.");
            }
            return new InputFile(
                    path, attributes.size(), attributes.lastModifiedTime().toMillis(), new Disk(path));
        } catch (IOException failure) {
            throw SkywrightException.cannotRead(path, failure);
        }
    }

    public static boolean exists(Path path) {
        return Files.isRegularFile(path);
    }

    public InputStream open() throws IOException {
        return new BufferedInputStream(origin.open(), 1 << 16);
    }

    /** The first bytes: fewer than {@code count} if the file is shorter. */
    public byte[] head(int count) {
        try (InputStream in = open()) {
            return in.readNBytes(count);
        } catch (IOException failure) {
            throw SkywrightException.cannotRead(path, failure);
        }
    }
}
