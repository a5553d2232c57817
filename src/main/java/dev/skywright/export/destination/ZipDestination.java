package dev.skywright.export.destination;

import dev.skywright.bundle.ManifestFile;
import dev.skywright.core.Progress;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.InputFile;
import dev.skywright.core.io.SystemClutter;
import dev.skywright.core.io.ZipWriter;
import dev.skywright.core.io.Zips;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A zip. It is written anew, with every entry that the export does not change, and replaced in one step. */
final class ZipDestination extends Destination {
    private Optional<InputFile> zip = Optional.empty();
    /** Empty if the file is missing or is no zip. */
    private Optional<Map<String, InputFile>> entries = Optional.empty();

    ZipDestination(Path output, Path target, WorkFolder work) {
        super(output, target, work);
    }

    @Override
    void refresh(Progress progress) throws IOException {
        zip = FolderDestination.regularFile(target);
        try {
            entries = zip.isEmpty() ? Optional.empty() : Optional.of(Zips.byName(target));
        } catch (ZipException notAZip) {
            entries = Optional.empty();
        }
    }

    @Override
    public Optional<InputFile> find(String path) {
        return entries.map(all -> all.get(path));
    }

    @Override
    Optional<String> foreignContent() {
        if (entries.isEmpty()) {
            return Files.exists(target)
                    ? Optional.of("is not a readable zip, and would be replaced")
                    : Optional.empty();
        }
        return entries.get().keySet().stream()
                .filter(name -> !SystemClutter.matches(name))
                .findAny()
                .map(name -> Ownership.HOLDS_OTHER_FILES);
    }

    @Override
    boolean apply(Changes changes, Progress progress) throws IOException {
        Map<String, AtomicFiles.Content> added = new LinkedHashMap<>();
        changes.written()
                .keySet()
                .forEach(path -> added.put(path, InputFile.of(staging().resolve(path))::copyTo));
        added.put(ManifestFile.NAME, out -> out.write(ManifestFile.print(changes.listings())));
        Path finished = work.path().resolve("new.zip");
        Files.deleteIfExists(finished);
        try (ZipFile earlier = entries.isPresent() ? Zips.openZip(target) : null) {
            Map<ZipEntry, AtomicFiles.Content> kept = new LinkedHashMap<>();
            if (earlier != null) {
                earlier.stream()
                        .filter(entry -> !added.containsKey(entry.getName())
                                && !changes.deleted().contains(entry.getName()))
                        .forEach(entry -> kept.put(
                                entry, out -> earlier.getInputStream(entry).transferTo(out)));
            }
            AtomicFiles.writeDurably(finished, out -> ZipWriter.write(out, kept, added, progress));
        }
        if (!FolderDestination.regularFile(target).equals(zip)) {
            return false;
        }
        AtomicFiles.replace(target, finished);
        return true;
    }
}
