package dev.skywright.scene.io;

import dev.skywright.core.Spelling;
import dev.skywright.json.Field;
import dev.skywright.json.JsonNode;
import dev.skywright.json.RecordReader;
import dev.skywright.scene.Scene;
import dev.skywright.scene.States;
import dev.skywright.scene.state.SkySettings;
import dev.skywright.scene.state.SkyState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** A file holds the first state's sky, whichever state the scene shows. See {@link States}. */
final class StoredStates {
    private StoredStates() {}

    static Scene forFile(Scene scene) {
        return States.showsBase(scene)
                ? scene
                : States.showing(scene, scene.states().get(0).name()).withState(scene.state());
    }

    /** Reads the states' values, which are still JSON in {@code read}, since only the sky tells their types. */
    static Scene fromFile(Scene read, JsonNode root, RecordReader reader) {
        if (read.states().isEmpty()) {
            return read;
        }
        Map<String, Field> fields = SkySettings.fields(read.sky());
        List<SkyState> states = new ArrayList<>();
        for (SkyState state : read.states()) {
            Map<String, Object> values = new HashMap<>();
            state.values().forEach((typed, value) -> {
                JsonNode node = (JsonNode) value;
                String key = keyOf(typed, fields.keySet())
                        .orElseThrow(() -> node.error(
                                "the state \"%s\" has the key \"%s\", which is not a setting that a state can change"
                                        .formatted(state.name(), typed)));
                values.put(key, reader.read(node, Objects.requireNonNull(fields.get(key)), key));
            });
            states.add(state.withValues(values));
        }
        try {
            Scene base = read.with().states(states).state(states.get(0).name()).build();
            States.each(base);
            return States.showing(States.showing(base, base.state()), read.state());
        } catch (IllegalArgumentException contradiction) {
            throw root.member("states").orElse(root).error("in states, " + contradiction.getMessage());
        }
    }

    private static Optional<String> keyOf(String typed, Set<String> keys) {
        return Spelling.find(List.copyOf(keys), key -> key, key -> key, typed);
    }
}
