package dev.skywright.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The steps of scripts/package that read jars and binary formats: {@code licences FOLDER SPDX_JAR},
 * {@code check FOLDER PLATFORM} and {@code icons FOLDER PNG}.
 */
public final class PackagingTool {
    private PackagingTool() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[1]);
        switch (arguments[0]) {
            case "licences" -> LicenceNotices.write(folder, new Jar(Path.of(arguments[2])));
            case "icons" -> {
                byte[] png = Files.readAllBytes(Path.of(arguments[2]));
                Files.write(folder.resolve("icon.ico"), Icons.ico(png));
                Files.write(folder.resolve("icon.icns"), Icons.icns(png));
            }
            case "check" -> {
                List<String> faults = PackageContents.faults(folder, arguments[2]);
                faults.forEach(fault -> System.err.println("error: the package for " + arguments[2] + ": " + fault));
                System.exit(faults.isEmpty() ? 0 : 1);
            }
            default -> throw new IllegalArgumentException(arguments[0]);
        }
    }
}
