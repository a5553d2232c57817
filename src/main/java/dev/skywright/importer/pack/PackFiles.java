package dev.skywright.importer.pack;

import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** Finds the files that a Source material names, inside its pack. */
record PackFiles(ProjectFiles files) {
    /** How many folders above a material its pack's materials folder can be. */
    private static final int MAX_LEVELS_BELOW_ROOT = 4;

    /** {@code name} is relative to materials/, in any letter case. Loose files that have lost their folders are found too. */
    Optional<Path> find(Path material, String name, String extension) {
        String whole = name.toLowerCase(Locale.ROOT).endsWith(extension) ? name : name + extension;
        // The engine ignores one leading slash. Two would start a network share.
        String path = whole.replaceFirst("^[/\\\\]", "");
        return files.ancestors(material)
                .limit(MAX_LEVELS_BELOW_ROOT + 1)
                .filter(folder -> FileNames.name(folder).equalsIgnoreCase("materials"))
                .findFirst()
                .flatMap(root -> files.find(root, root, path))
                .or(() -> files.findByEnding(AtomicFiles.folderOf(material), path));
    }
}
