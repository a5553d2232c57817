package dev.skywright.json;

import dev.skywright.core.Keyed;
import dev.skywright.core.Quantities;
import dev.skywright.core.Spelling;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Builds records from parsed JSON. Every error names the value's line, column and key. */
public final class RecordReader {
    private final Function<String, Path> paths;
    private final Consumer<String> warnings;

    /** A value's key path, and where unknown keys below it are collected. */
    private record Place(String key, List<String> fromOwner, Map<List<String>, Object> unknown) {
        Place member(String name) {
            List<String> deeper = new ArrayList<>(fromOwner);
            deeper.add(name);
            return new Place(key.isEmpty() ? name : key + "." + name, deeper, unknown);
        }

        Place element(int index) {
            return new Place(key + "[" + index + "]", member(Integer.toString(index)).fromOwner, unknown);
        }

        JsonException mustBe(JsonNode node, String expected) {
            String found = JsonPrinter.print(node.plain()).strip().replaceAll("\\s+", " ");
            return node.error("%s must be %s, not %s"
                    .formatted(
                            key.isEmpty() ? "the file" : key,
                            expected,
                            found.length() > 40 ? found.substring(0, 40) + "..." : found));
        }
    }

    public RecordReader(Function<String, Path> paths, Consumer<String> warnings) {
        this.paths = paths;
        this.warnings = warnings;
    }

    public <T> T read(JsonNode node, Class<T> type) {
        return type.cast(read(node, type, null, new Place("", List.of(), new LinkedHashMap<>())));
    }

    /** Reads the value of one field. {@code key} names it in errors. */
    public Object read(JsonNode node, Field field, String key) {
        Place place = new Place(key, List.of(), new LinkedHashMap<>());
        return read(withTypedNumber(node, field, place), field.type(), field.range(), place);
    }

    private Object read(JsonNode node, Type type, @Nullable Range range, Place place) {
        Class<?> raw = Field.rawType(type);
        if (raw == List.class) {
            return readList(node, Field.typeArgument(type, 0), range, place);
        }
        if (raw == Map.class) {
            return readMap(node, type, place);
        }
        if (Tuple.class.isAssignableFrom(raw)) {
            return readTuple(node, RecordShape.of(raw), range, place);
        }
        if (raw.isInterface() && raw.isSealed()) {
            return readRecord(node, variantOf(node, raw, place), place);
        }
        if (raw.isRecord() && !raw.isAnnotationPresent(TextForm.class)) {
            return readRecord(node, raw, place);
        }
        return readScalar(node, raw, range, place);
    }

    private Object readScalar(JsonNode node, Class<?> type, @Nullable Range range, Place place) {
        if (type == boolean.class) {
            if (node.value() instanceof Boolean flag) {
                return flag;
            }
            if (node.value() instanceof String text && text.strip().matches("(?i)true|false")) {
                return Boolean.valueOf(text.strip());
            }
            throw place.mustBe(node, "true or false");
        }
        if (type == double.class || type == Double.class) {
            return readNumber(node, range, place);
        }
        if (type == int.class || type == Integer.class) {
            double number = readNumber(node, range, place);
            if (number != (int) number) {
                throw place.mustBe(node, "a whole number");
            }
            return (int) number;
        }
        return type.isEnum() ? readKey(node, type, place) : readText(node, type, place);
    }

    private Object readText(JsonNode node, Class<?> type, Place place) {
        if (type.isAnnotationPresent(TextForm.class)) {
            // The items of a list are read as one text with commas, so [6, 12] is "6,12".
            String text = node.elements().isEmpty()
                    ? textOf(node, place)
                    : node.elements().stream().map(item -> textOf(item, place)).collect(Collectors.joining(","));
            return parse(
                    node, place, () -> type.getMethod("parse", String.class).invoke(null, text.strip()));
        }
        String text = textOf(node, place);
        try {
            return type == Path.class ? paths.apply(text) : text;
        } catch (InvalidPathException invalid) {
            throw place.mustBe(node, "a file path (" + invalid.getReason() + ")");
        }
    }

    /** A number stands for its digits, as in a name such as 2026. */
    private static String textOf(JsonNode node, Place place) {
        if (node.value() instanceof String || node.value() instanceof BigDecimal) {
            return node.value().toString();
        }
        throw place.mustBe(node, "text in quotes");
    }

    private static Object parse(JsonNode node, Place place, RecordShape.Reflection<Object> parser) {
        try {
            return Objects.requireNonNull(RecordShape.reflectively(parser));
        } catch (IllegalArgumentException wrong) {
            throw node.error("in " + place.key + ", " + wrong.getMessage());
        }
    }

    /** The node, with a number in place of the text if the field has its own reader. */
    private static JsonNode withTypedNumber(JsonNode node, Field field, Place place) {
        ReadBy reader = field.readBy();
        if (reader == null || !(node.value() instanceof String text)) {
            return node;
        }
        Object number = parse(node, place, () -> reader.type()
                .getMethod(reader.method(), String.class)
                .invoke(null, text));
        return new JsonNode(new BigDecimal(number.toString()), node.line(), node.column());
    }

    private static double readNumber(JsonNode node, @Nullable Range range, Place place) {
        Object value = node.value() instanceof String text
                ? parse(node, place, () -> Quantities.decimal(text, Quantities.DEGREES + "|" + Quantities.STOPS))
                : node.value();
        if (!(value instanceof Number exact) || !Double.isFinite(exact.doubleValue())) {
            throw place.mustBe(node, "a number");
        }
        double number = exact.doubleValue();
        if (range != null && (number < range.min() || number > range.max())) {
            throw place.mustBe(node, "from " + describe(range));
        }
        return number;
    }

