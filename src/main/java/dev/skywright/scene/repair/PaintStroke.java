package dev.skywright.scene.repair;

import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.json.Required;
import dev.skywright.scene.value.Rgb;

/** One stroke of a paint layer's brush or eraser. */
public record PaintStroke(
        @Required Stroke stroke,
        Rgb color,
        @Doc("How much it covers, or erases.") @Range(min = 0, max = 1) double opacity,
        @Doc("Whether it takes away the strokes under it, in place of painting.") boolean erases) {
    public static final PaintStroke DEFAULT = new PaintStroke(Stroke.DEFAULT, Rgb.WHITE, 1, false);
}
