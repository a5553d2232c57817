package dev.skywright.scene.layer;

import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.json.Variant;
import dev.skywright.scene.value.Rgb;
import io.soabase.recordbuilder.core.RecordBuilder;

/** A sheet of clouds, lit by the sky's atmosphere; without one, by its moon's side or from above. */
@Variant("clouds")
@RecordBuilder
public record Clouds(
        @Doc("0 is clear and 1 overcast.") @Range(min = 0, max = 1) double coverage,
        @Doc("Kilometres up. High clouds look smaller and stay lit after sunset.") @Range(min = 0.3, max = 15)
                double height,
        @Doc("Kilometres across a typical cloud.") @Range(min = 0.2, max = 50) double size,
        @Doc("0 gives crisp heaps and 1 thin veils.") @Range(min = 0, max = 1) double softness,
        @Doc("How dark the thick parts are.") @Range(min = 0, max = 4) double thickness,
        Rgb color,
        @Doc(BRIGHTNESS) @Range(min = 0, max = 1000) double brightness,
        @Doc(SEED) @Range(min = 0, max = MAX_SEED) int seed)
        implements LayerSource, CloudsBuilder.With {
    public static final Clouds DEFAULT = new Clouds(0.42, 2.5, 1.8, 0.25, 1, Rgb.WHITE, 1, 1);
}
