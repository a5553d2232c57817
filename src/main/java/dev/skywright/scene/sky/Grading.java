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
        @Doc("The standard deviation of a Gaussian blur, in degrees.") @Range(min = 0, max = 30) double blur,
        @Doc("Degrees across a pixel of a pixelated sky: 0.7 gives 128 along a face. At 0 it is not pixelated.")
                @Range(min = 0, max = 5)
                double pixelSize,
        @Doc("Posterises red, green and blue to this many levels from black to white. At 256 nothing changes.")
                @Range(min = 2, max = Grading.ALL_LEVELS)
                int levels,
        @Doc("The share of each posterised band that an ordered dither blends into the next.") @Range(min = 0, max = 1)
                double pattern)
        implements GradingBuilder.With {
    public static final int ALL_LEVELS = 256;
    public static final Grading DEFAULT = new Grading(0, 0, 1, 1, 0, 0, ALL_LEVELS, 0.5);

    public boolean isPosterised() {
        return levels < ALL_LEVELS;
    }

    /** Whether the sky is pixelated or posterised. */
    public boolean isPixelArt() {
        return pixelSize > 0 || isPosterised();
    }

    /** The part that is a smooth function of each texel's colour. */
    public Grading colorOnly() {
        return DEFAULT.with()
                .warmth(warmth)
                .tint(tint)
                .contrast(contrast)
                .saturation(saturation)
                .build();
    }
}
