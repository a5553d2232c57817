package dev.skywright.core.io;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.system.OperatingSystem;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Stands in for a path that a scene names and that must not or cannot be used: one on a network share that the user has
 * not agreed to, or one that only another system can spell.
 *
 * <p>Merely looking at a share makes Windows send the user's credentials to its server. A stand-in is the local path of a
 * missing file, so no code can do that by mistake. It holds the original's text, which a save writes back.
 */
public final class Unreachable {
    private static final String FOLDER = ".skywright-unreachable";
    private static final int DEPTH = 3;
    // The servers "." and "?" lead to devices and pipes.
    private static final Pattern SHARE = Pattern.compile("//(?![.?]/)([^/]+)/+([^/]+)");

    private Unreachable() {}

    /** {@code text} has forward slashes. The stand-in has its file name, by which Relink finds a replacement. */
    public static Path standIn(FileSystem disk, String text) {
        String encoded = URLEncoder.encode(text, StandardCharsets.UTF_8)
                .replace("*", "%2A")
                .replace(".", "%2E");
        Path folder = Objects.requireNonNull(disk.getPath("").toAbsolutePath().getRoot())
                .resolve(FOLDER)
                .resolve(encoded);
        try {
            return folder.resolve(PortableNames.of(text.substring(text.lastIndexOf('/') + 1)));
        } catch (InvalidPathException outsideTheLocalesCharset) {
            return folder.resolve(encoded);
        }
    }

    /** The text that a path stands in for, if it is a stand-in. */
    public static Optional<String> original(Path path) {
        if (!path.isAbsolute()
                || path.getNameCount() < DEPTH
                || !path.getName(0).toString().equals(FOLDER)) {
            return Optional.empty();
        }
        try {
            return Optional.of(URLDecoder.decode(path.getName(1).toString(), StandardCharsets.UTF_8));
        } catch (IllegalArgumentException notOurs) {
            return Optional.empty();
        }
    }

    /** A path as the user knows it. */
    public static String describe(Path path) {
        return original(path).orElse(path.toString());
    }

    /** The share that a stand-in could be followed to, as \\server\share. Only Windows opens a share by such a name. */
    public static Optional<String> shareOf(Path path) {
        return original(path)
                .filter(text -> OperatingSystem.hasWindowsRules(path))
                .flatMap(Unreachable::shareIn);
    }

    /** The share that a path's text begins with, as \\server\share. */
    public static Optional<String> shareIn(String text) {
        Matcher share = SHARE.matcher(text.replace('\\', '/'));
        return share.lookingAt() ? Optional.of("\\\\" + share.group(1) + "\\" + share.group(2)) : Optional.empty();
    }

    /** Throws if the path is a stand-in. */
    public static void refuse(Path path) {
        String text = original(path).orElse(null);
        if (text == null) {
            return;
        }
        throw new SkywrightException(
                text + ": "
                        + (shareOf(path).isPresent()
                                ? "is on a network share, which is followed only if you agree. Use File > Follow network shares, or add --allow-shares."
                                : "is another system's path, which this one cannot open. Choose the place again in the editor, or correct the scene."));
    }
}
