package dev.skywright.core.io;

import dev.skywright.core.Memory;
import dev.skywright.core.SkywrightException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A file to read, as it was when looked up. Two are equal while the file has not changed, so one is a cache key.
 *
 * @param path where the file is; it may lead through a zip, as in sky.zip/px.png
 * @param length its size in bytes
 * @param stamp a value that changes when the file is written
 */
public record InputFile(Path path, long length, long stamp, Origin origin) {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

    /** Where the bytes come from. */
    public interface Origin {
        InputStream open() throws IOException;
    }

    private record Disk(Path path) implements Origin {
        @Override
        public InputStream open() throws IOException {
            return HeldFiles.open(path);
        }
    }

    /** Bytes that were found inside the file {@code owner}. */
    public static InputFile held(Path owner, byte[] bytes) {
        return new InputFile(owner, bytes.length, 0, () -> new ByteArrayInputStream(bytes));
    }

    /** The present versions of those files that can be opened, for a cache key. */
    public static List<InputFile> allOf(List<Path> paths) {
        List<InputFile> files = new ArrayList<>();
        for (Path path : paths) {
            try {
                files.add(of(path));
            } catch (SkywrightException unreadable) {
                // Reading the file reports this.
            }
        }
        return files;
    }

    public static InputFile of(Path path) {
        Unreachable.refuse(path);
        try {
            if (!Files.exists(path) && Zips.around(path).isPresent()) {
                return Zips.entry(Zips.around(path).orElseThrow(), path);
            }
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                throw new SkywrightException(path, "is not a regular file. Choose a file on the disk.");
            }
            return new InputFile(
                    path, attributes.size(), attributes.lastModifiedTime().toMillis(), new Disk(path));
        } catch (IOException failure) {
            // The zip that the path leads through may not have been downloaded.
            Stream.iterate(path.getParent(), Objects::nonNull, Path::getParent)
                    .filter(Files::isRegularFile)
                    .forEach(zip -> PointerFiles.refuse(of(zip)));
            throw SkywrightException.cannotRead(path, failure);
        }
    }

    public static boolean exists(Path path) {
        try {
            return of(path).length >= 0;
        } catch (SkywrightException absent) {
            return false;
        }
    }

    public InputStream open() throws IOException {
        return new BufferedInputStream(origin.open(), BUFFER_BYTES);
    }

    public void copyTo(OutputStream out) throws IOException {
        try (InputStream in = origin.open()) {
            in.transferTo(out);
        }
    }

    /** The first bytes: fewer than {@code count} if the file is shorter. */
    public byte[] head(int count) {
        try (InputStream in = origin.open()) {
            return in.readNBytes(count);
        } catch (IOException failure) {
            throw SkywrightException.cannotRead(path, failure);
        }
    }

    /** A part of the file, little-endian. It is checked against the file's length before anything is allocated. */
    public ByteBuffer slice(long offset, long count) throws IOException {
        try (InputStream in = origin.open()) {
            requireInside(offset, count);
            in.skipNBytes(offset);
            return readNext(in, count);
        }
    }

    public void requireInside(long offset, long count) throws EOFException {
        if (offset < 0 || count < 0 || count > length || offset > length - count) {
            throw new EOFException();
        }
    }

    /** The next bytes of a stream, little-endian. */
    public static ByteBuffer readNext(InputStream in, long count) throws IOException {
        if (count > LARGEST_ARRAY) {
            throw new SkywrightException(
                    "holds " + Memory.format((double) count) + " in one piece, and the limit is 2 GB. Scale it down.");
        }
        Memory.require((double) count, "reading it");
        byte[] bytes = new byte[(int) count];
        if (in.readNBytes(bytes, 0, bytes.length) < bytes.length) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
