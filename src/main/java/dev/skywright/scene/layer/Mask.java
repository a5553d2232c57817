package dev.skywright.scene.layer;

import dev.skywright.core.Curves;
import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.scene.repair.MaskStroke;
import dev.skywright.scene.repair.Skyline;
import dev.skywright.scene.repair.Stroke;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a layer shows: in a band of elevations, in degrees, less what is hidden by a skyline or a brush. */
@RecordBuilder
public record Mask(
        @Doc("The layer is hidden below this elevation.") @Range(min = -90, max = 90) double above,
        @Doc("The layer is hidden above this elevation.") @Range(min = -90, max = 90) double below,
        @Doc("Degrees over which each end fades.") @Range(min = 0, max = 90) double softness,
        @Doc("For a layer of images.") @Nullable Skyline skyline,
        @Doc("The strokes of the mask brush, the oldest first.") @Range(min = 0, max = Stroke.MAX_COUNT)
                List<MaskStroke> strokes)
        implements MaskBuilder.With {
    public static final Mask DEFAULT = new Mask(-90, 90, 10);

    /** Hides a layer and leaves its light on the others. */
    public static final Mask NOWHERE = new Mask(90, -90, 0);

    public Mask {
        strokes = List.copyOf(strokes);
    }

    public Mask(double above, double below, double softness) {
        this(above, below, softness, null, List.of());
    }

    public Mask plus(MaskStroke stroke) {
        return withStrokes(Stream.concat(strokes.stream(), Stream.of(stroke)).toList());
    }

    /** Only the skyline and the strokes, which turn with the layer. */
    public Mask painted() {
        return DEFAULT.withSkyline(skyline).withStrokes(strokes);
    }

    /** Degrees to each side of an edge. Even a hard one fades over 0.65 of a texel, against aliasing. */
    public double halfEdge(int faceSize) {
        return Math.hypot(softness / 2, Math.toDegrees(1.3 / faceSize));
    }

    /** How much of the layer the band shows at an elevation. {@code halfEdge} comes from {@link #halfEdge}. */
    public double bandCoverage(double elevation, double halfEdge) {
        return belowEdge(-above, -elevation, halfEdge) * belowEdge(below, elevation, halfEdge);
    }

    /** The edge's mirror image beyond the pole makes a soft cap vanish as it shrinks to nothing. */
    private static double belowEdge(double edge, double elevation, double halfEdge) {
        return Curves.smoothstep(-halfEdge, halfEdge, edge - elevation)
                + Curves.smoothstep(-halfEdge, halfEdge, edge + elevation - 180);
    }

    public boolean hasBand() {
        return above != -90 || below != 90;
    }

    public boolean isPainted() {
        return skyline != null || !strokes.isEmpty();
    }

    public boolean hidesNothing() {
        return !hasBand() && !isPainted();
    }
}
