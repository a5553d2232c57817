package dev.skywright.editor.model;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.core.io.Hashes;
import dev.skywright.core.io.InputFile;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.Relinker;
import dev.skywright.scene.io.SceneFile;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** Writes scene files, and knows what each held when this editor last read or wrote it. Thread-safe. */
final class SceneDisk {
    private final Path pastedFolder;
    private final Map<Path, String> hashes = new ConcurrentHashMap<>();
    private final Map<Path, Long> newestWritten = new ConcurrentHashMap<>();
    private final AtomicLong saves = new AtomicLong();

    SceneDisk(Path pastedFolder) {
        this.pastedFolder = pastedFolder;
    }

    void remember(Path file, String hash) {
        hashes.put(file, hash);
    }

    String hashOf(Path file) {
        return hashes.getOrDefault(file, "");
    }

    /** Whether another program has written the file since. */
    synchronized boolean isChanged(Path file) {
        return hashes.containsKey(file)
                && Files.isRegularFile(file)
                && !Hashes.sha256(file).equals(hashes.get(file));
    }

    /** A number for a save, so that one which is overtaken does not undo a later one. */
    long nextSave() {
        return saves.incrementAndGet();
    }

    /** Returns false, with nothing written, if the file {@link #isChanged} and is not to be overwritten. */
    synchronized boolean write(Scene scene, Path file, long save, boolean overwrite) {
        if (!overwrite && isChanged(file)) {
            return false;
        }
        // A rename would replace it all the same. Version control marks files that are not checked out this way.
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw SkywrightException.cannotWrite(
                    file, new FileSystemException(file.toString(), null, "it is read-only"));
        }
        if (newestWritten.getOrDefault(file, 0L) < save) {
            SceneFile.write(Relinker.mapFiles(scene, image -> adopt(image, file)), file);
            newestWritten.put(file, save);
            hashes.put(file, Hashes.sha256(file));
        }
        return true;
    }

    /** Copies a pasted image beside the scene, so that the project can be moved. */
    private Path adopt(Path image, Path sceneFile) {
        if (!image.startsWith(pastedFolder) || !InputFile.exists(image)) {
            return image;
        }
        Path copy = AtomicFiles.folderOf(sceneFile).resolve("images").resolve(FileNames.name(image));
        if (!Files.exists(copy)) {
            AtomicFiles.write(copy, InputFile.of(image)::copyTo);
        }
        return copy;
    }
}
