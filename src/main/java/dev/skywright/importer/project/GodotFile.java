package dev.skywright.importer.project;

import dev.skywright.core.SkywrightException;
import dev.skywright.importer.pack.ProjectFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A text file of Godot 3 or 4, such as a .tres, .tscn or .import: sections in brackets, each with its properties. */
final class GodotFile {
    static final int MAX_MEGABYTES = 64;

    /** Longer values are meshes and embedded images, which are passed over. A shader's code is shorter. */
    private static final int LONGEST_VALUE = 1 << 16;

    private static final Pattern ATTRIBUTE =
            Pattern.compile("\\b(\\w{1,32}) {0,4}= {0,4}(?:\"([^\"]{0,1024})\"|([\\w.-]{1,64}))");
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])-?\\d{1,32}(?:\\.\\d{0,32})?(?:e[-+]?\\d{1,3})?");

    private final Path path;
    private final List<Section> sections = new ArrayList<>();
    private final Map<String, Section> byId = new HashMap<>();

    /** {@code kind} is the word after the bracket, such as "sub_resource". Values are kept as they are written. */
    record Section(GodotFile owner, String kind, Map<String, String> attributes, Map<String, String> properties) {
        String attribute(String name) {
            return attributes.getOrDefault(name, "");
        }

        /** The class of a resource. That of a file's main one is in the file's header. */
        String type() {
            return kind.equals("resource") ? owner.sections.get(0).attribute("type") : attribute("type");
        }

        /** The value of the first of these properties that it has, or an empty string. */
        String value(String... names) {
            return Stream.of(names)
                    .flatMap(name -> Stream.ofNullable(properties.get(name)))
                    .findFirst()
                    .orElse("");
        }

        String string(String name) {
            return value(name).replaceAll("^\"|\"$", "");
        }

        double number(double usual, String... names) {
            return DeclaredLayers.number(value(names), usual);
        }

        /** The components of a value such as Vector3(0, 1.5, 0). */
        double[] numbers(String name) {
            return NUMBER.matcher(value(name))
                    .results()
                    .mapToDouble(found -> DeclaredLayers.number(found.group(), 0))
                    .toArray();
        }

        /** The section that a property's ExtResource or SubResource refers to. */
        Optional<Section> reference(String... names) {
            return Optional.ofNullable(owner.byId.get(value(names).replaceAll("[\\s\"]", "")));
        }
    }

    GodotFile(Path path) {
        this.path = path;
        String text = ProjectFiles.text(path, MAX_MEGABYTES);
        if (text.startsWith("RSRC") || text.startsWith("RSCC") || text.indexOf('\0') >= 0) {
            throw new SkywrightException(
                    path, "is a binary Godot resource. Save it as .tres or .tscn in Godot, or give the sky's picture.");
        }
        int start = 0;
        while (start < text.length()) {
            int end = endOfStatement(text, start);
            if (end - start <= LONGEST_VALUE) {
                add(text.substring(start, end).strip());
            }
            start = end + 1;
        }
    }

    /** A statement ends with its line, unless a string is open there. A semicolon starts a comment. */
    private static int endOfStatement(String text, int start) {
        boolean inString = false;
        boolean inComment = false;
        int at = start;
        while (at < text.length() && (inString || (text.charAt(at) != '\n' && text.charAt(at) != '\r'))) {
            char next = text.charAt(at);
            inComment |= next == ';' && !inString;
            inString ^= next == '"' && !inComment;
            at += inString && next == '\\' ? 2 : 1;
        }
        return Math.min(at, text.length());
    }

    private void add(String statement) {
        int equals = statement.indexOf('=');
        if (statement.startsWith("[") && statement.endsWith("]")) {
            Map<String, String> attributes = new HashMap<>();
            ATTRIBUTE
                    .matcher(statement)
                    .results()
                    .forEach(found ->
                            attributes.put(found.group(1), Objects.requireNonNullElse(found.group(2), found.group(3))));
            Section section =
                    new Section(this, statement.substring(1).split("[\\s\\]]", 2)[0], attributes, new HashMap<>());
            sections.add(section);
            String constructor = section.kind.equals("ext_resource") ? "ExtResource(" : "SubResource(";
            byId.put(constructor + section.attribute("id") + ")", section);
        } else if (equals > 0 && !sections.isEmpty() && !statement.startsWith(";")) {
            sections.get(sections.size() - 1)
                    .properties
                    .put(
                            statement.substring(0, equals).strip(),
                            statement.substring(equals + 1).strip());
        }
    }

    Path path() {
        return path;
    }

    List<Section> sections() {
        return sections;
    }

    Optional<Section> section(String kind) {
        return sections.stream().filter(section -> section.kind.equals(kind)).findFirst();
    }
}
