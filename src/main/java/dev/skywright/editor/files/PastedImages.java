package dev.skywright.editor.files;

import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.core.io.Folders;
import dev.skywright.core.io.InputFile;
import dev.skywright.scene.value.Ids;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;

/** The folder where a pasted or captured image waits until its scene is saved. */
public record PastedImages(Path stateFolder) {
    private static final Duration KEPT_FOR = Duration.ofDays(30);

    public Path newFile(String kind, String extension) {
        return folder().resolve(kind + "-" + Ids.fresh() + "." + extension);
    }

    /** Copies a pasted image beside the scene, so that the project can be moved. Any other path is returned as it is. */
    Path adopt(Path image, Path sceneFile) {
        if (!image.startsWith(folder()) || !InputFile.exists(image)) {
            return image;
        }
        Path copy = AtomicFiles.folderOf(sceneFile).resolve("images").resolve(FileNames.name(image));
        // A view that is edited in another program goes on changing after the scene's first save.
        if (!Files.exists(copy) || Folders.modified(image).isAfter(Folders.modified(copy))) {
            AtomicFiles.write(copy, InputFile.of(image)::copyTo);
        }
        return copy;
    }

    /** For when no unsaved work can need them: a saved scene has its own copies. */
    void deleteOld() {
        Instant oldest = Instant.now().minus(KEPT_FOR);
        for (Path image : Folders.list(folder())) {
            if (Folders.modified(image).isBefore(oldest)) {
                AtomicFiles.deleteWithEmptyFolders(image, stateFolder);
            }
        }
    }

    private Path folder() {
        return stateFolder.resolve("pasted");
    }
}
