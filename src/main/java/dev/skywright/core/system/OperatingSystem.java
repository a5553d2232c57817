package dev.skywright.core.system;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;

/**
 * What differs between systems. Nothing else reads {@code os.name}, and code that takes one of these as an argument can
 * be tested with every system's rules on any machine.
 */
public enum OperatingSystem {
    WINDOWS,
    MACOS,
    /** Also any other Unix. */
    LINUX;

    private static final OperatingSystem CURRENT = named(System.getProperty("os.name"));

    /** A way to get an OpenGL context. */
    public enum ContextApi {
        EGL,
        GLFW,
        CGL
    }

    public static OperatingSystem current() {
        return CURRENT;
    }

    /** The system that Java calls {@code osName}. */
    public static OperatingSystem named(String osName) {
        String name = osName.toLowerCase(Locale.ROOT);
        if (name.startsWith("windows")) {
            return WINDOWS;
        }
        return name.startsWith("mac") ? MACOS : LINUX;
    }

    /** This machine's system and processor, for a bug report. */
    public static String description() {
        return System.getProperty("os.name") + " " + System.getProperty("os.arch");
    }

    /** Whether Windows' rules hold for a path: drives, shares, and files that cannot be moved while they are open. */
    public static boolean hasWindowsRules(Path path) {
        return path.getFileSystem().getSeparator().equals("\\");
    }

    /** The ways to try, best first. On macOS, GLFW would need the first thread, which JavaFX has. */
    public List<ContextApi> contextApis() {
        return switch (this) {
            case WINDOWS -> List.of(ContextApi.GLFW);
            case MACOS -> List.of(ContextApi.CGL);
            case LINUX -> List.of(ContextApi.EGL, ContextApi.GLFW);
        };
    }

    public boolean hasDisplay(Map<String, String> environment) {
        return this != LINUX || !environment.getOrDefault("DISPLAY", "").isEmpty();
    }

    /** Where a user's preferences, autosaves and log are kept. {@code userHome} is Java's {@code user.home}. */
    public Path stateFolder(FileSystem disk, Map<String, String> environment, String userHome) {
        // On Windows only shells like Git Bash set HOME, and the folder must not depend on the shell.
        Path home = this == WINDOWS ? disk.getPath(userHome) : folder(environment, "HOME", disk.getPath(userHome));
        return switch (this) {
            case WINDOWS ->
                folder(environment, "LOCALAPPDATA", home.resolve("AppData/Local"))
                        .resolve("Skywright");
            case MACOS -> home.resolve("Library/Application Support/Skywright");
            case LINUX ->
                folder(environment, "XDG_STATE_HOME", home.resolve(".local/state"))
                        .resolve("skywright");
        };
    }

    /** The program that opens a file or folder as a double click would. */
    public String opener() {
        return switch (this) {
            case WINDOWS -> "explorer";
            case MACOS -> "open";
            case LINUX -> "xdg-open";
        };
    }

    /** What the keyboard calls JavaFX's shortcut key. */
    public String shortcutKey() {
        return this == MACOS ? "Cmd" : "Ctrl";
    }

    public String altKey() {
        return this == MACOS ? "Option" : "Alt";
    }

    /** Whether the key that is labelled "delete" is the one that JavaFX calls Backspace. */
    public boolean deletesWithBackspace() {
        return this == MACOS;
    }

    /**
     * The charset to print in: a Windows console's code page, and UTF-8 for files, pipes and other systems' terminals.
     *
     * @param stream "stdout" or "stderr"
     */
    public Charset outputCharset(String stream, Properties java) {
        // Java 17 has this property only for a console. Later versions always have the next one, and give it the value
        // of native.encoding where the stream is redirected.
        String name = java.getProperty("sun." + stream + ".encoding", java.getProperty(stream + ".encoding"));
        if (this != WINDOWS || name == null || name.equals(java.getProperty("native.encoding"))) {
            return StandardCharsets.UTF_8;
        }
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknownCodePage) {
            // Early builds of Java 17 call UTF-8 cp65001.
            return StandardCharsets.UTF_8;
        }
    }

    /** The keys that turn a drag from another program into a link. */
    public String linkDragKeys() {
        return this == MACOS ? "Cmd+Option" : "Ctrl+Shift";
    }

    private static Path folder(Map<String, String> environment, String variable, Path fallback) {
        String value = environment.getOrDefault(variable, "");
        return value.isEmpty() ? fallback : fallback.getFileSystem().getPath(value);
    }
}
