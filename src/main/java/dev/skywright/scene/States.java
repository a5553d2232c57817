package dev.skywright.scene;

import dev.skywright.json.Field;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.sky.Clock;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.state.SkySettings;
import dev.skywright.scene.state.SkyState;
import dev.skywright.scene.time.TimeOfDay;
import dev.skywright.scene.value.Colors;
import dev.skywright.scene.value.Lists;
import dev.skywright.scene.value.Swatch;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Switches and edits a scene's states.
 *
 * <p>A scene's sky is always that of the state that it shows, so no tool needs to know of states. Each other state holds
 * the values that turn that sky into its own. The first state is the base: its edits reach every state that has no value
 * of its own there, while an edit in any other stays in that state. A file holds the first state's sky.
 */
public final class States {
    private States() {}

    public static List<String> names(Scene scene) {
        return scene.states().stream().map(SkyState::name).toList();
    }

    /** Throws an {@link IllegalArgumentException} that lists the states, if there is none of that name. */
    static SkyState find(List<SkyState> states, String name) {
        return states.stream()
                .filter(state -> state.isNamed(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no state \"%s\"; the scene has %s"
                        .formatted(
                                name,
                                states.isEmpty()
                                        ? "none"
                                        : states.stream().map(SkyState::name).collect(Collectors.joining(", ")))));
    }

    /** The scene with the sky of a state. */
    public static Scene showing(Scene scene, String name) {
        SkyState wanted = find(scene.states(), name);
        if (wanted.name().equals(scene.state()) && wanted.values().isEmpty()) {
            return scene;
        }
        Scene shown = scene.with()
                .sky(SkySettings.with(scene.sky(), wanted.values()))
                .state(wanted.name())
                .build();
        return withSkies(shown, state -> SkySettings.with(scene.sky(), state.values()));
    }

    /** The scene in each of its states, or just itself if it has none. */
    public static List<Scene> each(Scene scene) {
        return scene.states().isEmpty()
                ? List.of(scene)
                : names(scene).stream().map(name -> showing(scene, name)).toList();
    }

    /** Makes a change in every state by itself, for one that depends on the sky that it is made to. */
    public static Scene everywhere(Scene scene, UnaryOperator<Scene> change) {
        return withSkies(change.apply(scene), state -> change.apply(showing(scene, state.name()))
                .sky());
    }

    /** Starts the clock, or sets it, in every state. */
    public static Scene withClock(Scene scene, TimeOfDay time) {
        return everywhere(scene, each -> each.withSky(Clock.started(each.sky(), time)));
    }

    private static Scene withSkies(Scene scene, Function<SkyState, Sky> skies) {
        return withValues(scene, state -> SkySettings.difference(scene.sky(), skies.apply(state)));
    }

    private static Scene withValues(Scene scene, Function<SkyState, Map<String, Object>> values) {
        return scene.withStates(scene.states().stream()
                .map(state -> state.withValues(values.apply(state)))
                .toList());
    }

    public static boolean showsBase(Scene scene) {
        return scene.states().isEmpty() || scene.states().get(0).name().equals(scene.state());
    }

    /** The keys of the settings in which the shown state differs from the first. */
    public static Set<String> overrides(Scene scene) {
        return showsBase(scene) ? Set.of() : scene.states().get(0).values().keySet();
    }

    /** Gives one setting the first state's value again. */
    public static Scene reverted(Scene scene, String key) {
        Object base = scene.states().get(0).values().get(key);
        return base == null ? scene : scene.withSky(SkySettings.with(scene.sky(), Map.of(key, base)));
    }

    /** Gives every state the shown value of one setting. */
    public static Scene shared(Scene scene, String key) {
        return withValues(scene, state -> {
            Map<String, Object> values = new HashMap<>(state.values());
            values.remove(key);
            return values;
        });
    }

    /** Completes an edit that knew nothing of states. One that has set the states itself is left as it is. */
    @SuppressWarnings("ReferenceEquality")
    public static Scene afterEdit(Scene before, Scene after) {
        if (after.states() != before.states()
                || after.states().isEmpty()
                || after.sky().equals(before.sky())) {
            return after;
        }
        Map<String, Object> now = SkySettings.values(after.sky());
        Map<String, Field> earlierFields = SkySettings.fields(before.sky());
        Map<String, Field> fields = SkySettings.fields(after.sky());
        Map<String, Object> kept = showsBase(after) ? Map.of() : keptByOtherStates(before.sky(), after.sky());
        return withValues(after, state -> {
            Map<String, Object> values = new HashMap<>(state.values());
            values.keySet().removeIf(key -> !Objects.equals(fields.get(key), earlierFields.get(key)));
            values.values().removeIf(value -> !followsOnly(after.sky().palette(), value));
            if (!state.name().equals(after.state())) {
                kept.forEach(values::putIfAbsent);
                kept.keySet().forEach(key -> values.remove(key, now.get(key)));
            }
            return values;
        });
    }

    /** The values from before an edit, with its new layers hidden. An edit that takes layers away is made in all states. */
    private static Map<String, Object> keptByOtherStates(Sky before, Sky after) {
        List<String> earlier = before.layers().stream().map(Layer::id).toList();
        List<String> later = after.layers().stream().map(Layer::id).toList();
        if (!later.containsAll(earlier)) {
            return Map.of();
        }
        Map<String, Object> kept = SkySettings.difference(after, before);
        kept.values().removeIf(value -> !followsOnly(after.palette(), value));
        later.stream()
                .filter(id -> !earlier.contains(id))
                .forEach(id -> kept.put(SkySettings.prefixOf(id) + "visible", false));
        return kept;
    }

    private static boolean followsOnly(List<Swatch> palette, Object value) {
        return Colors.mapped(
                        value,
                        color -> palette.stream()
                                        .anyMatch(swatch -> swatch.name().equals(color.swatch()))
                                ? color
                                : color.following(""))
                .equals(value);
    }

    /** Adds a copy of the shown state, and shows it. A scene's first such copy also makes a state of the sky that it has. */
    public static Scene adding(Scene scene, String name) {
        List<SkyState> states = scene.states().isEmpty() ? List.of(SkyState.DEFAULT) : scene.states();
        return scene.with()
                .states(Lists.insert(states, states.size(), new SkyState(name, Map.of())))
                .state(name)
                .build();
    }

    /** Renames the shown state. */
    public static Scene renamed(Scene scene, String name) {
        int shown = names(scene).indexOf(scene.state());
        return scene.with()
                .states(Lists.replace(scene.states(), shown, new SkyState(name, Map.of())))
                .state(name)
                .build();
    }

    /** Removes the shown state, and shows the first of the others. The last one left is simply the sky. */
    public static Scene removed(Scene scene) {
        int shown = names(scene).indexOf(scene.state());
        if (scene.states().size() < 2) {
            return scene.with().states(List.of()).state("").build();
        }
        Scene other = showing(scene, names(scene).get(shown == 0 ? 1 : 0));
        return other.states().size() == 2
                ? other.with().states(List.of()).state("").build()
                : other.withStates(Lists.remove(other.states(), shown));
    }
}
