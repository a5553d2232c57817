package dev.skywright.layout;

import dev.skywright.cube.Slot;
import dev.skywright.importer.names.NameFamily;
import java.util.List;
import java.util.Optional;

/**
 * How an engine or a tool keeps a cube, with the front ahead of its default camera. Exporting applies it and
 * {@code --from} undoes it.
 *
 * @param stems the word in each of six files' names, in the order of their {@link NameFamily}
 * @param slots what each of those files, or each face of a container, holds
 * @param grid the cells of the one picture that it uses in place of six
 * @param panoramaYaw degrees that a panorama is turned to the right for it
 */
public record Convention(
        String key, String label, List<String> stems, List<Slot> slots, Optional<Grid> grid, double panoramaYaw) {
    public static final String CANONICAL = "px nx py ny pz nz";
    /** For a right-handed engine that samples the cube with the raw world direction. */
    public static final String MIRRORED_IN_Z = "px:H nx:H py:V ny:V nz:H pz:H";

    public static Convention faces(String key, String label, String stems, String slots) {
        return new Convention(key, label, List.of(stems.split(" ", -1)), Slot.parseAll(slots), Optional.empty(), 0);
    }

    public static Convention packed(String key, String label, String cells) {
        Convention plain = faces(key, label, CANONICAL, CANONICAL);
        return new Convention(key, label, plain.stems, plain.slots, Optional.of(Grid.parse(cells)), 0);
    }

    public Convention turningPanoramas(double degrees) {
        return new Convention(key, label, stems, slots, grid, degrees);
    }

    /** The same convention under another engine's name. */
    public Convention as(String otherKey, String otherLabel) {
        return new Convention(otherKey, otherLabel, stems, slots, grid, panoramaYaw);
    }
}
