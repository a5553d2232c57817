package dev.skywright.core.io;

import dev.skywright.core.Cache;
import dev.skywright.core.Memory;
import dev.skywright.core.SkywrightException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Reads the files in a zip in place, by paths that lead through it. Nothing is unpacked, so nothing can escape. */
public final class Zips {
    private static final int MOST_ENTRIES = 50_000;
    // Real skies compress about tenfold. A zip counts as a zip bomb only if it exceeds both of these.
    private static final long HARMLESS_BYTES = 512L << 20;
    private static final int HIGHEST_RATIO = 100;
    private static final long BYTES_PER_ENTRY = 400;
    // A zip starts with "PK" and a record type: 3 for a file, 5 if it is empty, 7 if it is split.
    private static final int LAST_RECORD_TYPE = 7;
    private static final Cache<InputFile, Map<Path, ZipEntry>> INDEXES =
            new Cache<>(index -> BYTES_PER_ENTRY * index.size());

    private record Entry(Path zip, String name, long length) implements InputFile.Origin {
        @Override
        public InputStream open() throws IOException {
            ZipFile file = openZip(zip);
            ZipEntry entry = file.getEntry(name);
            return new Bounded(
                    entry == null ? InputStream.nullInputStream() : file.getInputStream(entry), length, file);
        }
    }

    /** An entry's bytes, which may not outgrow its declared size. Closing it closes the zip. */
    private static final class Bounded extends FilterInputStream {
        private final ZipFile owner;
        private long left;

        Bounded(InputStream in, long length, ZipFile owner) {
            super(in);
            this.owner = owner;
            left = length;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] bytes, int offset, int count) throws IOException {
            int read = in.read(bytes, offset, count);
            left -= Math.max(0, read);
            if (left < 0) {
                throw new IOException("it unpacks to more than its zip declares");
            }
            return read;
        }

        @Override
        public long skip(long count) throws IOException {
            long skipped = in.skip(Math.min(count, left));
            left -= skipped;
            return skipped;
        }

        @Override
        public void close() throws IOException {
            owner.close();
        }
    }

    private Zips() {}

    public static boolean isZip(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        byte[] head = InputFile.of(file).head(4);
        return head.length == 4 && head[0] == 'P' && head[1] == 'K' && head[2] <= LAST_RECORD_TYPE;
    }

    /** The paths of all files in a zip, in the order of their names. */
    public static List<Path> list(Path zip) {
        return List.copyOf(index(zip).keySet());
    }

    /** The zip that a path leads through. */
    public static Optional<Path> around(Path path) {
        Path outer = path.getParent();
        while (outer != null && !Files.exists(outer)) {
            outer = outer.getParent();
        }
        return Optional.ofNullable(outer).filter(Zips::isZip);
    }

    /** The files in a zip as it is now, by their entries' names. Nothing is read, so no limit applies. */
    public static Map<String, InputFile> byName(Path zip) throws IOException {
        try (ZipFile file = openZip(zip)) {
            return file.stream()
                    .filter(entry -> !entry.isDirectory())
                    .collect(Collectors.toMap(
                            ZipEntry::getName, entry -> fileOf(zip, zip, entry), (first, second) -> first));
        }
    }

    private static InputFile fileOf(Path zip, Path path, ZipEntry entry) {
        return new InputFile(path, entry.getSize(), entry.getCrc(), new Entry(zip, entry.getName(), entry.getSize()));
    }

    static InputFile entry(Path zip, Path path) throws IOException {
        ZipEntry entry = index(zip).get(path);
        if (entry == null) {
            throw new NoSuchFileException(path.toString());
        }
        return fileOf(zip, path, entry);
    }

    private static Map<Path, ZipEntry> index(Path zip) {
        InputFile input = InputFile.of(zip);
        return INDEXES.get(input, () -> {
            try (ZipFile file = openZip(zip)) {
                double total = file.stream()
                        .limit(MOST_ENTRIES)
                        .mapToDouble(ZipEntry::getSize)
                        .sum();
                if (file.size() > MOST_ENTRIES
                        || (total > HARMLESS_BYTES && total > (double) HIGHEST_RATIO * input.length())) {
                    throw new SkywrightException(
                            zip,
                            "would unpack to %s files and %s from only %s. If you trust it, unpack it yourself."
                                    .formatted(
                                            file.size(), Memory.format(total), Memory.format((double) input.length())));
                }
                Map<Path, ZipEntry> index = new TreeMap<>();
                file.stream().filter(entry -> !entry.isDirectory()).forEach(entry -> pathOf(zip, entry)
                        .ifPresent(path -> index.put(path, entry)));
                return index;
            } catch (IOException | IllegalArgumentException damage) {
                throw new SkywrightException(
                        zip,
                        "this zip is damaged or encrypted (" + damage.getMessage()
                                + "). Unpack it yourself, or download it again.",
                        damage);
            }
        });
    }

    /** Empty for a name that would lead out of the zip, or that this system cannot spell. */
    private static Optional<Path> pathOf(Path zip, ZipEntry entry) {
        try {
            return Optional.of(zip.resolve(entry.getName().replace('\\', '/')).normalize())
                    .filter(path -> path.startsWith(zip) && !path.equals(zip));
        } catch (InvalidPathException unspellable) {
            return Optional.empty();
        }
    }

    public static ZipFile openZip(Path zip) throws IOException {
        try {
            return openZip(zip, StandardCharsets.UTF_8);
        } catch (ZipException namesAreNotUtf8) {
            return openZip(zip, StandardCharsets.ISO_8859_1);
        }
    }

    private static ZipFile openZip(Path zip, Charset names) throws IOException {
        if (zip.getFileSystem().equals(FileSystems.getDefault())) {
            return new ZipFile(zip.toFile(), names);
        }
        // ZipFile cannot read from another file system. It deletes the copy itself, since on Windows nobody else could.
        Path copy = Files.createTempFile("skywright", ".zip");
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                InputFile.of(zip).copyTo(out);
            }
            return new ZipFile(copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE, names);
        } catch (IOException | RuntimeException failure) {
            Files.deleteIfExists(copy);
            throw failure;
        }
    }
}
