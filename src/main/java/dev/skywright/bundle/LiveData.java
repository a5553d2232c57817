package dev.skywright.bundle;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a live bundle's runtime reads: the JSON file beside it. Paths are relative to that file.
 *
 * @param hour where the clock starts
 * @param state the state that it starts in
 * @param names what each three numbers of a frame's values mean, as resources/presets/live/live-sky.glsl has them
 * @param sheets the pictures of the layers that turn. A place that has none is empty
 * @param bodies whether the runtime draws a sun or a moon
 * @param water whether it draws their glitter
 * @param lightning whether a sheet flashes
 */
public record LiveData(
        double hour,
        String state,
        List<String> names,
        List<String> sheets,
        boolean bodies,
        boolean water,
        boolean lightning,
        List<State> states) {
    /**
     * One state's day. Keys and frames both run from hour 0 to hour 24, which repeats hour 0.
     *
     * @param masks the picture of how much shows of the sun and the moon, and of each sheet
     * @param flow the picture of where the clouds drift, and of where there is water
     */
    public record State(String name, String masks, String flow, List<Key> keys, List<Frame> frames) {}

    /** The baked sky of one hour. */
    public record Key(double hour, String picture) {}

    /** Everything else that changes with the hour. */
    public record Frame(double hour, List<Double> values) {}

    /** A runtime's source, with its shader cut down to what this sky has. */
    public String fitted(String source) {
        return source.replace("#define SHEETS 3", "#define SHEETS " + sheets.size())
                .replace("#define HAS_BODIES 1", "#define HAS_BODIES " + (bodies ? 1 : 0))
                .replace("#define HAS_WATER 1", "#define HAS_WATER " + (water ? 1 : 0))
                .replace("#define HAS_LIGHTNING 1", "#define HAS_LIGHTNING " + (lightning ? 1 : 0));
    }

    /** The pictures that hold numbers and no colours, and so must not be compressed. */
    public List<String> maps() {
        return states.stream()
                .flatMap(each -> Stream.of(each.masks, each.flow))
                .filter(path -> !path.isEmpty())
                .toList();
    }

    /** Every picture, once each. */
    public List<String> pictures() {
        Stream<String> keys =
                states.stream().flatMap(each -> each.keys.stream()).map(Key::picture);
        return Stream.of(keys, sheets.stream(), maps().stream())
                .flatMap(Function.identity())
                .filter(path -> !path.isEmpty())
                .distinct()
                .toList();
    }
}
