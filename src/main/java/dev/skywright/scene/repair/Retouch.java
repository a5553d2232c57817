package dev.skywright.scene.repair;

import dev.skywright.cube.SkyRotation;
import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.json.Required;
import java.util.Objects;
import org.joml.Matrix3d;
import org.jspecify.annotations.Nullable;

/** One stroke that replaces what lies under it. */
public record Retouch(
        @Required Stroke stroke,
        @Doc(
                        "The place that the stroke's first point is cloned from. If absent, what lies under it is removed and filled.")
                @Nullable
                SkyPoint from,
        @Doc("How many pixels across a removed place is while its fill is searched for. More is finer and slower.")
                @Range(min = 16, max = Retouch.FINE_SEARCH)
                int search)
        implements Stroke.Holder {
    public static final int FINE_SEARCH = 80;
    private static final int QUICK_SEARCH = 36;
    /** Degrees. Under a smaller brush, even the quick search sees details of a quarter of a degree. */
    private static final double LARGE_BRUSH = 8;

    public static final Retouch DEFAULT = new Retouch(Stroke.DEFAULT, null, QUICK_SEARCH);

    public static Retouch of(Stroke stroke, @Nullable SkyPoint from) {
        return new Retouch(stroke, from, stroke.size() < LARGE_BRUSH ? QUICK_SEARCH : FINE_SEARCH);
    }

    /** Takes a direction under a cloning stroke to the one that it shows. Up stays up. */
    public Matrix3d toSource() {
        SkyPoint first = stroke.points().get(0);
        SkyPoint source = Objects.requireNonNullElse(from, first);
        return new Matrix3d(SkyRotation.of(source.azimuth(), source.elevation(), 0)
                        .inverse()
                        .toSource())
                .mul(SkyRotation.of(first.azimuth(), first.elevation(), 0).toSource());
    }
}
