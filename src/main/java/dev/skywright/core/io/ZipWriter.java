package dev.skywright.core.io;

import dev.skywright.core.Progress;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a zip whole or not at all. */
public final class ZipWriter {
    // A fixed date keeps the zip's bytes the same from one run to the next.
    private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private ZipWriter() {}

    /** The entries go in the map's order. */
    public static void write(Path file, Map<String, AtomicFiles.Content> entries, Progress progress) {
        AtomicFiles.write(file, out -> {
            try (ZipOutputStream zip = new ZipOutputStream(keptOpen(out))) {
                double done = 0;
                for (Map.Entry<String, AtomicFiles.Content> content : entries.entrySet()) {
                    ZipEntry entry = new ZipEntry(content.getKey());
                    entry.setTimeLocal(DATE);
                    zip.setLevel(
                            entry.getName().matches(".*\\.(png|jpg)") ? Deflater.NO_COMPRESSION : Deflater.BEST_SPEED);
                    zip.putNextEntry(entry);
                    content.getValue().writeTo(zip);
                    progress.advance(++done / entries.size());
                }
            }
        });
    }

    private static OutputStream keptOpen(OutputStream stream) {
        return new FilterOutputStream(stream) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                out.write(bytes, offset, length);
            }

            @Override
            public void close() throws IOException {
                flush();
            }
        };
    }
}
