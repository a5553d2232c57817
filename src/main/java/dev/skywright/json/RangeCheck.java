package dev.skywright.json;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds records in memory to the limits that {@link RecordReader} holds a file to. */
public final class RangeCheck {
    private RangeCheck() {}

    /**
     * The first value that could not be read back, in words.
     *
     * @param checked a record known to be sound. Parts that the two share are passed over, so checking an edit is quick
     */
    public static Optional<String> firstViolation(Record record, Record checked) {
        return check(record, checked, null, "");
    }

    @SuppressWarnings("ReferenceEquality")
    private static Optional<String> check(
            @Nullable Object value, @Nullable Object checked, @Nullable Range range, String key) {
        if (value == checked) {
            return Optional.empty();
        }
        if (value instanceof Number number) {
            return allows(range, number.doubleValue())
                    ? Optional.empty()
                    : Optional.of(key + " must be " + describe(range) + ", not " + number);
        }
        if (value instanceof List<?> list) {
            return checkList(list, checked instanceof List<?> old ? old : List.of(), range, key);
        }
        if (value instanceof Map<?, ?> map) {
            return checkList(List.copyOf(map.values()), List.of(), null, key);
        }
        return value instanceof Record record && !(value instanceof Extras)
                ? checkFields(record, checked, range, key)
                : Optional.empty();
    }

    private static Optional<String> checkList(List<?> list, List<?> checked, @Nullable Range length, String key) {
        if (!allows(length, list.size())) {
            return Optional.of(key + " must number " + describe(length) + ", not " + list.size());
        }
        Set<Object> known = Collections.newSetFromMap(new IdentityHashMap<>());
        known.addAll(checked);
        return list.stream()
                .filter(element -> !known.contains(element))
                .flatMap(element -> check(element, null, null, key).stream())
                .findFirst();
    }

    private static Optional<String> checkFields(
            Record record, @Nullable Object checked, @Nullable Range outer, String key) {
        for (Field field : RecordShape.of(record.getClass()).fields()) {
            Object old = checked != null && record.getClass().isInstance(checked) ? field.valueIn(checked) : null;
            Optional<String> violation = record instanceof Tuple
                    ? check(field.valueIn(record), old, outer, key)
                    : check(field.valueIn(record), old, field.range(), field.name());
            if (violation.isPresent()) {
                return violation;
            }
        }
        return Optional.empty();
    }

    private static boolean allows(@Nullable Range range, double number) {
        return Double.isFinite(number) && (range == null || (number >= range.min() && number <= range.max()));
    }

    private static String describe(@Nullable Range range) {
        return range == null
                ? "a finite number"
                : "from " + JsonPrinter.number(range.min()) + " to " + JsonPrinter.number(range.max());
    }
}
