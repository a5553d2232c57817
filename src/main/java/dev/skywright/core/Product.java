package dev.skywright.core;

import dev.skywright.core.system.OperatingSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Objects;

/** Facts about this installation. */
public final class Product {
    private Product() {}

    public static String version() {
        return Objects.requireNonNullElse(Product.class.getPackage().getImplementationVersion(), "development");
    }

    public static boolean hasDisplay() {
        return OperatingSystem.current().hasDisplay(System.getenv());
    }

    /** The folder of sample projects, beside the launcher. */
    public static Path samples() {
        return Path.of(System.getProperty("skywright.home", "."), "sample-projects")
                .toAbsolutePath()
                .normalize();
    }

    /** Where this user's preferences and pasted images are kept. */
    public static Path stateFolder() {
        return OperatingSystem.current()
                .stateFolder(FileSystems.getDefault(), System.getenv(), System.getProperty("user.home"));
    }
}
