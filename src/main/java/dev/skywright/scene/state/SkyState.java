package dev.skywright.scene.state;

import dev.skywright.core.Spelling;
import dev.skywright.json.Doc;
import dev.skywright.json.Required;
import java.util.Map;

/** A named variant of a scene's sky, such as a storm. Its values have the keys of {@link SkySettings}. */
public record SkyState(
        @Required String name,
        @Doc("The settings that differ from the sky's, by keys such as exposure or layers.ID.source.coverage.")
                Map<String, Object> values) {
    public static final SkyState DEFAULT = new SkyState("clear", Map.of());

    private static final int LONGEST_NAME = 40;

    public SkyState {
        name = name.strip();
        if (name.isEmpty() || name.length() > LONGEST_NAME) {
            throw new IllegalArgumentException("a state needs a name of 1 to " + LONGEST_NAME + " letters");
        }
        values = Map.copyOf(values);
    }

    public SkyState withValues(Map<String, Object> changed) {
        return new SkyState(name, changed);
    }

    /** Whether {@code typed} is its name, in any letter case and with any separators. */
    public boolean isNamed(String typed) {
        return name.equals(typed) || Spelling.fold(name).equals(Spelling.fold(typed));
    }
}
