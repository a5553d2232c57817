package dev.skywright.scene.value;

import dev.skywright.json.Extras;
import dev.skywright.json.RecordShape;
import dev.skywright.json.Tuple;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Changes every {@link Rgb} inside a record, so that a new colour setting needs no code to follow a palette or a clock. */
public final class Colors {
    private Colors() {}

    /** Returns the same instance where nothing changes. */
    @SuppressWarnings("unchecked")
    public static <T> T mapped(T value, UnaryOperator<Rgb> change) {
        return (T) Objects.requireNonNull(map(value, change));
    }

    @SuppressWarnings("ReferenceEquality")
    private static @Nullable Object map(@Nullable Object value, UnaryOperator<Rgb> change) {
        if (value instanceof Rgb color) {
            Rgb changed = change.apply(color);
            return changed.equals(color) ? color : changed;
        }
        List<?> parts = partsOf(value);
        List<@Nullable Object> results = new ArrayList<>();
        boolean same = true;
        for (Object part : parts) {
            Object result = map(part, change);
            same &= result == part;
            results.add(result);
        }
        if (same || value == null) {
            return value;
        }
        Iterator<@Nullable Object> next = results.iterator();
        return value instanceof List
                ? List.copyOf(results)
                : RecordShape.of(value.getClass()).create(field -> next.next());
    }

    private static List<?> partsOf(@Nullable Object value) {
        if (value instanceof List<?> list) {
            // A stroke's points are many, and hold no colour.
            return list.isEmpty() || list.get(0) instanceof Tuple ? List.of() : list;
        }
        return value instanceof Record record && !(value instanceof Tuple || value instanceof Extras)
                ? RecordShape.of(record.getClass()).fields().stream()
                        .map(field -> field.valueIn(record))
                        .toList()
                : List.of();
    }

    public static boolean anyTimed(Record record) {
        return !mapped(record, color -> color.isTimed() ? new Rgb(color.bits()) : color)
                .equals(record);
    }

    /** Gives a colour the values of the swatch that it follows. One whose swatch is gone keeps its last values. */
    public static UnaryOperator<Rgb> following(List<Swatch> palette) {
        return color -> color.swatch().isEmpty() ? color : lookUp(color, palette);
    }

    private static Rgb lookUp(Rgb color, List<Swatch> palette) {
        for (Swatch swatch : palette) {
            if (swatch.name().equalsIgnoreCase(color.swatch())) {
                return swatch.color().following(swatch.name());
            }
        }
        if (color.bits() != Rgb.UNKNOWN) {
            return color.following("");
        }
        throw new IllegalArgumentException("the colour \"%s\" is not in sky.palette, which has %s"
                .formatted(
                        color,
                        palette.isEmpty()
                                ? "none"
                                : palette.stream().map(Swatch::name).collect(Collectors.joining(", "))));
    }
}
