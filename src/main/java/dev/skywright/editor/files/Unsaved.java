package dev.skywright.editor.files;

import dev.skywright.core.io.FileNames;
import dev.skywright.core.io.Folders;
import dev.skywright.core.io.TemporaryFiles;
import dev.skywright.json.Extras;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.SceneFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * Work that was not saved. It is kept as an ordinary scene file with two more keys, named for the editor's process.
 *
 * @param file where the scene belongs, unless it is untitled
 * @param hash what that file held
 */
record Unsaved(Scene scene, Optional<Path> file, String hash) {
    private static final List<String> FILE_KEY = List.of("autosaveOf");
    private static final List<String> HASH_KEY = List.of("autosaveOfSha256");

    static Path newPlace(Path stateFolder) {
        return folderIn(stateFolder).resolve(ProcessHandle.current().pid() + "-" + UUID.randomUUID() + ".json");
    }

    /** Every autosave, the newest first. */
    static List<Path> all(Path stateFolder) {
        return Folders.list(folderIn(stateFolder)).stream()
                .filter(file -> FileNames.name(file).matches("\\d{1,10}-.*\\.json"))
                .sorted(Comparator.comparing(Folders::modified).reversed())
                .toList();
    }

    /** Whether the editor that wrote it has ended. */
    static boolean isAbandoned(Path place) {
        try {
            return TemporaryFiles.isOrphan(
                    place, Long.parseLong(FileNames.name(place).replaceFirst("-.*", "")));
        } catch (IOException gone) {
            return false;
        }
    }

    static Unsaved read(Path place) {
        Scene stored = SceneFile.read(place, warning -> {});
        Map<List<String>, Object> extras = new HashMap<>(stored.extras().values());
        Optional<Path> file = Optional.ofNullable(extras.remove(FILE_KEY))
                .map(text -> place.getFileSystem().getPath(text.toString()));
        String hash = String.valueOf(extras.remove(HASH_KEY));
        return new Unsaved(stored.withExtras(new Extras(extras)), file, hash);
    }

    void write(Path place) {
        Map<List<String>, Object> extras = new HashMap<>(scene.extras().values());
        file.ifPresent(path -> extras.putAll(Map.of(FILE_KEY, path.toString(), HASH_KEY, hash)));
        SceneFile.write(scene.withExtras(new Extras(extras)), place);
    }

    private static Path folderIn(Path stateFolder) {
        return stateFolder.resolve("autosave");
    }
}
