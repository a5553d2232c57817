package dev.skywright.core;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;

/** Facts about this installation. */
public final class Product {
    private Product() {}

    public static String version() {
        return Objects.requireNonNullElse(Product.class.getPackage().getImplementationVersion(), "development");
    }

    public static boolean onWindows() {
        return systemName().startsWith("windows");
    }

    public static boolean onMac() {
        return systemName().startsWith("mac");
    }

    public static boolean hasDisplay() {
        return onWindows()
                || onMac()
                || !System.getenv().getOrDefault("DISPLAY", "").isEmpty();
    }

    /** The folder of sample projects, beside the launcher. */
    public static Path samples() {
        return Path.of(System.getProperty("skywright.home", "."), "sample-projects")
                .toAbsolutePath()
                .normalize();
    }

    /** Where this user's preferences and pasted images are kept. */
    public static Path stateFolder() {
        Path home = Path.of(environment("HOME", System.getProperty("user.home")));
        if (onWindows()) {
            return Path.of(environment("LOCALAPPDATA", home.toString()), "Skywright");
        }
        if (onMac()) {
            return home.resolve("Library/Application Support/Skywright");
        }
        return Path.of(
                environment("XDG_STATE_HOME", home.resolve(".local/state").toString()), "skywright");
    }

    private static String environment(String name, String fallback) {
        String value = System.getenv(name);
        return value == null || value.isEmpty() ? fallback : value;
    }

    private static String systemName() {
        return System.getProperty("os.name").toLowerCase(Locale.ROOT);
    }
}
