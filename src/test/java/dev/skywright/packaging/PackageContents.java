package dev.skywright.packaging;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds what is wrong with an unpacked portable archive, without running it. */
final class PackageContents {
    private static final List<String> ALWAYS = List.of(
            "app/skywright.jar",
            "app/platform",
            "scripts/lib/jvm/all.options",
            "sample-projects/sunset/scene.json",
            "README.md",
            LicenceNotices.FOLDER + "/" + LicenceNotices.INDEX);
    private static final Map<String, List<String>> LAUNCHERS = Map.of(
            "windows", List.of("skywright.cmd", "Start Skywright.cmd"),
            "macos", List.of("skywright", "Start Skywright.command"),
            "linux", List.of("skywright", "Start Skywright.sh"));
    /** Jars that hold the natives of every platform. */
    private static final Set<String> FOR_ALL_PLATFORMS = Set.of("jlibdeflate", "webp-imageio");

    private static final List<String> JAVAFX =
            List.of("javafx-base", "javafx-graphics", "javafx-controls", "javafx-fxml");

    private final Path folder;
    private final String platform;
    private final List<String> faults = new ArrayList<>();

    private PackageContents(Path folder, String platform) {
        this.folder = folder;
        this.platform = platform;
    }

    static List<String> faults(Path folder, String platform) throws IOException {
        PackageContents contents = new PackageContents(folder, platform);
        contents.checkFiles();
        List<Jar> jars = Jar.in(folder);
        contents.checkNatives(jars);
        contents.checkLicences(jars);
        return contents.faults;
    }

    private void require(boolean holds, String fault) {
        if (!holds) {
            faults.add(fault);
        }
    }

    private void checkFiles() throws IOException {
        List<String> launchers = LAUNCHERS.get(platform.substring(0, platform.indexOf('-')));
        Stream.concat(ALWAYS.stream(), launchers.stream())
                .forEach(name -> require(Files.isRegularFile(folder.resolve(name)), name + " is missing"));
        Set<String> seen = new HashSet<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = folder.relativize(file).toString().replace('\\', '/');
                require(seen.add(name.toLowerCase(Locale.ROOT)), name + " differs from another name only in case");
                checkLineEndings(file, name);
                if (!platform.startsWith("windows")) {
                    Set<PosixFilePermission> mode = Files.getPosixFilePermissions(file);
                    require(mode.contains(PosixFilePermission.OTHERS_READ), name + " is not readable by all");
                    require(
                            !launchers.contains(name) || mode.contains(PosixFilePermission.OTHERS_EXECUTE),
                            name + " is not executable");
                }
            }
        }
    }

    /** cmd loses its labels in a file with bare line feeds, and bash takes a carriage return for part of a word. */
    private void checkLineEndings(Path file, String name) throws IOException {
        if (name.matches("skywright|.*\\.(cmd|command|sh|bash|options)|app/platform")) {
            String text = Files.readString(file, StandardCharsets.ISO_8859_1);
            if (name.endsWith(".cmd")) {
                require(!text.replace("\r\n", "").contains("\n"), name + " has lines that end without CR");
            } else {
                require(!text.contains("\r"), name + " has lines that end with CR");
            }
        }
    }

    private void checkNatives(List<Jar> jars) throws IOException {
        Set<String> withNatives = new HashSet<>();
        for (Jar jar : jars) {
            Map<String, List<String>> runsOn = new TreeMap<>();
            jar.natives().forEach((name, bytes) -> runsOn.put(name, NativeHeader.platforms(bytes)));
            if (FOR_ALL_PLATFORMS.contains(jar.artifact())) {
                require(
                        runsOn.values().stream().anyMatch(each -> each.contains(platform)),
                        jar.name() + " has no library for this platform");
            } else {
                runsOn.forEach((name, each) ->
                        require(each.contains(platform), name + " in " + jar.name() + " is for " + each));
            }
            if (!runsOn.isEmpty()) {
                withNatives.add(jar.artifact());
            }
        }
        List<String> artifacts = jars.stream().map(Jar::artifact).toList();
        // EGL is the system's own library, which LWJGL calls through its core.
        Stream.concat(
                        Stream.of("lwjgl", "javafx-graphics"),
                        artifacts.stream().filter(name -> name.startsWith("lwjgl-")))
                .distinct()
                .filter(name -> !name.equals("lwjgl-egl"))
                .forEach(name -> require(withNatives.contains(name), name + " has no natives"));
        for (String module : JAVAFX) {
            long count = artifacts.stream().filter(module::equals).count();
            require(count == 1, module + " has " + count + " jars");
        }
    }

    private void checkLicences(List<Jar> jars) throws IOException {
        Path licences = folder.resolve(LicenceNotices.FOLDER);
        Path index = licences.resolve(LicenceNotices.INDEX);
        List<String> lines = Files.exists(index) ? Files.readAllLines(index) : List.of();
        for (Jar jar : jars) {
            LicenceNotices.unlisted(jar).forEach(place -> faults.add(place + " has no line in " + Library.TABLE));
            require(lines.contains("  In: " + jar.name()), jar.name() + " has no licence notice");
        }
        for (String line : lines) {
            if (line.startsWith("  Licence: ")) {
                String text = line.substring(line.indexOf(':') + 1).strip();
                require(licences.resolve(text).toFile().length() > 0, "the licence text " + text + " is missing");
            }
        }
    }
}