    private static Keyed readKey(JsonNode node, Class<?> type, Place place) {
        Keyed[] values = (Keyed[]) type.getEnumConstants();
        String key = node.value() instanceof Number number
                ? JsonPrinter.number(number)
                : node.value().toString();
        return Keyed.find(values, key).orElseThrow(() -> place.mustBe(node, "one of " + Keyed.list(values)));
    }

    private Object readList(JsonNode node, Type element, @Nullable Range length, Place place) {
        if (!(node.value() instanceof List<?> given)) {
            throw place.mustBe(node, "a list in [ ]");
        }
        if (length != null && (given.size() < length.min() || given.size() > length.max())) {
            throw node.error("%s must have %s entries, not %s".formatted(place.key, describe(length), given.size()));
        }
        List<Object> values = new ArrayList<>();
        for (JsonNode item : node.elements()) {
            values.add(read(item, element, null, place.element(values.size())));
        }
        return List.copyOf(values);
    }

    private Object readMap(JsonNode node, Type type, Place place) {
        // Values of no fixed type stay nodes, for their owner to read.
        if (Field.typeArgument(type, 1) == Object.class) {
            return Map.copyOf(membersOf(node, place));
        }
        Keyed[] keys = (Keyed[]) Field.rawType(Field.typeArgument(type, 0)).getEnumConstants();
        Map<Keyed, Object> values = new HashMap<>();
        membersOf(node, place).forEach((name, member) -> {
            Keyed key = Keyed.find(keys, name)
                    .orElseThrow(() -> member.error(
                            "the keys of %s are %s, not \"%s\"".formatted(place.key, Keyed.list(keys), name)));
            if (values.containsKey(key)) {
                throw member.error("in %s, \"%s\" gives %s a second time".formatted(place.key, name, key.key()));
            }
            if (member.value() != JsonNode.Null.NULL) {
                values.put(key, read(member, Field.typeArgument(type, 1), null, place.member(key.key())));
            }
        });
        return Map.copyOf(values);
    }

    private Object readTuple(JsonNode node, RecordShape shape, @Nullable Range range, Place place) {
        if (node.elements().size() != shape.fields().size()) {
            throw place.mustBe(node, "a list of " + shape.fields().size() + " numbers");
        }
        return shape.create(field -> {
            int index = shape.fields().indexOf(field);
            return read(node.elements().get(index), field.type(), range, place.element(index));
        });
    }

    private static Class<?> variantOf(JsonNode node, Class<?> sealed, Place place) {
        membersOf(node, place);
        Map<String, Class<?>> variants = Arrays.stream(sealed.getPermittedSubclasses())
                .collect(Collectors.toMap(
                        RecordWriter::variantName, variant -> variant, (first, second) -> first, LinkedHashMap::new));
        String expected = "one of " + String.join(", ", variants.keySet());
        JsonNode given =
                node.member("type").orElseThrow(() -> node.error(place.key + " needs a \"type\", " + expected));
        String key = Spelling.find(List.copyOf(variants.keySet()), name -> name, name -> name, node.text("type"))
                .orElseThrow(() -> place.member("type").mustBe(given, expected));
        return Objects.requireNonNull(variants.get(key));
    }

    private Object readRecord(JsonNode node, Class<?> type, Place outer) {
        RecordShape shape = RecordShape.of(type);
        Place place =
                shape.field("extras").isPresent() ? new Place(outer.key, List.of(), new LinkedHashMap<>()) : outer;
        Map<Field, Object> values = new HashMap<>();
        membersOf(node, place).forEach((name, member) -> {
            Optional<Field> known = shape.field(name).filter(field -> field.type() != Extras.class);
            if (known.isPresent()) {
                Field field = known.get();
                if (member.value() != JsonNode.Null.NULL) {
                    Place at = place.member(field.name());
                    values.put(field, read(withTypedNumber(member, field, at), field.type(), field.range(), at));
                } else if (shape.defaults().map(field::valueIn).isPresent() && !field.required()) {
                    warnings.accept("line %s: %s is null, so it has its default value."
                            .formatted(member.line(), place.member(field.name()).key));
                }
            } else if (!(type.isAnnotationPresent(Variant.class)
                    && JsonNode.fold(name).equals("type"))) {
                Place stray = place.member(name);
                place.unknown.put(stray.fromOwner, member.plain());
                warnings.accept("line %s: the key %s is unknown; it has no effect and is kept when saving."
                        .formatted(member.line(), stray.key));
            }
        });
        Optional<Object> defaults = shape.defaults();
        try {
            return shape.create(field -> {
                if (field.type() == Extras.class) {
                    return new Extras(place.unknown);
                }
                if (field.required() && !values.containsKey(field)) {
                    throw node.error(place.member(field.name()).key + " is missing");
                }
                return values.containsKey(field)
                        ? values.get(field)
                        : defaults.map(field::valueIn).orElse(null);
            });
        } catch (IllegalArgumentException contradiction) {
            throw node.error((place.key.isEmpty() ? "" : "in " + place.key + ", ") + contradiction.getMessage());
        }
    }

    private static Map<String, JsonNode> membersOf(JsonNode node, Place place) {
        if (!(node.value() instanceof Map)) {
            throw place.mustBe(node, "an object in { }");
        }
        return node.members();
    }

    private static String describe(Range range) {
        return JsonPrinter.number(range.min()) + " to " + JsonPrinter.number(range.max());
    }
}
