package dev.skywright.export.destination;

import dev.skywright.bundle.DayManifest;
import dev.skywright.bundle.Manifest;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.Backups;
import dev.skywright.core.io.FileNames;
import dev.skywright.core.io.Hashes;
import dev.skywright.core.io.HeldFiles;
import dev.skywright.core.io.InputFile;
import dev.skywright.core.io.SystemClutter;
import dev.skywright.core.io.TemporaryFiles;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A bundle as a folder. Files that others put there, such as an engine's own, are left alone. */
record FolderDestination(Path folder) implements Destination {
    private record Move(Path from, Path to) {}

    @Override
    public void checkFree(List<String> names) throws IOException {
        if (!Files.exists(folder)) {
            return;
        }
        if (!Files.isDirectory(folder)) {
            throw new OverwriteRefused(folder, "is a file, not a folder");
        }
        Optional<Map<String, String>> earlier = earlierBundle();
        if (earlier.isEmpty()) {
            try (Stream<Path> entries = Files.list(folder)) {
                if (!entries.allMatch(
                        entry -> TemporaryFiles.isTemporary(entry) || SystemClutter.matches(FileNames.name(entry)))) {
                    throw new OverwriteRefused(folder, "holds files that are not a Skywright bundle");
                }
            }
            return;
        }
        for (String name : names) {
            Path file = folder.resolve(name);
            // Unity and Godot rewrite their sidecars on import, which is no change of the user's.
            boolean engineSidecar = earlier.get().containsKey(name) && name.matches(".*\\.(meta|mat|import)");
            if (!name.equals(Manifest.FILE)
                    && !engineSidecar
                    && Files.exists(file)
                    && !isUntouched(name, earlier.get())) {
                throw new OverwriteRefused(file, "was changed or added since the last export");
            }
        }
    }

    @Override
    public void commit(Path staging, List<String> names, Progress progress) throws IOException {
        progress.advance(0);
        Files.createDirectories(AtomicFiles.folderOf(folder));
        if (!Files.exists(folder)) {
            HeldFiles.move(staging, folder);
        } else if (Files.isDirectory(folder)) {
            // The staging folder lies inside, and moves with it.
            DirectorySwap.apply(folder, real -> new FolderDestination(real)
                    .replaceFiles(real.resolve(FileNames.name(staging)), names));
        } else {
            replaceFiles(staging, names);
        }
    }

    private void replaceFiles(Path staging, List<String> names) throws IOException {
        Path backup = Files.createDirectory(TemporaryFiles.beside(staging.resolve("backup")));
        Deque<Move> done = new ArrayDeque<>();
        try {
            if (!Files.isDirectory(folder)) {
                move(folder, backup.resolve("file"), done);
            }
            for (String name : replaced(names)) {
                move(folder.resolve(name), backup.resolve(name), done);
            }
            for (String name : names) {
                move(staging.resolve(name), folder.resolve(name), done);
            }
        } catch (IOException failure) {
            rollBack(done, backup, failure);
            throw failure;
        }
        // Another preset's bundle may have had folders of its own.
        done.stream()
                .filter(move -> move.to.startsWith(backup))
                .forEach(move ->
                        AtomicFiles.deleteWithEmptyFolders(AtomicFiles.folderOf(move.from), folder.toAbsolutePath()));
    }

    /** The backup folder is about to be deleted, so an earlier file that cannot go back is copied out of it. */
    private void rollBack(Deque<Move> done, Path backup, IOException cause) {
        List<String> kept = new ArrayList<>();
        boolean whole = true;
        for (Move move : done) {
            try {
                HeldFiles.move(move.to, move.from);
            } catch (IOException stuck) {
                whole = false;
                if (move.to.startsWith(backup)) {
                    kept.add(FileNames.name(Backups.keep(move.from, move.to)));
                }
            }
        }
        if (!whole) {
            throw new SkywrightException(
                    SkywrightException.cannotWrite(folder, cause).text()
                            + "\nIt now mixes old and new files, and the next export needs --force."
                            + (kept.isEmpty() ? "" : " Earlier ones are kept as " + String.join(", ", kept) + "."));
        }
    }

    /** The files to take away: those in the way, and what is left untouched of the earlier bundle. */
    private Set<String> replaced(List<String> names) throws IOException {
        Set<String> replaced = new TreeSet<>();
        for (String name : names) {
            Path file = folder.resolve(name);
            if (Files.isDirectory(file)) {
                throw new FileSystemException(file.toString(), null, name + " is a folder");
            }
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                replaced.add(name);
            }
        }
        Map<String, String> earlier = earlierBundle().orElse(Map.of());
        for (String name : earlier.keySet()) {
            if (!replaced.contains(name) && isUntouched(name, earlier)) {
                replaced.add(name);
            }
        }
        return replaced;
    }

    private boolean isUntouched(String name, Map<String, String> earlier) throws IOException {
        Path file = folder.resolve(name);
        return Files.isRegularFile(file)
                && file.toRealPath().startsWith(folder.toRealPath())
                && Hashes.sha256(file).equals(earlier.get(name));
    }

    private Optional<Map<String, String>> earlierBundle() {
        Path manifest = folder.resolve(Manifest.FILE);
        return Files.isRegularFile(manifest)
                ? DayManifest.hashesIn(InputFile.of(manifest).head(Manifest.LONGEST))
                : Optional.empty();
    }

    private static void move(Path from, Path to, Deque<Move> done) throws IOException {
        Files.createDirectories(AtomicFiles.folderOf(to));
        HeldFiles.move(from, to);
        done.push(new Move(from, to));
    }
}
