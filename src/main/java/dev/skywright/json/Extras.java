package dev.skywright.json;

import java.util.List;
import java.util.Map;

/**
 * Keys that this version does not know, kept so that saving does not drop them.
 *
 * @param values each key's JSON value, by its path from the record that holds these extras
 */
public record Extras(Map<List<String>, Object> values) {
    public static final Extras NONE = new Extras(Map.of());
}
