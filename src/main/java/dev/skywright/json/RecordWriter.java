package dev.skywright.json;

import dev.skywright.core.Keyed;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns records into the maps, lists and scalars that {@link JsonPrinter} prints. Null fields are left out. */
public final class RecordWriter {
    private final Function<Path, String> paths;

    public RecordWriter(Function<Path, String> paths) {
        this.paths = paths;
    }

    /** A record as JSON text, with paths as they are. */
    public static String print(Record record) {
        return JsonPrinter.print(new RecordWriter(Path::toString).write(record));
    }

    public Object write(Object value) {
        if (value instanceof Keyed keyed) {
            return keyed.key();
        }
        if (value instanceof Path path) {
            return paths.apply(path);
        }
        if (value instanceof List<?> list) {
            return list.stream().map(this::write).toList();
        }
        if (value instanceof Map<?, ?> map) {
            Map<Object, Object> members = new LinkedHashMap<>();
            new TreeMap<>(map).forEach((key, member) -> members.put(write(key), write(member)));
            return members;
        }
        if (value.getClass().isAnnotationPresent(TextForm.class)) {
            return value.toString();
        }
        if (value instanceof Record record) {
            Map<String, Object> members = members(record);
            return value instanceof Tuple ? List.copyOf(members.values()) : members;
        }
        return value;
    }

    public Map<String, Object> members(Record record) {
        Map<String, Object> members = new LinkedHashMap<>();
        if (record.getClass().isAnnotationPresent(Variant.class)) {
            members.put("type", variantName(record.getClass()));
        }
        for (Field field : RecordShape.of(record.getClass()).fields()) {
            Object value = field.valueIn(record);
            if (value instanceof Extras extras) {
                extras.values().forEach((path, kept) -> restore(members, path, kept));
            } else if (value != null) {
                members.put(field.name(), write(value));
            }
        }
        return members;
    }

    static String variantName(Class<?> type) {
        return Objects.requireNonNull(type.getAnnotation(Variant.class)).value();
    }

    // A key whose parent the user has since removed goes with it.
    @SuppressWarnings("unchecked")
    private static void restore(@Nullable Object parent, List<String> path, Object kept) {
        String name = path.get(0);
        List<String> rest = path.subList(1, path.size());
        if (parent instanceof Map<?, ?> members) {
            if (rest.isEmpty()) {
                ((Map<String, Object>) members).putIfAbsent(name, kept);
            } else {
                restore(members.get(name), rest, kept);
            }
        } else if (parent instanceof List<?> elements && Integer.parseInt(name) < elements.size()) {
            restore(elements.get(Integer.parseInt(name)), rest, kept);
        }
    }
}
