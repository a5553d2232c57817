package dev.skywright.packaging;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Writes a package's licences folder. The licences' texts come from the jar of SPDX's licence list. */
final class LicenceNotices {
    static final String FOLDER = "licences";
    static final String INDEX = "README.txt";
    private static final Set<String> TEXT_FIELDS = Set.of("licenseText", "licenseExceptionText");
    private static final String PREFACE =
            """
            Skywright comes with the work of others that is listed here.

            Each licence's text is in this folder, in its standard form. Where that text names a copyright holder, or
            leaves room for one, the holder that is listed here is meant. The folders beside this file hold the notices
            that the jars themselves carry. A package with its own Java has that Java's licences in its legal folder.
            """;

    private LicenceNotices() {}

    static void write(Path packaged, Jar licenceList) throws IOException {
        Path folder = Files.createDirectories(packaged.resolve(FOLDER));
        Map<Jar, List<String>> places = new LinkedHashMap<>();
        for (Jar jar : Jar.in(packaged)) {
            places.put(jar, placesIn(jar));
            for (Map.Entry<String, byte[]> notice : jar.notices().entrySet()) {
                Path own = Files.createDirectories(folder.resolve(jar.artifact()));
                Files.write(own.resolve(Path.of(notice.getKey()).getFileName()), notice.getValue());
            }
        }
        StringBuilder index = new StringBuilder(PREFACE);
        for (Library library : Library.all()) {
            List<String> jars = places.entrySet().stream()
                    .filter(entry -> !Collections.disjoint(entry.getValue(), library.places()))
                    .map(entry -> entry.getKey().name())
                    .toList();
            if (!jars.isEmpty()) {
                index.append("\n" + library.name() + "\n  Copyright (c) " + library.holder() + "\n");
                for (String licence : library.licences()) {
                    index.append(
                            isAddress(licence)
                                    ? "  Terms: " + licence + "\n"
                                    : "  Licence: " + copyText(licence, licenceList, folder) + "\n");
                }
                jars.forEach(jar -> index.append("  In: " + jar + "\n"));
            }
        }
        Files.writeString(folder.resolve(INDEX), index);
    }

    /**
     * What the table lacks of this jar. Each of LWJGL's native libraries needs a line of its own, since it is another
     * project's work.
     */
    static List<String> unlisted(Jar jar) throws IOException {
        List<String> wanted =
                new ArrayList<>(jar.artifact().startsWith("lwjgl") ? placesIn(jar) : List.of(jar.artifact()));
        Library.all().forEach(library -> wanted.removeAll(library.places()));
        return wanted;
    }

    private static boolean isAddress(String licence) {
        return licence.startsWith("https://");
    }

    private static List<String> placesIn(Jar jar) throws IOException {
        List<String> places = new ArrayList<>(List.of(jar.artifact()));
        jar.nativeNames().forEach(name -> places.add(jar.artifact() + "/" + name));
        return places;
    }

    private static String copyText(String licence, Jar licenceList, Path folder) throws IOException {
        for (byte[] json : licenceList
                .entries(Pattern.quote("resources/stdlicenses/" + licence + ".json"))
                .values()) {
            try (JsonParser parser = new JsonFactory().createParser(json)) {
                while (parser.nextToken() != null) {
                    if (parser.currentName() != null && TEXT_FIELDS.contains(parser.currentName())) {
                        Files.writeString(folder.resolve(licence + ".txt"), parser.nextTextValue());
                        return licence + ".txt";
                    }
                }
            }
        }
        throw new IllegalArgumentException(Library.TABLE + " names " + licence + ", which is no SPDX identifier");
    }
}
