package dev.skywright.json;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A field inside nested records, such as "material.opacity". */
public record FieldPath(List<String> names) {
    public static FieldPath parse(String dotted) {
        return new FieldPath(List.of(dotted.split("\\.", -1)));
    }

    /** The field's description; empty if the root holds no such field at present. */
    public Optional<Field> field(Object root) {
        return owner(root).flatMap(owner -> RecordShape.of(owner.getClass()).field(last()));
    }

    public Optional<Object> get(Object root) {
        return owner(root).flatMap(owner -> field(root).map(field -> field.valueIn(owner)));
    }

    /** The field's value in the {@code DEFAULT} constant of the record that holds it. */
    public Optional<Object> defaultValue(Object root) {
        return owner(root)
                .flatMap(owner -> RecordShape.of(owner.getClass()).defaults())
                .flatMap(defaults -> field(root).map(field -> field.valueIn(defaults)));
    }

    /** A copy of the root with the field changed. */
    public Object set(Object root, @Nullable Object value) {
        FieldPath rest = new FieldPath(names.subList(1, names.size()));
        return RecordShape.of(root.getClass()).create(field -> {
            if (!field.name().equals(names.get(0))) {
                return field.valueIn(root);
            }
            return rest.names.isEmpty() ? value : rest.set(Objects.requireNonNull(field.valueIn(root)), value);
        });
    }

    private Optional<Object> owner(Object root) {
        return names.size() == 1 ? Optional.of(root) : new FieldPath(names.subList(0, names.size() - 1)).get(root);
    }

    private String last() {
        return names.get(names.size() - 1);
    }
}
