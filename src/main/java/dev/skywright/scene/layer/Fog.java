package dev.skywright.scene.layer;

import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.json.Variant;
import dev.skywright.scene.value.Rgb;
import io.soabase.recordbuilder.core.RecordBuilder;

/** A bank of fog on the ground, lit by the sky and the sun. Clouds, land and water fade into it by their distance. */
@Variant("fog")
@RecordBuilder
public record Fog(
        @Doc("Kilometres that one can see inside the fog.") @Range(min = 0.02, max = 100) double visibility,
        @Doc("Kilometres from the ground to the top of the fog.") @Range(min = 0.005, max = 5) double height,
        @Doc("0 gives the fog a crisp top, and 1 thins it out gradually.") @Range(min = 0, max = 1) double softness,
        @Doc("How far the top rises and falls. 0 leaves it level.") @Range(min = 0, max = 1) double billows,
        @Doc("Kilometres across a typical billow.") @Range(min = 0.05, max = 10) double size,
        @Doc("Multiplies the glow toward the sun or the moon.") @Range(min = 0, max = 4) double glow,
        @Doc("Tints the fog. White absorbs nothing.") Rgb color,
        @Doc(SEED) @Range(min = 0, max = MAX_SEED) int seed)
        implements LayerSource, FogBuilder.With {
    public static final Fog DEFAULT = new Fog(3, 0.3, 0.5, 0.5, 1, 1, Rgb.WHITE, 1);

    @Override
    public Layer at(Moment now, Layer layer) {
        return now.whiteBalanced(layer);
    }
}
