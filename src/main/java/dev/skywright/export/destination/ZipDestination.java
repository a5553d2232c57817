package dev.skywright.export.destination;

import dev.skywright.bundle.DayManifest;
import dev.skywright.bundle.Manifest;
import dev.skywright.core.Progress;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.InputFile;
import dev.skywright.core.io.SystemClutter;
import dev.skywright.core.io.ZipWriter;
import dev.skywright.core.io.Zips;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A bundle as one zip file. */
record ZipDestination(Path file) implements Destination {

    @Override
    public void checkFree(List<String> names) throws IOException {
        if (Files.exists(file) && !Files.isDirectory(file) && !holdsOnlyABundle()) {
            throw new OverwriteRefused(file, "exists and is not a Skywright bundle");
        }
    }

    private boolean holdsOnlyABundle() throws IOException {
        try (ZipFile zip = Zips.openZip(file)) {
            ZipEntry manifest = zip.getEntry(Manifest.FILE);
            if (manifest == null) {
                return false;
            }
            try (InputStream in = zip.getInputStream(manifest)) {
                Optional<Map<String, String>> listed = DayManifest.hashesIn(in.readNBytes(Manifest.LONGEST));
                return listed.isPresent()
                        && zip.stream()
                                .filter(entry -> !entry.isDirectory())
                                .map(ZipEntry::getName)
                                .filter(name -> !name.equals(Manifest.FILE) && !SystemClutter.matches(name))
                                .allMatch(listed.get()::containsKey);
            }
        } catch (ZipException notAZip) {
            return false;
        }
    }

    @Override
    public void commit(Path staging, List<String> names, Progress progress) {
        Map<String, AtomicFiles.Content> entries = new LinkedHashMap<>();
        names.forEach(name -> entries.put(name, InputFile.of(staging.resolve(name))::copyTo));
        ZipWriter.write(file, entries, progress);
    }
}
