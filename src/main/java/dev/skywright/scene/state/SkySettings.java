package dev.skywright.scene.state;

import dev.skywright.json.Extras;
import dev.skywright.json.Field;
import dev.skywright.json.RecordShape;
import dev.skywright.json.Tuple;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.picture.Decoding;
import dev.skywright.scene.repair.Skyline;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Colors;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Swatch;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The settings of a sky that a state can change, by flat keys: {@code exposure}, {@code palette.NAME.color} or
 * {@code layers.ID.source.coverage}. A new setting is among them without any code here.
 */
public final class SkySettings {
    /** All states show the same files, under the same names. */
    private static final List<Class<?>> SHARED_TYPES =
            List.of(String.class, Path.class, Extras.class, Decoding.class, ImageSource.class, Skyline.class);

    /** They also share the sky's direction, its clock, its strokes and its motion, so that one can fade into another. */
    private static final Pattern SHARED_KEYS = Pattern.compile(
            "yaw|pitch|roll|mirror|toneCurve|dither|timeOfDay\\.(?!exposureTaken).*|(?s).*\\.(solo|spin|parallax|strokes)");

    private interface Change {
        Object of(String key, Field field, Object value);
    }

    private SkySettings() {}

    /** The start of the keys of one layer. */
    public static String prefixOf(String layerId) {
        return "layers." + layerId + ".";
    }

    public static String keyOf(Swatch swatch) {
        return "palette." + swatch.name() + ".color";
    }

    /** A colour that follows the palette is only its name here, so it does not differ where the palette does. */
    public static Map<String, Object> values(Sky sky) {
        Map<String, Object> values = new LinkedHashMap<>();
        changed(sky, "", (key, field, value) -> {
            values.put(
                    key, Colors.mapped(value, color -> color.swatch().isEmpty() ? color : Rgb.named(color.swatch())));
            return value;
        });
        return values;
    }

    public static Map<String, Field> fields(Sky sky) {
        Map<String, Field> fields = new LinkedHashMap<>();
        changed(sky, "", (key, field, value) -> {
            fields.put(key, field);
            return value;
        });
        return fields;
    }

    /** Keys that the sky lacks are passed over. */
    public static Sky with(Sky sky, Map<String, Object> values) {
        return values.isEmpty() ? sky : (Sky) changed(sky, "", (key, field, value) -> values.getOrDefault(key, value));
    }

    /** The values of {@code to} that {@code from} has too, with another value. */
    public static Map<String, Object> difference(Sky from, Sky to) {
        Map<String, Object> before = values(from);
        Map<String, Object> after = values(to);
        after.entrySet().removeIf(entry -> before.getOrDefault(entry.getKey(), entry.getValue())
                .equals(entry.getValue()));
        return after;
    }

    private static Object changed(Object record, String prefix, Change change) {
        return RecordShape.of(record.getClass()).create(field -> {
            Object value = field.valueIn(record);
            String key = prefix + field.name();
            if (value == null
                    || SHARED_TYPES.stream().anyMatch(type -> type.isInstance(value))
                    || SHARED_KEYS.matcher(key).matches()) {
                return value;
            }
            if (record instanceof Sky && value instanceof List<?> items) {
                return items.stream()
                        .map(item -> changed(item, key + "." + nameOf(item) + ".", change))
                        .toList();
            }
            return value instanceof Record && !(value instanceof Rgb || value instanceof Tuple)
                    ? changed(value, key + ".", change)
                    : change.of(key, field, value);
        });
    }

    private static String nameOf(Object item) {
        return item instanceof Layer layer ? layer.id() : ((Swatch) item).name();
    }
}
