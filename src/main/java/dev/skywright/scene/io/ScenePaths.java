package dev.skywright.scene.io;

import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.core.system.OperatingSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Paths as a scene file spells them: relative to the file, with forward slashes. In memory they are absolute. */
final class ScenePaths {
    private final Path folder;

    ScenePaths(Path sceneFile) {
        Path given = sceneFile.toAbsolutePath().normalize();
        folder = AtomicFiles.folderOf(Files.isSymbolicLink(given) ? linkTarget(given) : given);
    }

    Path resolve(String text) {
        String mended = withLettersBack(text.stripTrailing());
        // Windows cannot even spell a name with a control character.
        Path literal = FileNames.resolveLocally(folder, OperatingSystem.hasWindowsRules(folder) ? mended : text);
        if (Files.exists(literal)) {
            return literal;
        }
        Path typed = FileNames.resolveLocally(folder, mended.strip().replace('\\', '/'));
        Path found = findIgnoringCase(typed);
        return Files.exists(found) ? found : typed;
    }

    /** JSON reads the start of "\front.png" as a form feed. */
    private static String withLettersBack(String text) {
        return text.replace("\b", "\\b")
                .replace("\f", "\\f")
                .replace("\n", "\\n")
                .replace("\r", "\\r")
                .replace("\t", "\\t");
    }

    String relativise(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        // Another drive has no relative path.
        Path path = Objects.equals(absolute.getRoot(), folder.getRoot()) ? folder.relativize(absolute) : absolute;
        return path.toString().isEmpty()
                ? "."
                : path.toString().replace(path.getFileSystem().getSeparator(), "/");
    }

    /** Scenes made on Windows and macOS get away with another letter case or Unicode form than the file has. */
    private static Path findIgnoringCase(Path path) {
        Path parent = path.getParent();
        if (parent == null || Files.exists(path)) {
            return path;
        }
        try (Stream<Path> siblings = Files.list(findIgnoringCase(parent))) {
            List<Path> alike = siblings.filter(other -> composed(other).equalsIgnoreCase(composed(path)))
                    .toList();
            return alike.size() == 1 ? alike.get(0) : path;
        } catch (IOException noSuchFolder) {
            return path;
        }
    }

    private static String composed(Path path) {
        return Normalizer.normalize(FileNames.name(path), Normalizer.Form.NFC);
    }

    private static Path linkTarget(Path link) {
        try {
            return link.toRealPath();
        } catch (IOException dangling) {
            return link;
        }
    }
}
