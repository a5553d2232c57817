package dev.skywright.layout;

import dev.skywright.core.Keyed;
import dev.skywright.cube.projection.Equirect;
import dev.skywright.cube.projection.Octahedral;
import dev.skywright.cube.projection.Projection;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The ways to export a sky as pictures. */
public enum Layout implements Keyed {
    FACES("faces", "Six faces", null),
    HCROSS("hcross", "Horizontal cross", ". py . . / nx pz px nz / . ny . ."),
    VCROSS("vcross", "Vertical cross", ". py . / nx pz px / . ny . / . nz:r2 ."),
    HSTRIP("hstrip", "Horizontal strip", "px nx py ny pz nz"),
    VSTRIP("vstrip", "Vertical strip", "px / nx / py / ny / pz / nz"),
    GRID_3X2("3x2", "3x2 grid", "px nx py / ny pz nz"),
    GRID_2X3("2x3", "2x3 grid", "px nx / py ny / pz nz"),
    EQUIRECT("equirect", "Panorama", null),
    OCTAHEDRAL("octahedral", "Octahedral map", null);

    private final String key;
    private final String label;
    private final @Nullable Grid grid;

    Layout(String key, String label, @Nullable String table) {
        this.key = key;
        this.label = label;
        grid = table == null ? null : Grid.parse(table);
    }

    /** How it lays out directions, if it is one picture that is not cut into faces. */
    public Optional<Projection> projection() {
        return Optional.ofNullable(
                this == EQUIRECT ? Equirect.PROJECTION : this == OCTAHEDRAL ? Octahedral.PROJECTION : null);
    }

    public Optional<Grid> grid() {
        return Optional.ofNullable(grid);
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public String label() {
        return label;
    }
}
