package dev.skywright.scene.io;

import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.core.io.PortableNames;
import dev.skywright.core.io.Unreachable;
import dev.skywright.core.system.OperatingSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Paths as a scene file spells them: relative to the file, with forward slashes. In memory they are absolute. */
final class ScenePaths {
    private static final Pattern DRIVE = Pattern.compile("[A-Za-z]:/");

    private final Path folder;

    ScenePaths(Path sceneFile) {
        Path given = sceneFile.toAbsolutePath().normalize();
        folder = AtomicFiles.folderOf(Files.isSymbolicLink(given) ? linkTarget(given) : given);
    }

    /** A path on a share but the scene's own, or one that this system cannot spell, gives an {@link Unreachable}. */
    Path resolve(String text) {
        if (text.indexOf('\0') >= 0) {
            throw new InvalidPathException(text, "no system allows a null character");
        }
        String typed = withLettersBack(text.stripTrailing()).strip().replace('\\', '/');
        if (typed.startsWith("//") || text.strip().replace('\\', '/').startsWith("//")) {
            Path standIn = Unreachable.standIn(folder.getFileSystem(), typed);
            return NetworkShares.followed(standIn, NetworkShares.holding(folder));
        }
        Path literal = spelled(text);
        if (literal != null && Files.exists(literal)) {
            return literal;
        }
        Path path = spelled(typed);
        boolean otherSystemsDrive =
                !OperatingSystem.hasWindowsRules(folder) && DRIVE.matcher(typed).lookingAt();
        return path == null || otherSystemsDrive
                ? Unreachable.standIn(folder.getFileSystem(), typed)
                : PortableNames.find(path);
    }

    private @Nullable Path spelled(String text) {
        try {
            return FileNames.resolveLocally(folder, text);
        } catch (InvalidPathException notOnThisSystem) {
            return null;
        }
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
        return Unreachable.original(file)
                .orElseGet(() -> spell(file.toAbsolutePath().normalize()));
    }

    private String spell(Path file) {
        Path base = folderAsSpelledIn(file);
        // Another drive has no relative path.
        Path path = Objects.equals(file.getRoot(), base.getRoot()) ? base.relativize(file) : file;
        return path.toString().isEmpty()
                ? "."
                : path.toString().replace(path.getFileSystem().getSeparator(), "/");
    }

    /** On macOS, Java takes /Proj and /proj for two folders, and would lead out of the project and back in by name. */
    private Path folderAsSpelledIn(Path file) {
        Path start = file;
        while (start != null && start.getNameCount() > folder.getNameCount()) {
            start = start.getParent();
        }
        try {
            return start != null
                            && !start.equals(folder)
                            && PortableNames.areAlike(start.toString(), folder.toString())
                            && Files.isSameFile(start, folder)
                    ? start
                    : folder;
        } catch (IOException missing) {
            return folder;
        }
    }

    private static Path linkTarget(Path link) {
        try {
            return link.toRealPath();
        } catch (IOException dangling) {
            return link;
        }
    }
}
