package dev.skywright.json;

import dev.skywright.core.Keyed;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Describes records in JSON Schema (draft 2020-12). */
public final class SchemaWriter {
    private final Map<String, Object> definitions = new TreeMap<>();

    private SchemaWriter() {}

    /** The schema of a file that holds {@code root} after a header of constant keys. */
    public static Map<String, Object> describe(String title, Map<String, Object> header, Class<?> root) {
        SchemaWriter writer = new SchemaWriter();
        Map<String, Object> schema = new LinkedHashMap<>();
        schema.put("$schema", "https://json-schema.org/draft/2020-12/schema");
        schema.put("title", title);
        schema.putAll(writer.record(root, header));
        schema.put("$defs", writer.definitions);
        return schema;
    }

    /** A whole number is a version, and files of every earlier one are read too. */
    private static Map<String, Object> rule(Object constant) {
        return constant instanceof Integer newest
                ? Map.of("enum", IntStream.rangeClosed(1, newest).boxed().toList())
                : Map.of("const", constant);
    }

    private Map<String, Object> record(Class<?> type, Map<String, Object> constants) {
        RecordShape shape = RecordShape.of(type);
        Map<String, Object> properties = new LinkedHashMap<>();
        constants.forEach((name, value) -> properties.put(name, rule(value)));
        List<String> required = new ArrayList<>(constants.keySet());
        for (Field field : shape.fields()) {
            if (field.type() == Extras.class) {
                continue;
            }
            Map<String, Object> property = new LinkedHashMap<>();
            if (!field.doc().isEmpty()) {
                property.put("description", field.doc());
            }
            property.putAll(value(field.type(), field.range()));
            if (field.required()) {
                required.add(field.name());
            } else if (!property.containsKey("$ref")) {
                shape.defaults()
                        .map(field::valueIn)
                        .map(new RecordWriter(Path::toString)::write)
                        .filter(value -> !(value instanceof Map))
                        .ifPresent(value -> property.put("default", value));
            }
            properties.put(field.name(), property);
        }
        return ordered("type", "object", "required", required, "properties", properties);
    }

    private Map<String, Object> value(Type type, @Nullable Range range) {
        Class<?> raw = Field.rawType(type);
        if (raw == List.class) {
            Map<String, Object> list = ordered("type", "array", "items", value(Field.typeArgument(type, 0), null));
            return limit(list, "minItems", "maxItems", range);
        }
        if (raw == Map.class && Field.typeArgument(type, 1) == Object.class) {
            return ordered("type", "object");
        }
        if (raw == Map.class) {
            return ordered(
                    "type", "object",
                    "propertyNames", value(Field.typeArgument(type, 0), null),
                    "additionalProperties", value(Field.typeArgument(type, 1), null));
        }
        if (Tuple.class.isAssignableFrom(raw)) {
            List<Field> parts = RecordShape.of(raw).fields();
            Map<String, Object> items = value(parts.get(0).type(), range);
            return ordered("type", "array", "items", items, "minItems", parts.size(), "maxItems", parts.size());
        }
        if (raw.isInterface() && raw.isSealed()) {
            return ordered(
                    "oneOf",
                    Arrays.stream(raw.getPermittedSubclasses())
                            .map(this::reference)
                            .toList());
        }
        return raw.isRecord() && !raw.isAnnotationPresent(TextForm.class) ? reference(raw) : scalar(raw, range);
    }

    private static Map<String, Object> scalar(Class<?> type, @Nullable Range range) {
        TextForm form = type.getAnnotation(TextForm.class);
        if (form != null) {
            return ordered("type", "string", "pattern", form.pattern());
        }
        if (type.isEnum()) {
            return ordered(
                    "enum",
                    Arrays.stream((Keyed[]) type.getEnumConstants())
                            .map(Keyed::key)
                            .toList());
        }
        if (type == String.class || type == Path.class) {
            return ordered("type", "string");
        }
        if (type == boolean.class) {
            return ordered("type", "boolean");
        }
        boolean whole = type == int.class || type == Integer.class;
        return limit(ordered("type", whole ? "integer" : "number"), "minimum", "maximum", range);
    }

    private Map<String, Object> reference(Class<?> type) {
        boolean variant = type.isAnnotationPresent(Variant.class);
        definitions.put(
                type.getSimpleName(),
                record(type, variant ? Map.of("type", RecordWriter.variantName(type)) : Map.of()));
        return ordered("$ref", "#/$defs/" + type.getSimpleName());
    }

    private static Map<String, Object> limit(
            Map<String, Object> schema, String lower, String upper, @Nullable Range range) {
        if (range != null) {
            schema.putAll(ordered(lower, range.min(), upper, range.max()));
        }
        return schema;
    }

    private static Map<String, Object> ordered(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int index = 0; index < keysAndValues.length; index += 2) {
            map.put((String) keysAndValues[index], keysAndValues[index + 1]);
        }
        return map;
    }
}
