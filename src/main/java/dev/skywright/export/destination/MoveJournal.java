package dev.skywright.export.destination;

import dev.skywright.bundle.Manifest;
import dev.skywright.bundle.ManifestFile;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.Hashes;
import dev.skywright.core.io.HeldFiles;
import dev.skywright.json.JsonException;
import dev.skywright.json.JsonTextParser;
import dev.skywright.json.RecordReader;
import dev.skywright.json.RecordWriter;
import dev.skywright.json.Required;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Moves a bundle's files into a folder one by one, so that a failure or a kill at any point can be undone. Each earlier
 * file is first moved aside into the work folder. The manifest moves last, and that one rename commits the export.
 */
final class MoveJournal {
    private static final String JOURNAL = "journal.json";
    private static final String ASIDE = "old";

    private final Path folder;
    private final Path work;

    /** The files that move. The hash is that of the new file, and is empty for one that is only deleted. */
    public record Moves(@Required List<Manifest.Entry> files) {}

    MoveJournal(Path folder, Path work) {
        this.folder = folder;
        this.work = work;
    }

    static boolean isUnfinished(Path work) {
        return Files.exists(work.resolve(ManifestFile.NAME));
    }

    /** Returns false, with the folder as it was, if a file is no longer the one that was checked. */
    boolean apply(Changes changes) throws IOException {
        List<Manifest.Entry> moves = new ArrayList<>();
        changes.deleted().forEach(path -> moves.add(Manifest.Entry.of(path, "")));
        changes.written().forEach((path, hash) -> moves.add(Manifest.Entry.of(path, hash)));
        AtomicFiles.write(
                work.resolve(JOURNAL),
                out -> out.write(RecordWriter.print(new Moves(moves)).getBytes(StandardCharsets.UTF_8)));
        AtomicFiles.write(work.resolve(ManifestFile.NAME), out -> out.write(ManifestFile.print(changes.listings())));
        try {
            for (Manifest.Entry move : moves) {
                Path file = folder.resolve(move.path());
                if (!changes.isAsChecked(move.path(), FolderDestination.regularFile(file))) {
                    return false;
                }
                if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                    move(file, aside(move));
                }
                if (!move.sha256().isEmpty()) {
                    move(staged(move), file);
                }
            }
            HeldFiles.move(
                    work.resolve(ManifestFile.NAME), folder.resolve(ManifestFile.NAME), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            rollBackIfUnfinished();
        }
        changes.deleted().forEach(this::deleteEmptyFoldersAround);
        return true;
    }

    /** Each step is the inverse of a move, so a rollback that is itself cut short can be repeated. */
    void rollBackIfUnfinished() {
        if (!isUnfinished(work)) {
            return;
        }
        try {
            for (Manifest.Entry move : journal()) {
                undo(move);
            }
            Files.delete(work.resolve(ManifestFile.NAME));
        } catch (IOException stuck) {
            throw leftMixed(SkywrightException.cannotWrite(folder, stuck));
        }
    }

    private SkywrightException leftMixed(SkywrightException cause) {
        return new SkywrightException(cause.text() + "\n" + folder
                + " now mixes old and new files. The next export into it first puts the old ones back.");
    }

    private List<Manifest.Entry> journal() throws IOException {
        try {
            // The folder may be someone else's, journal and all.
            return new RecordReader(Path::of, warning -> {})
                    .read(JsonTextParser.parse(Files.readAllBytes(work.resolve(JOURNAL))), Moves.class).files().stream()
                            .filter(Manifest.Entry::staysInside)
                            .toList();
        } catch (JsonException | NoSuchFileException damaged) {
            throw new SkywrightException(
                    work, "is left from an export and is damaged. Copy out any files that you need, and delete it.");
        }
    }

    /** A file that someone has changed or put there since the kill stays. */
    private void undo(Manifest.Entry move) throws IOException {
        Path file = folder.resolve(move.path());
        if (!Files.exists(staged(move)) && hashOf(file).equals(Optional.of(move.sha256()))) {
            move(file, staged(move));
        }
        if (Files.exists(aside(move), LinkOption.NOFOLLOW_LINKS) && !Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            move(aside(move), file);
        }
        deleteEmptyFoldersAround(move.path());
    }

    private Optional<String> hashOf(Path file) {
        try {
            return FolderDestination.regularFile(file).map(Hashes::sha256);
        } catch (SkywrightException unreadable) {
            throw leftMixed(unreadable);
        }
    }

    private void deleteEmptyFoldersAround(String path) {
        AtomicFiles.deleteEmptyFolders(AtomicFiles.folderOf(folder.resolve(path)), folder);
    }

    private Path staged(Manifest.Entry move) {
        return work.resolve(Destination.STAGING).resolve(move.path());
    }

    private Path aside(Manifest.Entry move) {
        return work.resolve(ASIDE).resolve(move.path());
    }

    private static void move(Path from, Path to) throws IOException {
        Files.createDirectories(AtomicFiles.folderOf(to));
        HeldFiles.move(from, to);
    }
}
