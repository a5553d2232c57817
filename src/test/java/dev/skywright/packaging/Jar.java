package dev.skywright.packaging;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A library's jar, under the name that Maven gives it. */
record Jar(Path file) {
    /** The libraries of an unpacked package. */
    static List<Jar> in(Path folder) throws IOException {
        List<Jar> jars = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder.resolve("app"))) {
            files.filter(file -> file.toString().endsWith(".jar") && !file.endsWith("skywright.jar"))
                    .sorted()
                    .forEach(file -> jars.add(new Jar(file)));
        }
        return jars;
    }

    String name() {
        return file.getFileName().toString();
    }

    String artifact() {
        return name().replaceFirst("-\\d.*", "");
    }

    /** Its native libraries, by their names without any system's prefix and suffix. */
    List<String> nativeNames() throws IOException {
        return natives().keySet().stream()
                .map(path -> path.replaceFirst("^(.*/)?(lib)?", "").replaceFirst("\\.\\w+$", ""))
                .toList();
    }

    Map<String, byte[]> natives() throws IOException {
        return entries(".*\\.(so|dll|dylib|jnilib)");
    }

    /** The licence and notice files that its makers put in it. */
    Map<String, byte[]> notices() throws IOException {
        return entries("(?i)(META-INF/)?[^/]*(licen[cs]e|notice|copying)[^/]*(?<!\\.class)");
    }

    Map<String, byte[]> entries(String pattern) throws IOException {
        Map<String, byte[]> found = new TreeMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().matches(pattern)) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        found.put(entry.getName(), in.readAllBytes());
                    }
                }
            }
        }
        return found;
    }
}
