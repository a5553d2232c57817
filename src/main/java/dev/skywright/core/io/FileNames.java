package dev.skywright.core.io;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;

/** The parts of a file's name. */
public final class FileNames {
    private FileNames() {}

    public static String name(Path file) {
        return Objects.toString(file.getFileName(), file.toString());
    }

    /** The name without its extension. */
    public static String stem(Path file) {
        String name = name(file);
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }

    /** The extension in lower case without its dot, or an empty string. */
    public static String extension(Path file) {
        String name = name(file);
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
    }

    /** A path that someone else's file names. On Windows, merely looking at a share would contact its server. */
    public static Path resolveLocally(Path folder, String text) {
        if (text.strip().replace('\\', '/').startsWith("//")) {
            throw new InvalidPathException(text, "a network share is never followed");
        }
        return folder.resolve(text).normalize();
    }

    /** A user's text as one portable file name. */
    public static String safe(String text) {
        String safe = Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-|-$", "");
        return safe.isEmpty() ? "sky" : PortableNames.of(safe.toLowerCase(Locale.ROOT));
    }
}
