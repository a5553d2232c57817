package dev.skywright.scene.io;

import dev.skywright.json.JsonNode;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Brings the JSON of a scene that an earlier release saved up to date, before it is read. */
final class Migrations {
    private static final String ID = "id";
    private static final String FORMER_ID = "formerId";

    private Migrations() {}

    static void apply(JsonNode root, int version) {
        if (version == 1) {
            Stream.of(
                            root.member("sky").flatMap(sky -> sky.member("layers")),
                            root.member("objects"),
                            root.member("lights"))
                    .flatMap(Optional::stream)
                    .forEach(Migrations::keepUnusableIds);
        }
    }

    /** Version 1 kept keys that it did not know, so a user's own "id" may hold anything. */
    private static void keepUnusableIds(JsonNode list) {
        Set<String> seen = new HashSet<>(Set.of(""));
        for (JsonNode item : list.elements()) {
            Optional<JsonNode> id = item.member(ID);
            if (id.isPresent() && !seen.add(item.text(ID))) {
                item.members().values().remove(id.get());
                item.members().putIfAbsent(FORMER_ID, id.get());
            }
        }
    }
}
