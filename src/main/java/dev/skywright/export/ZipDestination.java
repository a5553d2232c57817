package dev.skywright.export;

import dev.skywright.core.AtomicFiles;
import dev.skywright.core.Progress;
import dev.skywright.format.Manifest;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** A bundle as one zip file. */
record ZipDestination(Path file) implements Destination {
    // A fixed date keeps the zip's bytes the same from one export to the next.
    private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    @Override
    public void checkFree(List<String> names) throws IOException {
        if (Files.exists(file) && !Files.isDirectory(file) && !holdsOnlyABundle()) {
            throw new OverwriteRefused(file, "exists and is not a Skywright bundle");
        }
    }

    private boolean holdsOnlyABundle() throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry manifest = zip.getEntry(Manifest.FILE);
            if (manifest == null) {
                return false;
            }
            try (InputStream in = zip.getInputStream(manifest)) {
                return Manifest.parse(in.readNBytes(Manifest.LONGEST))
                        .filter(listed -> zip.size() <= listed.files().size() + 1)
                        .isPresent();
            }
        } catch (ZipException notAZip) {
            return false;
        }
    }

    @Override
    public void commit(Path staging, List<String> names, Progress progress) {
        AtomicFiles.write(file, out -> {
            try (ZipOutputStream zip = new ZipOutputStream(keptOpen(out))) {
                for (String name : names) {
                    ZipEntry entry = new ZipEntry(name);
                    entry.setTimeLocal(DATE);
                    zip.setLevel(name.matches(".*\\.(png|jpg)") ? Deflater.NO_COMPRESSION : Deflater.BEST_SPEED);
                    zip.putNextEntry(entry);
                    Files.copy(staging.resolve(name), zip);
                    progress.advance((names.indexOf(name) + 1.0) / names.size());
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
