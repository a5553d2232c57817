package dev.skywright.preset;

import dev.skywright.bundle.LiveData;
import dev.skywright.bundle.Sidecars;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The layers of an OptiFine pack that plays a day: each key is added over black, and fades out as the next fades in. */
public final class OptiFineLayers {
    static final String FOLDER = "assets/minecraft/optifine/sky/world0/";

    private static final int MINUTES_A_DAY = 1440;

    private static final String LAYER =
            """
            source=%s
            blend=%s
            rotate=false
            weather=%s
            startFadeIn=%s
            endFadeIn=%s
            startFadeOut=%s
            endFadeOut=%s
            """;

    private OptiFineLayers() {}

    /** The state for each of the game's weathers, by the states' names. */
    public static Map<String, String> weathers(List<String> states) {
        Function<String, Optional<String>> named = words -> states.stream()
                .filter(state -> state.matches("(?is).*(" + words + ").*"))
                .findFirst();
        String clear = named.apply("clear").orElse(states.get(0));
        Optional<String> thunder = named.apply("thunder|storm");
        String rain = named.apply("rain")
                .or(() -> named.apply("overcast"))
                .or(() -> thunder)
                .orElse(clear);
        Map<String, String> weathers = new LinkedHashMap<>();
        weathers.put("clear", clear);
        weathers.put("rain", rain);
        weathers.put("thunder", thunder.orElse(rain));
        return weathers;
    }

    /** Adds the layers' files to a pack. The data's one sheet is a black picture. */
    static Sidecars addTo(Sidecars pack, LiveData data) {
        if (data.states().isEmpty()) {
            return pack;
        }
        Map<String, String> weathers =
                weathers(data.states().stream().map(LiveData.State::name).toList());
        List<String> layers = new ArrayList<>();
        // A layer is off for an instant each day, so two black ones are off at different hours.
        for (int off : List.of(210, 930)) {
            layers.add(layer(data.sheets().get(0), "replace", "clear rain thunder", off, off + 1, off - 1, off));
        }
        for (LiveData.State state : data.states()) {
            String own = weathers.keySet().stream()
                    .filter(weather -> state.name().equals(weathers.get(weather)))
                    .collect(Collectors.joining(" "));
            List<LiveData.Key> keys = state.keys().size() > 2
                    ? state.keys()
                    : List.of(
                            state.keys().get(0),
                            new LiveData.Key(12, state.keys().get(0).picture()),
                            state.keys().get(1));
            int count = keys.size() - 1;
            for (int index = 0; index < count && !own.isEmpty(); index++) {
                int peak = gameMinute(keys.get(index).hour());
                layers.add(layer(
                        keys.get(index).picture(),
                        "add",
                        own,
                        gameMinute(keys.get((index + count - 1) % count).hour()),
                        peak,
                        peak,
                        gameMinute(keys.get(index + 1).hour())));
            }
        }
        Sidecars all = pack;
        for (int index = 0; index < layers.size(); index++) {
            // Up to 1.12 the folder was called mcpatcher.
            for (String folder : List.of(FOLDER, FOLDER.replace("optifine", "mcpatcher"))) {
                all = all.with(folder + "sky" + (index + 1) + ".properties", layers.get(index));
            }
        }
        return all;
    }

    private static String layer(String picture, String blend, String weathers, int... minutes) {
        List<Object> values =
                new ArrayList<>(List.of(FOLDER.replace("assets/minecraft/", "") + picture, blend, weathers));
        Arrays.stream(minutes)
                .map(minute -> minute % MINUTES_A_DAY)
                .forEach(minute -> values.add(String.format(Locale.ROOT, "%02d:%02d", minute / 60, minute % 60)));
        return LAYER.formatted(values.toArray());
    }

    /** The game's sun lingers around noon, so its clock and the sun's agree only at noon and at midnight. */
    static int gameMinute(double solarHour) {
        double wanted = (solarHour / 24 + 0.5) % 1;
        double low = 0;
        double high = 1;
        while (high - low > 1e-6) {
            double sinceNoon = (low + high) / 2;
            double angle = (2 * sinceNoon + 0.5 - Math.cos(Math.PI * sinceNoon) / 2) / 3;
            low = angle < wanted ? sinceNoon : low;
            high = angle < wanted ? high : sinceNoon;
        }
        return (int) Math.round((low + 0.5) * MINUTES_A_DAY) % MINUTES_A_DAY;
    }
}
