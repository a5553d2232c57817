package dev.skywright.importer.pack;

import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import java.nio.file.Path;
import java.util.Set;

/** The names of games' archives. */
public final class GamePack {
    /** Zips under other names: id Tech 3 and 4, and Minecraft's Bedrock edition. */
    public static final Set<String> EXTENSIONS = Set.of("pk3", "pk4", "mcpack", "mcaddon", "mcworld");

    private GamePack() {}

    /** The name of the folder or archive that holds a file. */
    public static String folderName(Path file) {
        return FileNames.name(AtomicFiles.folderOf(file))
                .replaceFirst("(?i)\\.(zip|" + String.join("|", EXTENSIONS) + ")$", "");
    }
}
