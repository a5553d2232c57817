package dev.skywright.format;

import dev.skywright.cube.Slot;
import java.util.List;
import java.util.Optional;

/**
 * How an engine or a tool keeps a cube. Exporting applies it and {@code --from} undoes it.
 *
 * @param stems the word in each of six files' names, in the order of their {@link NameFamily}
 * @param slots what each of those files, or each face of a container, holds
 * @param grid the cells of the one picture that it uses in place of six
 */
public record Convention(String key, String label, List<String> stems, List<Slot> slots, Optional<Grid> grid) {
    static Convention faces(String key, String label, String stems, String slots) {
        return new Convention(key, label, List.of(stems.split(" ", -1)), Slot.parseAll(slots), Optional.empty());
    }

    static Convention packed(String key, String label, String cells) {
        return new Convention(
                key, label, List.of(), Slot.parseAll(Conventions.CANONICAL), Optional.of(Grid.parse(cells)));
    }

    /** The same convention under another engine's name. */
    Convention as(String otherKey, String otherLabel) {
        return new Convention(otherKey, otherLabel, stems, slots, grid);
    }
}
