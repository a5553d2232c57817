package dev.skywright.render.mesh;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.InputFile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Records each file that reading a model looks for. An absent one counts too, since it may appear later. */
final class ModelInputs {
    private final Map<Path, Version> versions = new LinkedHashMap<>();

    /** A file as it was when looked for; null if it could not be opened. */
    record Version(@Nullable InputFile file) {
        static Version of(Path path) {
            try {
                return new Version(InputFile.of(path));
            } catch (SkywrightException absent) {
                return new Version(null);
            }
        }
    }

    /** The version is taken before the read, so a write during the read shows as a change. */
    InputFile open(Path path) {
        versions.computeIfAbsent(path, Version::of);
        return InputFile.of(path);
    }

    boolean exists(Path path) {
        return versions.computeIfAbsent(path, Version::of).file() != null;
    }

    /** The model's cache key. */
    Map<Path, Version> versions() {
        return Map.copyOf(versions);
    }

    static boolean areCurrent(Map<Path, Version> versions) {
        return versions.entrySet().stream().allMatch(entry -> entry.getValue().equals(Version.of(entry.getKey())));
    }
}
