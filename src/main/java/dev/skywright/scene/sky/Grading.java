package dev.skywright.scene.sky;

import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import io.soabase.recordbuilder.core.RecordBuilder;

/** Changes to the finished sky's linear light, which HDR exports get too. */
@RecordBuilder
public record Grading(
        @Doc("White balance: below 0 is bluer, above 0 more amber.") @Range(min = -1, max = 1) double warmth,
        @Doc("White balance: below 0 is greener, above 0 more magenta.") @Range(min = -1, max = 1) double tint,
        @Doc("Multiplies the stops between a luminance and middle grey.") @Range(min = 0.1, max = 3) double contrast,
        @Doc("0 is grey and 1 unchanged.") @Range(min = 0, max = 3) double saturation,
        @Doc("The standard deviation of a Gaussian blur, in degrees.") @Range(min = 0, max = 30) double blur)
        implements GradingBuilder.With {
    public static final Grading DEFAULT = new Grading(0, 0, 1, 1, 0);
}
