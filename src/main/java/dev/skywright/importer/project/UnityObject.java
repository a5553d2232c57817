package dev.skywright.importer.project;

import dev.skywright.core.SkywrightException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * A value in one of Unity's YAML files, or the absence of one. It stays a tree of text, because old materials repeat
 * their keys and a GUID may look like a number.
 */
record UnityObject(@Nullable Node node) {
    static final UnityObject ABSENT = new UnityObject(null);

    private static final int MAX_DEPTH = 32;

    /** Unity's headers are no valid YAML: their tag is declared for the first document only, and may end in "stripped". */
    private static final Pattern HEADER = Pattern.compile("(?m)^(?:%|---).*$");

    /** The first document that contains {@code word}. */
    static UnityObject parse(Path file, String text, String word) {
        String document = HEADER.splitAsStream(text)
                .filter(part -> part.contains(word))
                .findFirst()
                .orElse("");
        LoaderOptions limits = new LoaderOptions();
        limits.setMaxAliasesForCollections(0);
        limits.setNestingDepthLimit(MAX_DEPTH);
        try {
            return new UnityObject(
                    new Composer(new ParserImpl(new StreamReader(document), limits), new Resolver(), limits)
                            .getSingleNode());
        } catch (YAMLException | IllegalArgumentException damage) {
            throw new SkywrightException(
                    file, "is damaged" + where(damage, text, document) + ". Save it again in Unity.", damage);
        }
    }

    private static String where(RuntimeException damage, String text, String document) {
        if (damage instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
            Mark mark = marked.getProblemMark();
            long before = text.substring(0, text.indexOf(document))
                    .chars()
                    .filter(c -> c == '\n')
                    .count();
            return " at line " + (before + mark.getLine() + 1) + " (" + marked.getProblem() + ")";
        }
        return " (it is no plain YAML)";
    }

    boolean isPresent() {
        return node != null;
    }

    /** The value under a path of keys. */
    UnityObject get(String... keys) {
        UnityObject reached = this;
        for (String key : keys) {
            reached = reached.pairs()
                    .filter(pair -> new UnityObject(pair.getKeyNode()).text().equals(key))
                    .map(pair -> new UnityObject(pair.getValueNode()))
                    .findFirst()
                    .orElse(ABSENT);
        }
        return reached;
    }

    String text() {
        return node instanceof ScalarNode scalar ? scalar.getValue() : "";
    }

    double number(double usual) {
        return DeclaredLayers.number(text(), usual);
    }

    /** The GUID of a reference to an asset, or an empty string. */
    String guid() {
        return get("guid").text().toLowerCase(Locale.ROOT);
    }

    /** A material's table of properties, in the form of Unity 4 to 5.3, of 5.4 to 5.6, or of later versions. */
    Map<String, UnityObject> properties() {
        List<UnityObject> items = node instanceof SequenceNode list
                ? list.getValue().stream().map(UnityObject::new).toList()
                : get("data").isPresent()
                        ? pairs().map(pair -> new UnityObject(pair.getValueNode()))
                                .toList()
                        : List.of(this);
        Map<String, UnityObject> properties = new HashMap<>();
        for (UnityObject item : items) {
            if (item.get("first").isPresent()) {
                properties.put(
                        item.get("first").text() + item.get("first", "name").text(), item.get("second"));
            } else {
                item.pairs()
                        .forEach(pair -> properties.put(
                                new UnityObject(pair.getKeyNode()).text(), new UnityObject(pair.getValueNode())));
            }
        }
        return properties;
    }

    private Stream<NodeTuple> pairs() {
        return node instanceof MappingNode mapping ? mapping.getValue().stream() : Stream.empty();
    }
}
