package dev.skywright.scene.layer;

import dev.skywright.json.Doc;
import dev.skywright.json.Range;

/** The band of elevations, in degrees, in which a layer shows. */
public record Mask(
        @Doc("The layer is hidden below this elevation.") @Range(min = -90, max = 90) double above,
        @Doc("The layer is hidden above this elevation.") @Range(min = -90, max = 90) double below,
        @Doc("Degrees over which each end fades.") @Range(min = 0, max = 90) double softness) {
    public static final Mask DEFAULT = new Mask(-90, 90, 10);

    /** Degrees to each side of an edge. Even a hard one fades over 0.65 of a texel, against aliasing. */
    public double halfEdge(int faceSize) {
        return Math.hypot(softness / 2, Math.toDegrees(1.3 / faceSize));
    }

    public boolean hidesNothing() {
        return above == -90 && below == 90;
    }
}
