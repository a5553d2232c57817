package dev.skywright.core.io;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.system.OperatingSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** File names that mean the same on Windows, macOS and Linux, since bundles and projects travel between them. */
public final class PortableNames {
    /** Windows takes these for devices, whatever extension follows. */
    private static final Pattern DEVICE =
            Pattern.compile("(?i)^(con|prn|aux|nul|conin\\$|conout\\$|(?:com|lpt)[1-9¹²³])(?= *(?:\\.|$))");

    /** Windows forbids these characters, and drops a last dot or space. */
    private static final Pattern FORBIDDEN = Pattern.compile("[\\\\/:*?\"<>|\\p{Cntrl}]|[. ]$|^$");

    private PortableNames() {}

    /** The name itself if every system takes it, and otherwise a like one. */
    public static String of(String name) {
        return DEVICE.matcher(FORBIDDEN.matcher(name).replaceAll("_")).replaceFirst("$1_");
    }

    public static boolean isDevice(String name) {
        return DEVICE.matcher(name).find();
    }

    /** Two names with one key are one file somewhere: Windows ignores case, and macOS also how accents are encoded. */
    public static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }

    public static boolean areAlike(String one, String other) {
        return key(one).equals(key(other));
    }

    /** The file that differs from a path only in case and accents' encoding, if just one does; else the path. */
    public static Path find(Path path) {
        Path parent = path.getParent();
        if (parent == null || Files.exists(path)) {
            return path;
        }
        try {
            Path zip = Zips.around(path).orElse(null);
            if (zip != null) {
                return InputFile.exists(path) ? path : onlyAlike(Zips.list(zip).stream(), path, Path::toString);
            }
            try (Stream<Path> siblings = Files.list(find(parent))) {
                return onlyAlike(siblings, path, FileNames::name);
            }
        } catch (IOException | SkywrightException unreadable) {
            return path;
        }
    }

    private static Path onlyAlike(Stream<Path> candidates, Path path, Function<Path, String> text) {
        String wanted = key(text.apply(path));
        List<Path> alike = candidates
                .filter(other -> key(text.apply(other)).equals(wanted))
                .toList();
        return alike.size() == 1 ? alike.get(0) : path;
    }

    /** Refuses a new file or folder that Windows would take for a device, or would make under another name. */
    static void requireAllowed(Path target) {
        if (!OperatingSystem.hasWindowsRules(target)) {
            return;
        }
        for (Path part : target.normalize()) {
            String name = part.toString();
            if (!name.equals("..") && !name.isEmpty() && !of(name).equals(name)) {
                throw new SkywrightException(
                        target,
                        "Windows does not allow the name " + name + ". Choose another, such as " + of(name) + ".");
            }
        }
    }
}
