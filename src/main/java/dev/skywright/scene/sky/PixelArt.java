package dev.skywright.scene.sky;

import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import io.soabase.recordbuilder.core.RecordBuilder;

/** Pixelates and posterises the graded sky. */
@RecordBuilder
public record PixelArt(
        @Doc("Degrees across a pixel of a pixelated sky: 0.7 gives 128 along a face. At 0 it is not pixelated.")
                @Range(min = 0, max = 5)
                double pixelSize,
        @Doc("Posterises red, green and blue to this many levels from black to white. At 256 nothing changes.")
                @Range(min = 2, max = PixelArt.ALL_LEVELS)
                int levels,
        @Doc("The share of each posterised band that an ordered dither blends into the next.") @Range(min = 0, max = 1)
                double pattern)
        implements PixelArtBuilder.With {
    public static final int ALL_LEVELS = 256;
    public static final PixelArt DEFAULT = new PixelArt(0, ALL_LEVELS, 0.5);

    public boolean isPosterised() {
        return levels < ALL_LEVELS;
    }

    /** Whether the sky is pixelated or posterised. */
    public boolean isOn() {
        return pixelSize > 0 || isPosterised();
    }
}
