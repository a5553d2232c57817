package dev.skywright.scene.picture;

import dev.skywright.json.Doc;
import dev.skywright.json.Range;

/** The part of the sphere that a partial or cylindrical panorama holds, in degrees. */
public record Coverage(
        @Doc("Degrees from its left edge to its right.") @Range(min = 1, max = 360) double width,
        @Doc("The elevation of its top edge.") @Range(min = -90, max = 90) double top,
        @Doc("The elevation of its bottom edge.") @Range(min = -90, max = 90) double bottom,
        @Doc("Degrees that its middle lies to the right of the front.") @Range(min = -360, max = 360) double azimuth) {
    public static final Coverage DEFAULT = new Coverage(360, 90, -90, 0);

    public Coverage {
        if (top <= bottom) {
            throw new IllegalArgumentException("the top must lie above the bottom");
        }
    }
}
